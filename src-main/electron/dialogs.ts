import { join } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import type { Dialogs } from '../api';

export function nativeDialogs(window: BrowserWindow): Dialogs {
  return {
    async chooseOpenPath({ title, folder, filters }) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        title,
        filters,
        defaultPath: folder,
        properties: ['openFile'],
      });
      return canceled ? null : filePaths[0];
    },
    async chooseSavePath({ title, folder, fileName = '', filters }) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        title,
        filters,
        defaultPath: join(folder, fileName),
        // Windows and macOS always ask before replacing a file; Linux must be told to.
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return canceled ? null : filePath;
    },
  };
}
