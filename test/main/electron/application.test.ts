// The Electron adapter, with the real services, preload script and page transport, on a double of Electron.
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { startApplication } from '../../../src-main/electron/application';
import '../../../src-main/electron/preload';
import { connect } from '../../../src-renderer/host/connect';
import { app, dialog, ipcMain, ipcRenderer, Menu, protocol, reset, session, windows } from './double';

vi.mock('electron', () => import('./double'));

let folder;
beforeEach(() => {
  reset();
  folder = mkdtempSync(join(tmpdir(), 'oedo-electron-'));
  vi.stubEnv('OEDO_HOME', join(folder, 'home'));
  vi.stubEnv('OEDO_OUT', folder);
});
afterEach(async () => {
  if (app.emit('will-quit', { preventDefault() {} }))
    await vi.waitUntil(() => app.exit.mock.calls.length, 20_000);
  rmSync(folder, { recursive: true });
});

async function start(...args: string[]) {
  await startApplication(['electron', ...(app.isPackaged ? [] : ['electron.js']), ...args]);
  return connect();
}

async function saveNewProject({ api }, name: string) {
  const filePath = join(folder, name);
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath });
  await api.newProject();
  await api.saveProject();
  await api.closeProject();
  return filePath;
}

test('the page is isolated, and cannot leave or open windows', async () => {
  await start();
  const [{ options, webContents }] = windows;
  expect(options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  const navigation = { url: 'https://site.test/', preventDefault: vi.fn() };
  webContents.emit('will-navigate', navigation);
  expect(navigation.preventDefault).toHaveBeenCalled();
  expect(webContents.setWindowOpenHandler.mock.lastCall[0]({})).toEqual({ action: 'deny' });
});

test('the network, files and devices are shut out', async () => {
  await start();
  const { webRequest, setPermissionCheckHandler } = session.defaultSession;
  const cancelled = (url) =>
    new Promise((done) => webRequest.onBeforeRequest.mock.lastCall[0]({ url }, done));
  for (const url of ['https://site.test/', 'ws://site.test/', 'file:///site.oedo', 'oedo://other/']) {
    expect(await cancelled(url)).toEqual({ cancel: true });
  }
  expect(await cancelled('oedo://app/assets/index.js')).toEqual({ cancel: false });
  expect(setPermissionCheckHandler.mock.lastCall[0](null, 'media')).toBe(false);
});

test('only the built page is served, under the content security policy', async () => {
  mkdirSync(join(folder, 'renderer'));
  writeFileSync(join(folder, 'renderer/index.html'), 'page');
  writeFileSync(join(folder, 'outside.json'), '{}');
  await start();
  const [, respond] = protocol.handle.mock.lastCall;
  const page = await respond({ url: windows[0].webContents.mainFrame.url });
  expect(await page.text()).toBe('page');
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
  expect((await respond({ url: 'oedo://app/..%2foutside.json' })).status).toBe(404);
});

test("only the page's own top frame is heard", async () => {
  const { api } = await start();
  const page = windows[0].webContents;
  const replies = vi.fn();
  ipcRenderer.on('oedo', (_, message) => replies(message.i));
  const senders = {
    stranger: { sender: {}, senderFrame: page.mainFrame },
    inner: { sender: page, senderFrame: { parent: page.mainFrame, url: 'oedo://app/' } },
    elsewhere: { sender: page, senderFrame: { parent: null, url: 'https://site.test/' } },
    gone: { sender: page, senderFrame: null },
    own: { sender: page, senderFrame: page.mainFrame },
  };
  for (const [i, event] of Object.entries(senders))
    ipcMain.emit('oedo', event, { t: 'q', i, m: 'about', a: [] });
  await api.about();
  expect(replies.mock.calls.flat().filter((i) => i in senders)).toEqual(['own']);
});

test("calls take Svelte's proxies, and errors keep their problems", async () => {
  const { api, kind } = await start();
  expect(kind).toBe('electron');
  const project = await api.newProject(new Proxy({ title: 'Tank', materials: new Proxy({}, {}) }, {}));
  expect(project.scenarios[0].model.title).toBe('Tank');
  const error = await api.startRun(project.scenarios[0].id).catch((thrown) => thrown);
  expect(error.name).toBe('InputError');
  expect(error.problems.length).toBeGreaterThan(0);
});

test('projects are saved and opened through native dialogs', async () => {
  const host = await start();
  const path = await saveNewProject(host, 'tank.oedo');
  expect(existsSync(path)).toBe(true);
  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: true, filePaths: [] });
  expect(await host.api.openProject()).toBe(null);
  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: false, filePaths: [path] });
  expect((await host.api.openProject()).path).toContain('tank.oedo');
});

test('a file from a second instance, or from macOS, opens in the window', async () => {
  const host = await start();
  const [tank, road] = [await saveNewProject(host, 'tank.oedo'), await saveNewProject(host, 'road.oedo')];
  const opened = async () => (await host.api.getProject())?.path;
  app.emit('second-instance', {}, [], folder, { file: tank });
  await expect.poll(opened, { timeout: 20_000 }).toContain('tank.oedo');
  app.emit('open-file', { preventDefault() {} }, road);
  await expect.poll(opened, { timeout: 20_000 }).toContain('road.oedo');
  expect(windows[0].restore).toHaveBeenCalled();
});

test('a second instance hands over its file and quits', async () => {
  app.requestSingleInstanceLock.mockReturnValueOnce(false);
  await start(join(folder, 'tank.oedo'));
  expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ file: join(folder, 'tank.oedo') });
  expect(app.quit).toHaveBeenCalled();
  expect(windows).toEqual([]);
});

test.each([false, true])(
  'a file on the command line that cannot be read is named (packaged: %s)',
  async (packaged) => {
    app.isPackaged = packaged;
    await start('--no-sandbox', join(folder, 'missing.oedo'));
    expect(dialog.showErrorBox.mock.lastCall[1]).toContain('missing.oedo');
    expect(windows[0].webContents.mainFrame.url).toBe('oedo://app/');
  },
);

test('the menu sends commands to the page', async () => {
  const commands = vi.fn();
  (await start()).on('command', commands);
  const items = Menu.setApplicationMenu.mock.lastCall[0].flatMap((menu) => menu.submenu ?? []);
  items.find((item) => item.accelerator === 'CmdOrCtrl+S').click();
  await expect.poll(() => commands.mock.lastCall).toEqual([{ type: 'command', command: 'save' }]);
});
