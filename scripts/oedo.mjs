#!/usr/bin/env node
// The `oedo` command. It builds only when there is no build, so that it starts at once.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { out, runNode } from './project.mjs';

// The build writes this stamp last, so a build that was cut short counts as none.
if (!existsSync(join(out, 'main/.sources'))) {
  (await import('./install.mjs')).installPackages();
  runNode(['scripts/build.mjs'], 'stderr');
}
await import(pathToFileURL(join(out, 'main/cli.js')).href);
