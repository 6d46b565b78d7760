// npm test [-- FILTER]: the unit tests, then the end-to-end tests. With a filter, the unit tests it matches.
// npm run test:e2e [-- PLAYWRIGHT ARGUMENTS]: the end-to-end tests alone.
import { installPackages } from './install.mjs';
import { runNode } from './project.mjs';

const endToEndOnly = process.argv[2] === '--e2e';
const args = process.argv.slice(endToEndOnly ? 3 : 2);

installPackages();
runNode(['scripts/build.mjs']);
if (!endToEndOnly) runNode(['node_modules/vitest/vitest.mjs', 'run', ...args]);
if (endToEndOnly || args.length === 0) {
  runNode(['--import', 'tsx', 'scripts/install-browser.ts']);
  runNode(['node_modules/@playwright/test/cli.js', 'test', ...args]);
}
