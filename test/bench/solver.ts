import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ELEMENT_FORMULATIONS } from '../../src-solver/model/checks/method';
import { casePath, CASES, errorOf, readExpected } from '../cases/cases';
import { here, measure, measureOedo, median, report } from './measure';

const PYTHON = '/usr/bin/python3';
const describe = (name, runs) =>
  console.log(
    `     ${name}: ${median(runs, 'seconds')} s, ${Math.round(median(runs, 'megabytes'))} MB, ${runs[0].output.unknowns} unknowns`,
  );

/** Measures a model with some of its keys replaced. */
function measureWith(path, changes) {
  const folder = mkdtempSync(join(tmpdir(), 'oedo-bench-'));
  try {
    const file = join(folder, 'model.json');
    writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), ...changes }));
    return measureOedo(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const measureOnGrid = (name, grid) => measureWith(here(name), { mesh: { grid } });

function measureCase(name, mostSeconds, mostPercent) {
  const runs = [1, 2, 3].map(() => measureOedo(casePath(name)));
  const { unknowns, statistics } = runs[0].output;
  const work = `${unknowns} unknowns, ${statistics.factorisations} factorisations, ${Math.round(median(runs, 'megabytes'))} MB`;
  report(`${name}, ${work}, time`, median(runs, 'seconds'), mostSeconds, 's');
  report(`${name}, error`, 100 * errorOf(runs[0].output, readExpected(name)), mostPercent, '%');
}

export function cases() {
  for (const name of CASES) measureCase(name, 3, 1);
  measureCase('raft-3d', 60, 2);
}

export function formulations() {
  for (const formulation of ELEMENT_FORMULATIONS) {
    for (const name of ['layers-ramp', 'strip']) {
      const { output, seconds } = measureWith(casePath(name), { method: { formulation } });
      const label = `${formulation}, ${name}, ${output.unknowns} unknowns, ${seconds} s, error`;
      report(label, 100 * errorOf(output, readExpected(name)), 3, '%');
    }
  }
}

export function examples() {
  for (const name of ['staged-embankment', 'vacuum-preload']) {
    const { output, seconds, megabytes } = measureOedo(here(`../../resources/examples/${name}.json`));
    const { steps, factorisations } = output.statistics;
    console.log(
      `     ${output.unknowns} unknowns, ${steps} steps, ${factorisations} factorisations, ${Math.round(megabytes)} MB`,
    );
    report(`${name}, time`, seconds, 30, 's');
    report(`${name}, warnings`, output.warnings.length, 0);
  }
}

export function peer() {
  if (spawnSync(PYTHON, ['-c', 'import dolfin']).status !== 0) {
    throw new Error('The peer needs FEniCS: apt-get install python3-dolfin libopenblas0-pthread');
  }
  compareWithPeer('speed-2d', 0.5);
  compareWithPeer('speed-3d', 0.75);
}

function compareWithPeer(name, mostTime) {
  const model = here(`${name}.json`);
  const runPeer = () => measure(PYTHON, here('fenics_peer.py'), model);
  // The peer's first run compiles its forms.
  runPeer();
  const pairs = [1, 2, 3].map(() => [measureOedo(model), runPeer()]);
  const [ours, theirs] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
  describe(`${name}, Oedo`, ours);
  describe(`${name}, FEniCS with MUMPS`, theirs);
  report('time over the peer’s', median(ours, 'seconds') / median(theirs, 'seconds'), mostTime);
  report('memory over the peer’s', median(ours, 'megabytes') / median(theirs, 'megabytes'), 1);
  const difference = ours[0].output.probes.centre.settlement[0] / theirs[0].output.settlement - 1;
  report('relative difference in settlement', Math.abs(difference), 1e-6);
}

export function scaling() {
  const [small, large] = [measureOedo(here('speed-2d.json')), measureOnGrid('speed-2d.json', [632, 318])];
  describe('small', [small]);
  describe('large', [large]);
  // In 2D, nested dissection takes n^1.5 operations and n log n memory.
  const [n, N] = [small.output.unknowns, large.output.unknowns];
  report('growth in time', large.seconds / small.seconds, (N / n) ** 1.5);
  report('growth in memory', large.megabytes / small.megabytes, (N * Math.log(N)) / (n * Math.log(n)));
}

/** In multiples of four, so that the layers and the load lie on grid lines. The last has 1,006,492 unknowns. */
const LAYERED_GRIDS = [
  [8, 8, 4],
  [12, 12, 8],
  [20, 20, 8],
  [24, 24, 16],
  [32, 32, 20],
  [40, 40, 24],
];

export function size(grids = LAYERED_GRIDS) {
  for (const grid of grids) {
    const { output, log, seconds, megabytes } = measureOnGrid('layered-3d.json', grid);
    const [, solver, forecast] = /The (\w+) solver will need about (.+) of memory/.exec(log);
    const settlement = (1000 * output.probes.centre.settlement[0]).toFixed(2);
    console.log(
      `     ${grid.join(' × ')}: ${output.unknowns} unknowns, ${solver}, ${output.statistics.steps} steps, ${seconds} s,`,
      `${Math.round(megabytes)} MB (forecast ${forecast}), settlement ${settlement} mm`,
    );
    if (output.unknowns > 1e6) report('memory for a million unknowns', megabytes / 1000, 8, 'GB');
  }
}
