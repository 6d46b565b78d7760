import { expect, test } from 'vitest';
import { previewMesh } from '../../../src-solver/analysis/preview';
import { availableFields } from '../../../src-solver/results/fields';
import { ResultReader } from '../../../src-solver/results/reader';
import { Surface } from '../../../src-solver/results/surface';

const { head } = previewMesh({
  version: 1,
  analysis: 'plane-strain',
  water: { unitWeight: 10, level: 11 },
  materials: { soft: { E: 1000, nu: 0, k: 1 }, stiff: { E: 3000, nu: 0, k: 2 } },
  regions: [
    {
      name: 'lower',
      material: 'stiff',
      polygon: [
        [100, 10],
        [104, 10],
        [104, 11],
        [100, 11],
      ],
    },
    {
      name: 'upper',
      material: 'soft',
      polygon: [
        [100, 11],
        [104, 11],
        [104, 12],
        [100, 12],
      ],
    },
  ],
  mesh: { grid: [4, 4] },
  time: { outputs: [1] },
});
// u = (xy, −y²) and p = 5y, measured from the corner.
const { nodes, vertexCount } = head.mesh;
const displacement = nodes.map((value, k) => (k % 2 ? -(value ** 2) : value * nodes[k + 1]));
const excessPorePressure = Float64Array.from({ length: vertexCount }, (_, node) => 5 * nodes[2 * node + 1]);
const frame = { time: 1, kind: 'output', arrays: { displacement, excessPorePressure } };
const reader = new ResultReader(head);

test('fields at a point follow from the displacement and the pressure', () => {
  const at = (field) => reader.valueAt(frame, field, [101.3, 10.7]);
  const expected = {
    settlement: 0.49,
    ux: 0.91,
    strainYY: 1.4,
    strainXX: -0.7,
    shearStrainXY: -1.3,
    totalStressYY: 4203.5,
    totalPorePressure: 6.5,
    fluxY: -1,
  };
  for (const [field, value] of Object.entries(expected)) expect(at(field), field).toBeCloseTo(value, 8);
  expect(reader.valueAt(frame, 'ux', [104.1, 11])).toBeNull();
});

test('stress jumps between regions, and their border reads as the lower', () => {
  expect(reader.valueAt(frame, 'effectiveStressYY', [102.2, 11])).toBeCloseTo(6000, 6);
  expect(reader.valueAt(frame, 'effectiveStressYY', [102.2, 11.001])).toBeCloseTo(2002, 6);
});

test('the drawn surface has the values that the reader gives, and outlines each region', () => {
  const surface = new Surface(head);
  for (const field of availableFields(head)) {
    surface.values(frame, field).forEach((value, point) => {
      const [x, y] = surface.points.subarray(3 * point);
      if (y === 1 && surface.pointRegion[point] === 1) return;
      const read = reader.valueAt(frame, field, [100 + x, 10 + y]);
      expect(Math.abs(value - read)).toBeLessThan(1e-5 * (1 + Math.abs(read)));
    });
  }
  let length = 0;
  for (let k = 0; k < surface.outlines.length; k += 2) {
    const [a, b] = [k, k + 1].map((end) => surface.points.subarray(3 * surface.outlines[end]));
    length += Math.hypot(a[0] - b[0], a[1] - b[1]);
  }
  expect(length).toBeCloseTo(20, 5);
});
