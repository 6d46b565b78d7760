import { expect, test } from 'vitest';
import { previewMesh } from '../../../src-solver/analysis/preview';
import { simplexRule } from '../../../src-solver/fem/quadrature';
import { cutLine, cutSurface } from '../../../src-solver/results/cut';
import { availableFields } from '../../../src-solver/results/fields';
import { ResultReader } from '../../../src-solver/results/reader';
import { Surface } from '../../../src-solver/results/surface';
import { filledColumn } from '../../staged-models';

// The mesh's origin is 4 m below the top of the clay.
const plain = previewMesh(filledColumn()).head;
const { cells, cellRegion, nodes, vertexCount } = plain.mesh;
const heights = [...cellRegion.keys()].flatMap((cell) =>
  simplexRule(2, 2).points.map((shares) =>
    shares.reduce((y, share, i) => y + share * nodes[2 * cells[6 * cell + i] + 1], 0),
  ),
);
const initialStress = Float32Array.from(heights.flatMap(() => [5, 10, 5, 0]));
const head = { ...plain, staging: { stages: [], loads: [], reactions: [], initialStress } };
const reader = new ResultReader(head);

function frameWith(regions, waterLevel = 0) {
  const soil = heights.flatMap((y, k) => [
    ...[10, 40 + 3 * y, 10, 0],
    ...[0, 0.01 * y, 0, 0],
    ...[k % 3 ? 0 : 2, k % 3 ? 0.5 : 1, y < 4 ? 80 : 0, 0],
  ]);
  return {
    time: 1,
    kind: 'step',
    staging: { stage: { index: 0, share: 1 }, regions, waterLevel },
    arrays: {
      displacement: new Float64Array(nodes.length),
      excessPorePressure: new Float64Array(vertexCount).fill(7),
      soil: Float32Array.from(soil),
      flux: new Float32Array(2 * cellRegion.length).fill(0.25),
    },
  };
}

test('a linear stress is read exactly, whole and as a change, under the water level of the frame', () => {
  const frame = frameWith(['consolidating', 'free-draining'], -1);
  const expected = {
    verticalEffectiveStress: 43,
    effectiveStressYY: 33,
    totalPorePressure: 27,
    verticalTotalStress: 70,
    // The water level has fallen by 1 m.
    totalStressYY: 33 + 7 - 10,
    meanStress: 21,
    deviator: 33,
    strainYY: 0.01,
    fluxY: 0.25,
    preconsolidation: 80,
  };
  for (const [field, value] of Object.entries(expected))
    expect(reader.valueAt(frame, field, [0.1, -3]), field).toBeCloseTo(value, 4);
  expect(reader.valueAt(frame, 'excessPorePressure', [0.5, 1])).toBe(0);
  expect(reader.valueAt(frame, 'preconsolidation', [0.5, 1])).toBeNull();
  expect(availableFields({ ...plain, staging: undefined })).not.toContain('meanStress');
});

test('flags and mobilised strength keep to the values of the integration points', () => {
  const frame = frameWith(['consolidating', 'free-draining']);
  const surface = new Surface(head);
  expect(new Set(surface.values(frame, 'plasticPoints'))).toEqual(new Set([0, 2]));
  const mobilised = surface.values(frame, 'mobilisedStrength');
  expect([Math.min(...mobilised), Math.max(...mobilised)]).toEqual([0.5, 1]);
});

test('absent ground has no values, and its border reads the ground that is there', () => {
  const noFill = frameWith(['consolidating', 'absent']);
  expect(reader.valueAt(noFill, 'settlement', [0.5, 1])).toBeNull();
  expect(reader.valueAt(noFill, 'excessPorePressure', [0.5, 0])).toBeCloseTo(7, 9);
  expect(reader.valueAt(frameWith(['absent', 'free-draining']), 'strainYY', [0.5, 0])).toBeCloseTo(0.04, 6);
  expect(
    reader.valueAt(frameWith(['non-porous', 'consolidating']), 'excessPorePressure', [0.5, 0]),
  ).toBeCloseTo(7, 9);

  const surface = new Surface(head);
  expect([...surface.values(noFill, 'ux')].map(Number.isNaN)).toEqual(
    [...surface.pointRegion].map((region) => region === 1),
  );
  expect(cutLine(head.mesh, [0.3, 2], [0.3, -4], [true, false])[0].from).toBeCloseTo(2, 9);
  expect(cutSurface(head.mesh, [true, false]).map(({ cell }) => cellRegion[cell])).toEqual([0]);
});
