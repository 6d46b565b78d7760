import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '..');
export const out = resolve(process.env.OEDO_OUT || join(root, 'out'));

// Child processes start in the root, where a relative OEDO_OUT would name another folder.
if (process.env.OEDO_OUT) process.env.OEDO_OUT = out;

/**
 * Runs a Node script in the root, and ends this process with its status if it fails.
 * @param {string[]} args
 * @param {'stdout' | 'stderr'} output Where the script's standard output goes.
 * @returns {void}
 */
export function runNode(args, output = 'stdout') {
  const { status } = spawnSync(process.execPath, args, {
    cwd: root,
    stdio: ['ignore', output === 'stdout' ? 1 : 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}
