import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';
import { layers } from './scripts/layers.mjs';

const browserOnly = Object.keys(globals.browser).filter((name) => !(name in globals.node));
const nodeOnly = Object.keys(globals.node).filter((name) => !(name in globals.browser));

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results', 'playwright-report', 'src-solver/linear/kernels/build']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    linterOptions: { noInlineConfig: true },
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['src-*/**/*.{ts,svelte}', 'scripts/**/*.ts'],
    plugins: { oedo: { rules: { layers } } },
    rules: {
      'oedo/layers': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    files: ['src-solver/**/*.ts', 'src-main/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', ...browserOnly, 'fetch', 'localStorage'] },
  },
  {
    files: ['src-renderer/**/*.{ts,svelte}'],
    rules: { 'no-restricted-globals': ['error', ...nodeOnly] },
  },
);
