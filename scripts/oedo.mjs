#!/usr/bin/env node
// The `oedo` command. It builds only when there is no build, so that it starts at once.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { out, runNode } from './project.mjs';

const cli = join(out, 'main/cli.js');
if (!existsSync(cli)) {
  (await import('./install.mjs')).installPackages();
  runNode(['scripts/build.mjs'], 'stderr');
}
await import(pathToFileURL(cli).href);
