import { BrowserWindow, ipcMain } from 'electron';
import type { Api } from '../api';
import { linkPage, type Link } from '../transport/link';
import { CHANNEL } from './channel';
import { PAGE_ADDRESS } from './session';

export function createWindow(preload: string): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Oedo',
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    show: false,
    webPreferences: {
      preload,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
    },
  });
  window.once('ready-to-show', () => window.show());
  window.webContents.on('will-navigate', (event) => {
    // The page may reload itself, and go nowhere else.
    if (event.url !== PAGE_ADDRESS) event.preventDefault();
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  return window;
}

/** Answers calls from the top frame of this window while it shows Oedo's own page, and from nothing else. */
export function linkWindow(window: BrowserWindow, api: Api): Link {
  const page = window.webContents;
  const link = linkPage(api, (message) => {
    if (!page.isDestroyed()) page.send(CHANNEL, message);
  });
  ipcMain.on(CHANNEL, ({ sender, senderFrame }, message: unknown) => {
    if (sender === page && senderFrame?.parent === null && senderFrame.url.startsWith(PAGE_ADDRESS)) {
      link.receive(message);
    }
  });
  return link;
}
