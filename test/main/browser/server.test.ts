// The browser host, with the page's own end of the transport, over a real socket.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { Pages } from '../../../src-main/browser/pages';
import { startServer } from '../../../src-main/browser/server';
import { connect } from '../../../src-renderer/host/connect';
import { InputError } from '../../../src-solver/model/problems';

const folder = mkdtempSync(join(tmpdir(), 'oedo-server-'));
const renderer = join(folder, 'renderer');
mkdirSync(renderer);
writeFileSync(join(renderer, 'index.html'), '<title>Oedo</title>');
writeFileSync(join(folder, 'outside.json'), '{}');
afterAll(() => rmSync(folder, { recursive: true }));

const problems = [{ path: ['materials', 'clay', 'nu'], message: 'must be below 0.5' }];
const fileRequest = { title: 'Open', folder: '/site', filters: [] };
const api = {
  echo: async (...args) => args,
  startRun: () => Promise.reject(new InputError(problems)),
  openProject: () => pages.dialogs.chooseOpenPath(fileRequest),
  wait: () => new Promise(() => {}),
};

let pages, server, address;
beforeEach(async () => {
  pages = new Pages();
  server = await startServer({ api, pages, renderer, messageLimit: 2 ** 22 });
  address = new URL(server.address);
  vi.stubGlobal('WebSocket', WebSocket);
  vi.stubGlobal('location', address);
});
afterEach(() => server.close());

/** Sends the path exactly as written, which fetch would tidy. */
async function get(path: string, headers = {}, method = 'GET') {
  const [response] = await once(
    request({ host: '127.0.0.1', port: address.port, path, headers, method }).end(),
    'response',
  );
  return response.resume();
}

const openSocket = (path: string, options = {}) => new WebSocket(`ws://${address.host}${path}`, options);

describe('pages', () => {
  test('are served on loopback, under a token and a strict policy', async () => {
    expect(server.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/);
    const response = await fetch(server.address);
    expect(await response.text()).toBe('<title>Oedo</title>');
    expect(response.headers.get('content-security-policy')).toContain(
      "default-src 'none'; script-src 'self';",
    );
  });

  test('are refused without the token, or with a foreign Host or Origin', async () => {
    const refused = [
      await get('/'),
      await get('/index.html'),
      await get(`/${'0'.repeat(48)}/`),
      await get(address.pathname, { Host: `site.test:${address.port}` }),
      await get(address.pathname, { Origin: 'http://site.test' }),
      await get(address.pathname, { Origin: 'null' }),
    ];
    expect(refused.map((response) => response.statusCode)).toEqual(Array(6).fill(403));
    expect((await get(address.pathname, {}, 'POST')).statusCode).toBe(405);
  });

  test.each([
    '../outside.json',
    '%2e%2e/outside.json',
    '..%2foutside.json',
    '..\\outside.json',
    `${folder}/outside.json`,
    '%00.js',
    '%',
  ])('do not include %s', async (path) => expect((await get(address.pathname + path)).statusCode).toBe(404));

  test('cannot be served on a port in use', async () => {
    const second = startServer({ api, pages, renderer, port: Number(address.port) });
    await expect(second).rejects.toThrow(`Port ${address.port} is in use`);
  });
});

describe('the socket', () => {
  test('is refused without the token, or with a foreign Host or Origin', async () => {
    const path = `${address.pathname}socket`;
    for (const [target, options] of [
      ['/socket', {}],
      [path, { origin: 'http://site.test' }],
      [path, { headers: { Host: 'site.test' } }],
    ]) {
      const [error] = await once(openSocket(target, options), 'error');
      expect(error.message).toContain('403');
    }
  });

  test.each([
    ['text', 'hello', 1007],
    ['a value that is no call', Buffer.from([0xf6]), 1007],
    ['a message past the limit', Buffer.alloc(2 ** 22 + 1), 1009],
  ])('closes on %s, and the host carries on', async (_, message, code) => {
    const socket = openSocket(`${address.pathname}socket`);
    await once(socket, 'open');
    socket.send(message);
    expect((await once(socket, 'close'))[0]).toBe(code);
    expect(await (await connect()).api.echo(1)).toEqual([1]);
  });

  test('carries values unchanged', async () => {
    const values = [
      undefined,
      null,
      [NaN, -Infinity, 1e-300, 0.1, 2 ** 40, -(2 ** 40)],
      { name: 'argile à 5 m', cells: Int32Array.of(-1, 2), part: Float64Array.of(1, 0.1, 3).subarray(1) },
      Uint8Array.of(0, 255),
    ];
    const echoed = await (await connect()).api.echo(...values);
    expect(echoed.slice(0, 4)).toStrictEqual(values.slice(0, 4));
    expect([...echoed[4]]).toEqual([0, 255]);
  });

  test('carries a field in its own size', async () => {
    const field = Float64Array.from({ length: 250_000 }, (_, i) => Math.sin(i));
    const socket = openSocket(`${address.pathname}socket`);
    await once(socket, 'open');
    pages.broadcast({ type: 'runs', field });
    const [message] = await once(socket, 'message');
    expect(message.includes(Buffer.from(field.buffer))).toBe(true);
    expect(message.length).toBeLessThan(field.byteLength + 100);
  });

  test("keeps an error's problems", async () => {
    const error = await (await connect()).api.startRun(1).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({
      name: 'InputError',
      message: 'materials.clay.nu: must be below 0.5',
      problems,
    });
  });

  test('reaches only the calls of the contract', async () => {
    await expect((await connect()).api.constructor()).rejects.toThrow('no call named "constructor"');
  });

  test('sends events to every page, and dialogs to the one that asked', async () => {
    const [first, second] = [await connect(), await connect()];
    const heard = vi.fn();
    first.on('runs', heard);
    second.on('runs', heard);
    second.on('runs', heard)();
    first.provideDialogs({ chooseOpenPath: async ({ folder }) => `${folder}/first.oedo` });
    second.provideDialogs({ chooseOpenPath: async () => null });
    pages.broadcast({ type: 'runs', runs: [] });

    expect(await first.api.openProject()).toBe('/site/first.oedo');
    expect(await second.api.openProject()).toBe(null);
    expect(heard.mock.calls).toEqual(Array(2).fill([{ type: 'runs', runs: [] }]));
  });

  test('tells the page when the host has gone', async () => {
    const host = await connect();
    const notice = new Promise((resolve) => host.on('disconnected', resolve));
    const waiting = expect(host.api.wait()).rejects.toThrow('Oedo has stopped');
    await server.close();
    await waiting;
    expect((await notice).message).toContain('Oedo has stopped');
    await expect(host.api.echo()).rejects.toThrow('Oedo has stopped');
  });
});
