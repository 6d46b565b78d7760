// Makes sure that the end-to-end tests have a host to run in. It never downloads Electron.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium } from '../src-main/browser/chromium';

const hasBrowser = (): boolean => Boolean(findChromium()) || existsSync(chromium.executablePath());

function succeeds([command, ...args]: string[]): boolean {
  return spawnSync(command, args, { stdio: 'inherit' }).status === 0;
}

function installFromDebian(): void {
  if (!existsSync('/etc/debian_version')) return;
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  const apt = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  if (!succeeds([...asRoot, 'true'])) return;
  // One unreachable source fails the update, though the others may serve.
  succeeds([...apt, 'update']);
  succeeds([...apt, 'install', '-y', '--no-install-recommends', 'chromium', 'fonts-dejavu-core']);
}

if (!hasBrowser()) {
  console.error('Installing Chromium for the end-to-end tests…');
  installFromDebian();
}
if (!hasBrowser()) {
  succeeds([process.execPath, 'node_modules/@playwright/test/cli.js', 'install', '--no-shell', 'chromium']);
}
if (!hasBrowser()) {
  console.error(
    'The end-to-end tests need a browser, and none could be installed. ' +
      'Install Chromium, Chrome or Edge, or set OEDO_BROWSER to the path of one.',
  );
  process.exit(1);
}
