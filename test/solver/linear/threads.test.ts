import { setTimeout as delay } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { DirectSolver } from '../../../src-solver/linear/direct-solver';
import { biotMatrix, gridLines } from './biot-matrix';
import { relativeError, solveOnce, times, wavy } from './checks';

const system = biotMatrix({ axes: [gridLines(6, 40), gridLines(5, 30), gridLines(5, 20)] });
const exact = wavy(system.pattern.size);
const rhs = times(system, exact);

test('threads change no digit of the solution, as memory grows under them', async () => {
  const { solution } = solveOnce(system, rhs, 1);
  expect(relativeError(solution, exact)).toBeLessThan(1e-9);
  const solver = new DirectSolver(system.pattern, { ...system, threads: 3 });
  solver.factorise(system.values);
  await delay(300);
  const x = new Float64Array(rhs.length);
  for (let round = 0; round < 5; round++) {
    const factor = solver.factorise(system.values);
    for (let solve = 0; solve < 20; solve++) {
      factor.solve(rhs, x);
      expect(relativeError(x, solution)).toBe(0);
    }
  }
  solver.dispose();
});

// Node joins a worker's own workers before it ends, so a helper that could not be stopped would hang this.
test('a worker can be terminated while it and its helpers factorise', async () => {
  const source = `
    const { parentPort, workerData: { entry, system } } = require('node:worker_threads');
    const { DirectSolver } = require('tsx/cjs/api').require(entry, entry);
    const solver = new DirectSolver(system.pattern, { ...system, threads: 3 });
    for (let round = 0; ; round++) {
      solver.factorise(system.values).release();
      if (round === 8) parentPort.postMessage('busy');
    }`;
  const entry = new URL('../../../src-solver/linear/direct-solver.ts', import.meta.url).href;
  const worker = new Worker(source, { eval: true, workerData: { entry, system } });
  await once(worker, 'message');
  expect(await worker.terminate()).toBe(1);
});

test('solvers of different sizes follow one another in the same memory, while old helpers are still ending', () => {
  const small = biotMatrix({ axes: [gridLines(20, 40), gridLines(15, 20)] });
  for (let round = 0; round < 4; round++) {
    for (const next of [small, system]) {
      const expected = wavy(next.pattern.size);
      expect(relativeError(solveOnce(next, times(next, expected), 3).solution, expected)).toBeLessThan(1e-9);
    }
  }
});
