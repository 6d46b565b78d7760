import { join, resolve } from 'node:path';
import { app, dialog } from 'electron';
import type { Services } from '../api';
import { toFailure } from '../failure';
import { appPaths, type AppPaths } from '../paths';
import { createServices } from '../services';
import { nativeDialogs } from './dialogs';
import { installMenu } from './menu';
import { PAGE_ADDRESS, prepareSession, registerScheme } from './session';
import { createWindow, linkWindow } from './window';

/** Brings the window forward, and opens a file in it if one is given. */
type Present = (file?: string) => Promise<void>;

export async function startApplication(argv: string[]): Promise<void> {
  const paths = appPaths();
  app.setName('Oedo');
  // Chromium's caches go here. The single instance is tied to this folder too, so each OEDO_HOME has its own.
  app.setPath('userData', join(paths.userData, 'electron'));
  const file = fileIn(argv);
  // Chromium reorders the command line that it hands to the first instance, so the file goes separately.
  if (!app.requestSingleInstanceLock({ file })) return app.quit();
  registerScheme();

  const opened = app.whenReady().then(() => openWindow(paths, file));
  app.on('second-instance', (_event, _argv, _folder, data) => {
    void opened.then((present) => present((data as { file?: string }).file));
  });
  // macOS gives files by this event instead, and may do so before Electron is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void opened.then((present) => present(path));
  });
  app.on('window-all-closed', () => app.quit());
  await opened;
}

function fileIn(argv: string[]): string | undefined {
  // Unpackaged, the first name after Electron's own is that of the script.
  const names = argv.slice(1).filter((argument) => !argument.startsWith('-'));
  const name = names.at(app.isPackaged ? 0 : 1);
  return name && resolve(name);
}

async function openWindow(paths: AppPaths, firstFile?: string): Promise<Present> {
  prepareSession(paths.renderer);
  const window = createWindow(paths.preload);
  const services = createServices({
    paths,
    dialogs: nativeDialogs(window),
    emit: (event) => link.emit(event),
  });
  const link = linkWindow(window, services.api);
  installMenu((command) => link.emit({ type: 'command', command }));
  closeOnQuit(services);

  async function open(file?: string): Promise<void> {
    try {
      if (file) await services.api.openProject(file);
    } catch (error) {
      dialog.showErrorBox('Oedo could not open this file', toFailure(error).message);
    }
  }
  await open(firstFile);
  await window.loadURL(PAGE_ADDRESS);

  return (file) => {
    if (window.isMinimized()) window.restore();
    window.focus();
    return open(file);
  };
}

function closeOnQuit(services: Services): void {
  app.once('will-quit', (event) => {
    event.preventDefault();
    void services.close().finally(() => app.exit());
  });
}
