import { app, dialog } from 'electron';
import { toFailure } from '../failure';
import { startApplication } from './application';

// Not awaited: Electron becomes ready only after this module has finished loading.
startApplication(process.argv).catch((error: unknown) => {
  dialog.showErrorBox('Oedo could not start', toFailure(error).message);
  app.exit(1);
});
