// Stands in for the `electron` module: the main process and the preload script, joined as IPC joins them.
import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

export const windows = [];

export class BrowserWindow extends EventEmitter {
  webContents = Object.assign(new EventEmitter(), {
    mainFrame: { parent: null, url: '' },
    isDestroyed: () => false,
    setWindowOpenHandler: vi.fn(),
    send: (channel, message) => ipcRenderer.emit(channel, {}, structuredClone(message)),
  });
  loadURL = async (url) => void (this.webContents.mainFrame.url = url);
  isMinimized = () => true;
  restore = vi.fn();
  focus = vi.fn();

  constructor(readonly options) {
    super();
    windows.push(this);
  }
}

export const app = Object.assign(new EventEmitter(), {
  isPackaged: false,
  setName: vi.fn(),
  setPath: vi.fn(),
  requestSingleInstanceLock: vi.fn(() => true),
  whenReady: async () => {},
  quit: vi.fn(),
  exit: vi.fn(),
});

export const ipcMain = new EventEmitter();
export const ipcRenderer = Object.assign(new EventEmitter(), {
  send(channel, message) {
    const sender = windows[0].webContents;
    ipcMain.emit(channel, { sender, senderFrame: sender.mainFrame }, structuredClone(message));
  },
});
export const contextBridge = { exposeInMainWorld: vi.stubGlobal };
export const webUtils = { getPathForFile: (file) => file.path ?? '' };
export const dialog = { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showErrorBox: vi.fn() };
export const Menu = { buildFromTemplate: (template) => template, setApplicationMenu: vi.fn() };
export const protocol = { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() };
export const session = {
  defaultSession: {
    webRequest: { onBeforeRequest: vi.fn() },
    setPermissionRequestHandler: vi.fn(),
    setPermissionCheckHandler: vi.fn(),
    setSpellCheckerEnabled: vi.fn(),
    setSpellCheckerLanguages: vi.fn(),
  },
};

export function reset() {
  vi.clearAllMocks();
  windows.length = 0;
  app.isPackaged = false;
  for (const emitter of [app, ipcMain, ipcRenderer]) emitter.removeAllListeners();
}
