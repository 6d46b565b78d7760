import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function rulesBroken(filePath: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map((message) => message.ruleId);
}

test.each([
  ['src-solver/analysis/a.ts', 'electron'],
  ['src-solver/analysis/a.ts', 'better-sqlite3'],
  ['src-solver/analysis/a.ts', 'node:worker_threads'],
  ['src-solver/linear/a.ts', 'node:fs'],
  ['src-solver/linear/a.ts', 'fs/promises'],
  ['src-solver/model/a.ts', '../../src-main/api'],
  ['src-solver/results/a.ts', '../../src-renderer/ui/format'],
  ['src-solver/fem/a.ts', '../soil/elastic'],
  ['src-solver/mesh/a.ts', '../analysis/run'],
  ['src-solver/linear/ordering/a.ts', '../../formulations/biot'],
  ['src-renderer/a.ts', '../src-main/services'],
  ['src-renderer/a.ts', '../src-solver/model/../analysis/run'],
  ['src-renderer/a.ts', 'node:path'],
  ['src-main/browser/a.ts', 'electron'],
  ['src-main/runs/a.ts', 'better-sqlite3-node20'],
  ['src-main/a.ts', '../src-renderer/main'],
])('%s may not import %s', async (file, target) => {
  expect(await rulesBroken(file, `import '${target}';`)).toEqual(['oedo/layers']);
});

test.each([
  ['src-solver/linear/a.ts', 'node:worker_threads'],
  ['src-solver/analysis/a.ts', '../fem/space'],
  ['src-renderer/a.ts', '../src-main/api'],
  ['src-renderer/a.ts', '../src-solver/results/fields'],
  ['src-main/electron/a.ts', 'electron'],
  ['src-main/store/a.ts', 'better-sqlite3'],
])('%s may import %s', async (file, target) => {
  expect(await rulesBroken(file, `import '${target}';`)).toEqual([]);
});

test.each([
  ['src-solver/fem/a.ts', `export * from 'node:fs';`],
  ['src-solver/fem/a.ts', `await import('node:fs');`],
  ['src-solver/fem/a.ts', `export type Files = typeof import('node:fs');`],
  ['src-renderer/A.svelte', `<script lang="ts">import '../src-main/services';</script>`],
])('%s is caught at %s', async (file, code) => {
  expect(await rulesBroken(file, code)).toEqual(['oedo/layers']);
});

test('the solver may not touch the DOM', async () => {
  expect(await rulesBroken('src-solver/a.ts', 'document.title = "";')).toEqual(['no-restricted-globals']);
});

test('functions need types in source, and not in tests', async () => {
  const code = 'function one() { return 1; } one();';
  expect(await rulesBroken('src-main/a.ts', code)).toEqual([
    '@typescript-eslint/explicit-function-return-type',
  ]);
  expect(await rulesBroken('test/a.ts', code)).toEqual([]);
});
