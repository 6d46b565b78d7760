import { expect, test } from 'vitest';
import { Engine } from '../../../src-solver/linear/engine';
import { LdlFactor } from '../../../src-solver/linear/factor';
import { MemoryLayout } from '../../../src-solver/linear/memory-layout';
import { analyse } from '../../../src-solver/linear/structure';
import { biotMatrix, gridLines } from './biot-matrix';
import { relativeError, times, wavy } from './checks';

// The blocks in between are taken but never written, so they use no real memory.
test('factors work across 2 GiB and at the end of memory, and the next is refused', () => {
  const system = biotMatrix({ axes: [gridLines(30, 40), gridLines(20, 20)] });
  const structure = analyse(system.pattern, system.signs, { values: system.positions, dimension: 2 });
  const layout = new MemoryLayout(structure, 2);
  const engine = new Engine(layout, 2);
  const exact = wavy(system.pattern.size);
  const factorise = () => new LdlFactor(() => engine, structure.supernodes.order, system.values);
  for (const boundary of [2 ** 31, 2 ** 32 - 2 ** 16 - layout.factorBytes]) {
    while (engine.takeBlock() + 2 * layout.factorBytes <= boundary);
    const x = times(system, exact);
    factorise().solve(x, x);
    expect(relativeError(x, exact)).toBeLessThan(1e-8);
  }
  expect(factorise).toThrow(/4 GiB/);
  engine.stop();
});
