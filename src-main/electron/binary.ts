// Runs under Node, before Electron does. It never imports the `electron` package, which would start a
// download with no time limit.
import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

const RELEASES = 'https://github.com/electron/electron/releases';
const FIRST_ANSWER_MS = 3000;
const DOWNLOAD_MS = 5 * 60_000;

/** The folder of the `electron` package, which only a checkout has. */
export function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** Electron's executable, if it has been downloaded. */
export function findElectron(folder: string | undefined = electronPackage()): string | undefined {
  if (!folder || !existsSync(join(folder, 'path.txt'))) return undefined;
  const executable = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(executable) ? executable : undefined;
}

/** Downloads Electron with its own installer, and gives up within seconds if its server does not answer. */
export async function fetchElectron(
  folder: string | undefined = electronPackage(),
): Promise<string | undefined> {
  if (!folder) return undefined;
  try {
    const server = process.env.ELECTRON_MIRROR || RELEASES;
    await globalThis.fetch(server, { method: 'HEAD', signal: AbortSignal.timeout(FIRST_ANSWER_MS) });
    console.error('Downloading Electron. Press Ctrl+C and set OEDO_HOST=browser to do without it.');
    await promisify(execFile)(process.execPath, [join(folder, 'install.js')], { timeout: DOWNLOAD_MS });
    return findElectron(folder);
  } catch {
    return undefined;
  }
}
