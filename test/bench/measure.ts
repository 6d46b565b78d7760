import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Runs a whole process under GNU time, and gives its JSON output, its log, its wall time in s and its peak memory in MB. */
export function measure(...command) {
  const run = spawnSync('/usr/bin/time', ['-f', '%e %M', ...command], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (run.error) throw new Error('The benchmark needs GNU time: apt-get install time');
  if (run.status !== 0) throw new Error(`${command.join(' ')} failed:\n${run.stderr}`);
  const [seconds, kilobytes] = run.stderr.trim().split('\n').at(-1).split(' ').map(Number);
  return {
    output: JSON.parse(run.stdout.slice(run.stdout.indexOf('{'))),
    log: run.stderr,
    seconds,
    megabytes: kilobytes / 1000,
  };
}

export const measureOedo = (file) =>
  measure(process.execPath, here('../../scripts/oedo.mjs'), 'run', file, '--json');

export const median = (runs, key) => runs.map((run) => run[key]).sort((a, b) => a - b)[runs.length >> 1];

/** Prints a figure beside its limit. A miss fails the benchmark. */
export function report(label, value, limit, unit = '') {
  const holds = value <= limit;
  if (!holds) process.exitCode = 1;
  const show = (x) => `${Number(x.toPrecision(3))}${unit && ` ${unit}`}`;
  console.log(`${holds ? 'ok  ' : 'MISS'} ${label}: ${show(value)} (at most ${show(limit)})`);
}
