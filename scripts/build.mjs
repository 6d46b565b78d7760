// npm run build [-- PART...]: builds what is missing or stale. Progress goes to standard error.
import { parts, refresh } from './parts.mjs';
import { root } from './project.mjs';

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(parts, name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(parts).join(', ')}.`);
  process.exit(2);
}

const wanted = new Set(asked.length ? asked : Object.keys(parts));
if (wanted.has('main')) wanted.add('kernels').add('resources');

process.chdir(root);
for (const name of Object.keys(parts).filter((part) => wanted.has(part))) {
  try {
    await refresh(name);
  } catch (error) {
    console.error(`Could not build ${name}: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
