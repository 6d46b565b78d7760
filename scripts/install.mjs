import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.mjs';

/**
 * Installs the packages if any is missing or is not the version in package-lock.json.
 * @returns {void}
 */
export function installPackages() {
  const fresh = !existsSync(join(root, 'node_modules'));
  if (!fresh && isCurrent()) return;

  console.error('Installing packages. The first time, this can take a few minutes…');
  const command = `npm ${fresh ? 'ci' : 'install'} --include=dev --no-audit --no-fund --loglevel=error`;
  // Through a shell, because on Windows npm is a batch file.
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) {
    console.error(`"${command}" failed. Its messages are above.`);
    process.exit(status ?? 1);
  }
}

/** @typedef {Record<string, { version?: string, optional?: boolean }>} Packages */

/** @type {() => boolean} */
function isCurrent() {
  // npm writes this list last, so an interrupted install has none.
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

/** @type {(lockFile: string) => Packages} */
function packagesIn(lockFile) {
  const path = join(root, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}
