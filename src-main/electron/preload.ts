import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNEL } from './channel';

// The page gets these three functions and nothing else: neither ipcRenderer nor its events.
contextBridge.exposeInMainWorld('oedoBridge', {
  post: (message: unknown): void => ipcRenderer.send(CHANNEL, message),
  onMessage: (handler: (message: unknown) => void): void =>
    void ipcRenderer.on(CHANNEL, (_event, message) => handler(message)),
  pathOf: (file: File): string | null => webUtils.getPathForFile(file) || null,
});
