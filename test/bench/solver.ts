import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { casePath, CASES, errorOf, readExpected } from '../cases/cases';
import { here, measure, measureOedo, median, report } from './measure';

const PYTHON = '/usr/bin/python3';
const describe = (name, runs) =>
  console.log(
    `     ${name}: ${median(runs, 'seconds')} s, ${Math.round(median(runs, 'megabytes'))} MB, ${runs[0].output.unknowns} unknowns`,
  );

export function cases() {
  for (const name of CASES) {
    const runs = [1, 2, 3].map(() => measureOedo(casePath(name)));
    report(`${name}, ${runs[0].output.unknowns} unknowns, time`, median(runs, 'seconds'), 3, 's');
    report(`${name}, error`, 100 * errorOf(runs[0].output, readExpected(name)), 1, '%');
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
  const model = here('speed-2d.json');
  const runPeer = () => measure(PYTHON, here('fenics_peer.py'), model);
  // The peer's first run compiles its forms.
  runPeer();
  const pairs = [1, 2, 3].map(() => [measureOedo(model), runPeer()]);
  const [ours, theirs] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
  describe('Oedo', ours);
  describe('FEniCS with MUMPS', theirs);
  report('time over the peer’s', median(ours, 'seconds') / median(theirs, 'seconds'), 0.5);
  report('memory over the peer’s', median(ours, 'megabytes') / median(theirs, 'megabytes'), 1);
  const difference = ours[0].output.probes.centre.settlement[0] / theirs[0].output.settlement - 1;
  report('relative difference in settlement', Math.abs(difference), 1e-6);
}

export function scaling() {
  const folder = mkdtempSync(join(tmpdir(), 'oedo-bench-'));
  try {
    const file = join(folder, 'large.json');
    const model = JSON.parse(readFileSync(here('speed-2d.json'), 'utf8'));
    writeFileSync(file, JSON.stringify({ ...model, mesh: { grid: [632, 318] } }));
    const [small, large] = [here('speed-2d.json'), file].map(measureOedo);
    describe('small', [small]);
    describe('large', [large]);
    // In 2D, nested dissection takes n^1.5 operations and n log n memory.
    const [n, N] = [small.output.unknowns, large.output.unknowns];
    report('growth in time', large.seconds / small.seconds, (N / n) ** 1.5);
    report('growth in memory', large.megabytes / small.megabytes, (N * Math.log(N)) / (n * Math.log(n)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
