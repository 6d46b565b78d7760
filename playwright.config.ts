import { defineConfig } from '@playwright/test';

// test/e2e/app.ts chooses and starts the host.
export default defineConfig({
  testDir: 'test/e2e',
  testMatch: process.env.npm_lifecycle_event === 'screenshots' ? 'screenshots.ts' : '*.spec.ts',
  outputDir: process.env.OEDO_OUT ? `${process.env.OEDO_OUT}/test-results` : 'test-results',
  // Few at a time: each test has a solver and a software renderer to feed.
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only at its second try is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
});
