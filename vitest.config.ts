import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { refresh } from './scripts/parts.mjs';

// The solver imports the compiled kernels, so `npx vitest` alone must have them too.
await refresh('kernels');

const ALL = 'test/**/*.test.ts';
const CHANGES_SHARED_STATE = /\bvi\s*\.(mock|doMock|stub|spyOn|useFakeTimers)|process\.chdir|\.svelte'/;

/** Loading and warming up the solver takes a second or two, so only these files get a process each. */
const isolated = readdirSync(join(import.meta.dirname, 'test'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `test/${name.replaceAll('\\', '/')}`)
  .filter((file) => CHANGES_SHARED_STATE.test(readFileSync(join(import.meta.dirname, file), 'utf8')));

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    maxWorkers: '100%',
    // Generous limits: they catch a hang, and speed is measured by the benchmark.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'isolated', include: isolated } },
      { extends: true, test: { name: 'shared', include: [ALL], exclude: isolated, isolate: false } },
    ],
  },
});
