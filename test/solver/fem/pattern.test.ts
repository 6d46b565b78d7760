import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findPattern } from '../../../src-solver/fem/assemble';

const NODES = 8;
const node = fc.nat(NODES - 1);
const unknown = fc.nat(3 * NODES - 1);

test('the pattern couples exactly the unknowns that share a cell, with ties and unused nodes', () => {
  const meshes = fc.array(fc.tuple(node, node, node), { maxLength: 6 });
  const ties = fc.array(fc.tuple(unknown, unknown), { maxLength: 4 });
  const property = fc.property(meshes, ties, (mesh, tied) => {
    const masterOf = new Map(tied);
    const cells = mesh.map((nodes) =>
      nodes.flatMap((n) => [3 * n, 3 * n + 1, 3 * n + 2]).map((i) => masterOf.get(i) ?? i),
    );
    const { size, start, rows } = findPattern(Int32Array.from(cells.flat()), 9, 3 * NODES);
    for (let column = 0; column < size; column++) {
      const coupled = new Set([column, ...cells.filter((cell) => cell.includes(column)).flat()]);
      const expected = [...coupled].filter((row) => row >= column).sort((a, b) => a - b);
      expect([...rows.subarray(start[column], start[column + 1])]).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 100 });
});
