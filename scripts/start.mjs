// npm start [-- ARGUMENTS]: installs and builds what is missing or stale, then runs `oedo`.
import { installPackages } from './install.mjs';
import { runNode } from './project.mjs';

installPackages();
runNode(['scripts/build.mjs'], 'stderr');
// npm moves to the package's root; file arguments are relative to where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
await import('./oedo.mjs');
