import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { appWindow } from './browser/app-window';
import { findChromium, rootFlags } from './browser/chromium';
import { serve, serveTo } from './browser/serve';
import { fetchElectron, findElectron } from './electron/binary';
import { appPaths } from './paths';

/** Electron that fails sooner than this never showed a window: a library or its sandbox is missing. */
const STARTING_MS = 5000;

/** Opens the application in the best host that this computer has, and resolves when the user closes it. */
export async function launch(file?: string): Promise<void> {
  if (!hasDisplay()) {
    console.error('There is no display, so Oedo cannot open a window.');
    return serve({ file });
  }

  const wantsElectron = process.env.OEDO_HOST !== 'browser';
  const electron = wantsElectron ? (findElectron() ?? (await fetchElectron())) : undefined;
  if (electron && (await runElectron(electron, file))) return;

  const chromium = findChromium();
  const reason = electron ? 'Electron did not start' : 'Electron is not available';
  if (!chromium) {
    console.error(`${reason}, and no Chromium, Chrome or Edge was found.`);
    return serve({ file });
  }
  if (wantsElectron) console.error(`${reason}, so Oedo opens in a browser window.`);
  return serveTo(appWindow(chromium), { file });
}

function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform === 'win32' || process.platform === 'darwin' || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/** Resolves when Electron ends, with whether it had started. */
async function runElectron(executable: string, file?: string): Promise<boolean> {
  const began = Date.now();
  const child = spawn(executable, [appPaths().electron, ...rootFlags(), ...(file ? [resolve(file)] : [])], {
    stdio: 'inherit',
    // Editors built on Electron leave this set in their terminals.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  let stopped = false;
  const stop = (): void => {
    stopped = true;
    child.kill();
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  // An error in starting is followed by `close`.
  const status = await new Promise<number | null>((closed) =>
    child.on('error', () => {}).on('close', closed),
  );
  process.off('SIGINT', stop).off('SIGTERM', stop);

  if (stopped || status === 0) return true;
  if (Date.now() - began < STARTING_MS) return false;
  process.exitCode = status ?? 1;
  return true;
}
