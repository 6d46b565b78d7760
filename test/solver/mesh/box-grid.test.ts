import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CellGeometry } from '../../../src-solver/fem/cell-geometry';
import { boxGrid } from '../../../src-solver/mesh/box-grid';
import { cellCount, vertexCount } from '../../../src-solver/mesh/mesh';
import { readModel } from '../../../src-solver/model/read';

const clay = { E: 5000, nu: 0.3, k: 1e-3 };
const ground = {
  name: 'ground',
  material: 'clay',
  box: [
    [10, 20, -6],
    [18, 26, 0],
  ],
};

function meshOf(mesh, more = {}) {
  const { model, terrain } = readModel({
    version: 1,
    analysis: '3d',
    materials: { clay },
    regions: [ground],
    loads: [{ on: 'top', pressure: 10 }],
    time: { outputs: [1] },
    mesh,
    ...more,
  });
  return boxGrid(terrain as never, model.mesh).mesh;
}

function signedVolume({ vertices, cells }, cell) {
  const geometry = new CellGeometry(3, vertices, cells);
  geometry.moveTo(cell);
  const [a, b, c] = [1, 2, 3].map((i) =>
    [0, 1, 2].map((axis) => geometry.corners[3 * i + axis] - geometry.corners[axis]),
  );
  return (
    [0, 1, 2].reduce(
      (sum, i) => sum + a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]),
      0,
    ) / 6
  );
}

test('a grid keeps its counts and fits a pit anywhere, in cells of positive volume', () => {
  const share = fc.integer({ min: 25, max: 75 }).map((percent) => percent / 100);
  const count = fc.integer({ min: 3, max: 5 });
  const element = fc.constantFrom('brick', 'tetrahedron');
  fc.assert(
    fc.property(
      fc.tuple(share, share, share),
      fc.tuple(count, count, count),
      element,
      ([x, y, z], grid, element) => {
        const pit = {
          name: 'pit',
          material: 'clay',
          area: {
            rectangle: [
              [10, 20],
              [10 + 8 * x, 20 + 6 * y],
            ],
          },
          depth: 6 * z,
        };
        const mesh = meshOf({ grid, element }, { regions: [ground, pit] });
        expect(cellCount(mesh)).toBe(6 * grid[0] * grid[1] * grid[2]);
        expect(vertexCount(mesh)).toBe((grid[0] + 1) * (grid[1] + 1) * (grid[2] + 1));
        const volumes = [0, 0];
        mesh.cellRegion.forEach((region, cell) => {
          const volume = signedVolume(mesh, cell);
          volumes[region] += volume > 0 ? volume : NaN;
        });
        expect(volumes[1]).toBeCloseTo(288 * x * y * z, 9);
        expect(volumes[0] + volumes[1]).toBeCloseTo(288, 9);
      },
    ),
    { seed: 5, numRuns: 20 },
  );
});

test('lines are where they are given', () => {
  const { vertices } = meshOf({ lines: { x: [10, 11, 18], y: [20, 26], z: [-6, -2, -0.5, 0] } });
  const along = (axis) => [...new Set(vertices.filter((_, k) => k % 3 === axis))].sort();
  expect([along(0), along(1), along(2)]).toEqual([
    [0, 1, 8],
    [0, 6],
    [0, 4, 5.5, 6],
  ]);
});

const loaded = (area) => ({ loads: [{ on: 'top', area, pressure: 10 }] });
const footing = loaded({
  rectangle: [
    [10, 20],
    [11, 26],
  ],
});
const tilted = {
  name: 'ground',
  material: 'clay',
  top: 0,
  bottom: [
    [10, 20, -6],
    [18, 20, -4],
    [18, 26, -4],
    [10, 26, -6],
  ],
};

test.each([
  [/runs along neither x nor y/, { grid: [4, 4, 2] }, loaded({ circle: { centre: [14, 23], radius: 1 } })],
  [
    /A surface slopes/,
    { grid: [4, 4, 2] },
    { regions: [tilted], extent: { left: 10, right: 18, front: 20, back: 26 } },
  ],
  [/no line to spare for x = 11\./, { grid: [2, 2, 2] }, footing],
  [/needs a line at x = 11\./, { lines: { x: [10, 12, 18], y: [20, 26], z: [-6, 0] } }, footing],
])('what does not fit is refused: %s', (message, mesh, more) => {
  expect(() => meshOf(mesh, more)).toThrow(message);
});
