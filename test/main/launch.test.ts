// Which host opens. Scripts stand in for Electron and Chromium, and they need a POSIX system to run.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { fetchElectron, findElectron } from '../../src-main/electron/binary';
import { launch } from '../../src-main/launch';

vi.mock('../../src-main/electron/binary');

/** Connects as the page does, and leaves. */
const VISIT = `
  const address = process.argv[2].replace('--app=http', 'ws') + 'socket';
  const socket = new (require(${JSON.stringify(resolve('node_modules/ws'))}))(address);
  socket.on('open', () => socket.close());
`;

let folder, printed, said;
beforeEach(() => {
  vi.resetAllMocks();
  folder = mkdtempSync(join(tmpdir(), 'oedo-launch-'));
  printed = vi.spyOn(console, 'log').mockImplementation(() => {});
  said = vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.stubEnv('OEDO_HOME', folder);
  vi.stubEnv('OEDO_HOST', '');
  vi.stubEnv('DISPLAY', ':0');
  vi.stubEnv('OEDO_BROWSER', program('chromium', VISIT));
});
afterEach(() => rmSync(folder, { recursive: true }));

function program(name: string, code: string) {
  const record = `require('fs').writeFileSync(__filename + '.json', JSON.stringify(process.argv.slice(2)));`;
  writeFileSync(join(folder, name), `#!${process.execPath}\n${record}\n${code}`, { mode: 0o755 });
  return join(folder, name);
}

const argumentsOf = (name: string) => JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'));

async function expectAddressThenStop(launched: Promise<void>) {
  await expect.poll(() => printed.mock.lastCall?.[0], { timeout: 20_000 }).toMatch(/^http:\/\/127\.0\.0\.1:/);
  process.listeners('SIGHUP').at(-1)('SIGHUP');
  await launched;
  await expect(fetch(printed.mock.lastCall[0])).rejects.toThrow();
}

describe.runIf(process.platform !== 'win32')('launch', () => {
  test('opens the file in Electron, fetching it if need be', async () => {
    vi.mocked(fetchElectron).mockResolvedValue(program('electron', ''));
    await launch('tank.oedo');
    expect(argumentsOf('electron').at(0)).toMatch(/electron\.js$/);
    expect(argumentsOf('electron').at(-1)).toBe(resolve('tank.oedo'));
    expect(existsSync(join(folder, 'chromium.json'))).toBe(false);
  });

  test('without Electron, says so in one line and lasts as long as a browser window', async () => {
    await launch();
    expect(said.mock.calls).toEqual([['Electron is not available, so Oedo opens in a browser window.']]);
    const [app, profile] = argumentsOf('chromium');
    expect(app).toMatch(/^--app=http:\/\/127\.0\.0\.1:/);
    expect(existsSync(profile.replace('--user-data-dir=', ''))).toBe(false);
  });

  test('opens a browser window if Electron fails to start', async () => {
    vi.mocked(findElectron).mockReturnValue(join(folder, 'not-a-program'));
    await launch();
    expect(said.mock.calls).toEqual([['Electron did not start, so Oedo opens in a browser window.']]);
  });

  test('leaves Electron alone if OEDO_HOST is browser', async () => {
    vi.stubEnv('OEDO_HOST', 'browser');
    await launch();
    expect(fetchElectron).not.toHaveBeenCalled();
    expect(said).not.toHaveBeenCalled();
  });

  test('prints the address if the browser fails to start', async () => {
    vi.stubEnv('OEDO_BROWSER', join(folder, 'not-a-program'));
    await expectAddressThenStop(launch());
  });

  test.runIf(process.platform === 'linux')('prints the address if there is no display', async () => {
    vi.stubEnv('DISPLAY', '');
    vi.stubEnv('WAYLAND_DISPLAY', '');
    await expectAddressThenStop(launch());
    expect(fetchElectron).not.toHaveBeenCalled();
  });

  test('refuses a missing file before it opens a window', async () => {
    await expect(launch(join(folder, 'missing.oedo'))).rejects.toThrow('missing.oedo');
    expect(existsSync(join(folder, 'chromium.json'))).toBe(false);
  });
});
