import { spawn } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CHROMIUM_FLAGS, rootFlags } from './chromium';
import { printAddress, type Viewer } from './serve';

/** How long a page may be away, as in a reload, before its window counts as closed. */
const RELOAD_GRACE_MS = 5000;

/** Shows Oedo in a Chromium window without tabs or address bar, until that window closes. */
export function appWindow(chromium: string): Viewer {
  return async (address, pages, stop) => {
    // With a profile of its own, the window is a process of its own and meets none of the user's extensions.
    const profile = await mkdtemp(join(tmpdir(), 'oedo-window-'));
    const flags = [`--app=${address}`, `--user-data-dir=${profile}`, '--window-size=1440,900'];
    const browser = spawn(chromium, [...flags, ...CHROMIUM_FLAGS, ...rootFlags()], {
      stdio: 'ignore',
      signal: stop,
    });

    let shown = false;
    let away: NodeJS.Timeout | undefined;
    const watch = (count: number): void => {
      shown = true;
      clearTimeout(away);
      // On macOS a browser outlives its last window.
      if (count === 0) away = setTimeout(() => browser.kill(), RELOAD_GRACE_MS).unref();
    };
    pages.on('change', watch);
    // An error, in starting or from `stop`, is followed by `close`.
    await new Promise((closed) => browser.on('error', () => {}).on('close', closed));
    pages.off('change', watch);
    // The browser's helper processes may still be writing; a leftover temporary folder does no harm.
    await rm(profile, { recursive: true, force: true, maxRetries: 5 }).catch(() => {});

    if (shown || stop.aborted) return;
    console.error(`${chromium} did not open a window.`);
    await printAddress(address, pages, stop);
  };
}
