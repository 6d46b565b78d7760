import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface AppPaths {
  /** The script that a run's worker thread starts from. */
  worker: string;
  resources: string;
  /** The folder of the built page. */
  renderer: string;
  preload: string;
  /** The script that Electron starts from. */
  electron: string;
  /** Settings, the recent list and untitled projects. Every host uses the same folder. */
  userData: string;
}

export function appPaths(): AppPaths {
  // Bundled, this module lies in out/main. Tests load it from src-main.
  const above = fileURLToPath(import.meta.url).replace(/[^\\/]+[\\/][^\\/]+$/, '');
  const bundled = !import.meta.url.endsWith('.ts');
  const out = resolve(bundled ? above : process.env.OEDO_OUT || join(above, 'out'));
  return {
    worker: join(out, 'main/worker.js'),
    resources: join(above, 'resources'),
    renderer: join(out, 'renderer'),
    preload: join(out, 'preload/preload.cjs'),
    electron: join(out, 'main/electron.js'),
    userData: resolve(process.env.OEDO_HOME || join(settingsFolder(), 'Oedo')),
  };
}

function settingsFolder(): string {
  if (process.platform === 'win32') return process.env.APPDATA || join(homedir(), 'AppData/Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support');
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
}
