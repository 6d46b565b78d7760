// `npm run bench [-- PART...]`: speed and memory beside their targets. docs/performance.md has the figures.
import { cpus } from 'node:os';
import { design } from './design';
import { kernel } from './kernel';
import { remeshing } from './remeshing';
import { cases, examples, formulations, peer, scaling, size } from './solver';
import { viewer } from './viewer';

const PARTS = { cases, examples, formulations, peer, kernel, scaling, size, remeshing, viewer, design };

const asked = process.argv.slice(2);
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of asked.length ? asked : Object.keys(PARTS)) {
  console.log(`\n${name}`);
  try {
    if (!(name in PARTS)) throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`);
    await PARTS[name]();
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
