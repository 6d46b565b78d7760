import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { refresh } from './scripts/parts.mjs';

// The solver imports the compiled kernels, so `npx vitest` alone must have them too.
await refresh('kernels');

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  // Generous limits: they catch a hang, and speed is measured by the benchmark.
  test: { include: ['test/**/*.test.ts'], maxWorkers: '100%', testTimeout: 120_000, hookTimeout: 120_000 },
});
