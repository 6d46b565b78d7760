import { expect, test } from 'vitest';
import { Cells } from '../../../src-solver/fem/mixed/cells';
import { cellCount, vertexCount } from '../../../src-solver/mesh/mesh';
import { subdivide } from '../../../src-solver/mesh/subdivide';
import { unitBox } from '../../../src-solver/verification/unit-box';
import { determinant } from 'ml-matrix';

function signedVolumes({ dimension, vertices, cells, cellRegion }) {
  const point = (vertex) => [...vertices.subarray(vertex * dimension, (vertex + 1) * dimension)];
  return [...cellRegion].map((_, cell) =>
    determinant(
      [...cells.subarray(cell * (dimension + 1), (cell + 1) * (dimension + 1))].map((v) => [1, ...point(v)]),
    ),
  );
}

test.each([2, 3])('children share their parent equally, turn as it does and conform, in %iD', (dimension) => {
  const box = unitBox(dimension, 2);
  // Uneven enough for each of an octahedron's diagonals to be the shortest somewhere.
  const parent = { ...box, vertices: box.vertices.map((x, i) => x + 0.12 * Math.sin(i * i)) };
  const mesh = subdivide(parent, 2);
  const children = 4 ** dimension;
  expect(cellCount(mesh)).toBe(children * cellCount(parent));
  expect(vertexCount(mesh)).toBe(9 ** dimension);
  const volumes = signedVolumes(parent);
  const ratios = signedVolumes(mesh).map(
    (volume, cell) => (children * volume) / volumes[Math.floor(cell / children)],
  );
  expect(Math.max(...ratios.map((ratio) => Math.abs(ratio - 1)))).toBeLessThan(1e-9);
  const cells = new Cells(mesh);
  expect([...cells.sides()].filter((side) => !cells.across(side))).toHaveLength(dimension === 2 ? 32 : 768);
});
