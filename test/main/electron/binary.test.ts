// The download, against a double of the `electron` package and of its server.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fetchElectron, findElectron } from '../../../src-main/electron/binary';

const INSTALLER = `
  const fs = require('node:fs');
  process.chdir(__dirname);
  fs.mkdirSync('dist');
  fs.writeFileSync('dist/electron', '');
  fs.writeFileSync('path.txt', 'electron');
`;

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'oedo-binary-'));
  writeFileSync(join(folder, 'install.js'), INSTALLER);
  vi.stubGlobal('fetch', async () => new Response());
  vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => rmSync(folder, { recursive: true }));

test('Electron is fetched where its server answers', async () => {
  expect(findElectron(folder)).toBeUndefined();
  expect(await fetchElectron(folder)).toBe(join(folder, 'dist/electron'));
});

test('the installer is not run if the server stays silent', async () => {
  vi.stubGlobal('fetch', (_, { signal }) => new Promise((_, reject) => (signal.onabort = reject)));
  expect(await fetchElectron(folder)).toBeUndefined();
  expect(findElectron(folder)).toBeUndefined();
});

test('a failed download is no error', async () => {
  writeFileSync(join(folder, 'install.js'), 'process.exit(1)');
  expect(await fetchElectron(folder)).toBeUndefined();
});
