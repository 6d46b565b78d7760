import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect, test, vi } from 'vitest';
import { withLock } from '../../scripts/lock.mjs';

const folder = mkdtempSync(join(tmpdir(), 'oedo-lock-'));
const lock = join(folder, 'lock');
afterAll(() => rmSync(folder, { recursive: true }));

test('builds take turns', async () => {
  const steps: string[] = [];
  const build = async () => {
    steps.push('begin');
    await sleep(20);
    steps.push('end');
  };
  await Promise.all([withLock(lock, build), withLock(lock, build)]);
  expect(steps).toEqual(['begin', 'end', 'begin', 'end']);
});

test('a failed build gives up the lock', async () => {
  await expect(withLock(lock, () => Promise.reject(new Error('broken')))).rejects.toThrow('broken');
  expect(existsSync(lock)).toBe(false);
});

test('the lock of a process that has ended is taken over', async () => {
  writeFileSync(lock, String(spawnSync(process.execPath, ['-e', '']).pid));
  const build = vi.fn(async () => {});
  await withLock(lock, build);
  expect(build).toHaveBeenCalledOnce();
});
