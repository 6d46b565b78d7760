import fc from 'fast-check';
import { expect, test } from 'vitest';
import { previewMesh } from '../../../src-solver/analysis/preview';
import { cutLine, cutSurface, stretches, valuesAlong } from '../../../src-solver/results/cut';
import { ResultReader } from '../../../src-solver/results/reader';

const [EAST, NORTH] = [512_345.6, 80];
const at = (x, y) => [EAST + x, NORTH + y];
const polygon = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : [at(x, xy[i + 1])]));

/** Two layers and a seam 10 mm thick, 10 m wide and 6 m deep, with a trench from x = 4 to 6. */
const { head } = previewMesh({
  version: 1,
  analysis: 'plane-strain',
  materials: { soft: { Eoed: 1000, nu: 0.3, k: 1e-3 }, stiff: { Eoed: 4000, nu: 0.3, k: 1e-3 } },
  regions: [
    { name: 'top', material: 'soft', polygon: polygon(0, -2, 10, -2, 10, 0, 6, 0, 6, -1, 4, -1, 4, 0, 0, 0) },
    { name: 'seam', material: 'stiff', polygon: polygon(0, -2.01, 10, -2.01, 10, -2, 0, -2) },
    { name: 'base', material: 'soft', polygon: polygon(0, -6, 10, -6, 10, -2.01, 0, -2.01) },
  ],
  loads: [{ on: 'top', pressure: 10 }],
  time: { outputs: [100] },
  accuracy: 0.2,
});
const { mesh } = head;
const reader = new ResultReader(head);

/** A frame with a given settlement, as a function of x and y. */
function frameOf(settlement) {
  const displacement = mesh.nodes.map((y, k) =>
    k % 2 ? -settlement(mesh.nodes[k - 1] + mesh.origin[0] - EAST, y + mesh.origin[1] - NORTH) : 0,
  );
  return {
    time: 1,
    kind: 'output',
    arrays: { displacement, excessPorePressure: new Float64Array(mesh.vertexCount) },
  };
}
const quadratic = (x, y) => 1 + x * y + 0.5 * y * y - 0.1 * x * x;
const layersOn = (from, to) =>
  stretches(mesh, cutLine(mesh, from, to)).map(
    (s) => `${head.regions[s.region].name} ${+s.from.toFixed(6)} ${+s.to.toFixed(6)}`,
  );

test('any line in the ground is covered once, and reads a quadratic field exactly', () => {
  const frame = frameOf(quadratic);
  const point = fc
    .tuple(fc.integer({ min: 0, max: 40 }), fc.integer({ min: -24, max: -4 }))
    .map((p) => p.map((v) => v / 4));
  fc.assert(
    fc.property(point, point, (a, b) => {
      const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
      fc.pre(length > 0);
      const pieces = cutLine(mesh, at(...a), at(...b));
      expect(pieces.reduce((sum, { from, to }) => sum + to - from, 0)).toBeCloseTo(length, 6);
      const errors = valuesAlong(reader, frame, 'settlement', pieces).map(([distance, value]) =>
        Math.abs((value ?? NaN) - quadratic(...a.map((v, i) => v + ((b[i] - v) * distance) / length))),
      );
      expect(Math.max(...errors)).toBeLessThan(1e-6);
    }),
    { seed: 3, numRuns: 150 },
  );
});

test('a vertical finds a thin seam, inside the ground or down its side', () => {
  for (const x of [0, 1.2345, 10]) {
    expect(layersOn(at(x, 1), at(x, -9))).toEqual(['top 1 3', 'seam 3 3.01', 'base 3.01 7']);
  }
});

test('stress jumps at the border of two soils', () => {
  const points = valuesAlong(
    reader,
    frameOf((_, y) => 0.001 * y),
    'effectiveStressYY',
    cutLine(mesh, at(1, 0), at(1, -6)),
  );
  const atBorder = points.filter(([depth]) => Math.abs(depth - 2) < 1e-8);
  expect(atBorder.map(([, stress]) => +stress.toFixed(6))).toEqual([1, 4]);
});

test('a line along a border is in the lower layer, whichever way it runs', () => {
  expect(layersOn(at(0, -2), at(10, -2))).toEqual(['seam 0 10']);
  expect(layersOn(at(10, -2), at(0, -2))).toEqual(['seam 0 10']);
});

test('a line breaks where it leaves the ground', () => {
  expect(layersOn(at(0, -0.5), at(10, -0.5))).toEqual(['top 0 4', 'top 6 10']);
  const points = valuesAlong(
    reader,
    frameOf(quadratic),
    'settlement',
    cutLine(mesh, at(0, -0.5), at(10, -0.5)),
  );
  expect(points.filter(([, value]) => value === null)).toHaveLength(1);
  expect(cutLine(mesh, at(0, 1), at(10, 1))).toEqual([]);
  expect(cutLine(mesh, at(1, -1), at(1, -1))).toEqual([]);
});

test('the ground surface follows the floor of a trench', () => {
  const points = valuesAlong(
    reader,
    frameOf((_, y) => y),
    'settlement',
    cutSurface(mesh),
  );
  const rounded = points.map(([x, y]) => [+(x - EAST).toFixed(6), Math.round(y) + 0]);
  const corners = rounded.filter(([, y], i) => y !== rounded[i - 1]?.[1] || y !== rounded[i + 1]?.[1]);
  expect(corners.join(' ')).toBe('0,0 4,0 4,-1 6,-1 6,0 10,0');
});
