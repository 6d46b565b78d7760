import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cellCount } from '../../../src-solver/mesh/mesh';
import { meshQuality } from '../../../src-solver/mesh/quality';
import { MeshTooLargeError, triangulate } from '../../../src-solver/mesh/triangulate';
import { modelSchema } from '../../../src-solver/model/schema';
import { buildSection } from '../../../src-solver/model/section';
import { cornersOf, expectValid, layered, randomGround, ring, sectionOf } from './sections';

const maxCells = 200_000;
const block = sectionOf([ring(0, 0, 40, 0, 40, 20, 5, 20, 0, 20)]);

describe('triangulate', () => {
  it.each([
    ['uniform', () => 0.7],
    ['graded by 1e4', (x: number, y: number) => 1e-3 + 0.3 * Math.hypot(x - 5, y - 20)],
  ])('follows a %s size with good angles', (_, size) => {
    const mesh = triangulate(block, { size, maxCells });
    expectValid(mesh, block);
    const ratios = Array.from(mesh.cellRegion, (_, cell) =>
      cornersOf(mesh, cell).map((a, i, corners) => {
        const b = corners[(i + 1) % 3];
        return Math.hypot(a[0] - b[0], a[1] - b[1]) / size((a[0] + b[0]) / 2, (a[1] + b[1]) / 2);
      }),
    ).flat();
    const mean = ratios.reduce((a, b) => a + b) / ratios.length;
    expect(mean).toBeGreaterThan(0.85);
    expect(mean).toBeLessThan(1.1);
    expect(Math.max(...ratios)).toBeLessThan(1.7);
    expect(meshQuality(mesh).smallestAngle).toBeGreaterThan(24.9);
    expect(triangulate(block, { size, maxCells })).toEqual(mesh);
  });

  it('leaves holes empty, keeps a loose segment and grades from a jump in size', () => {
    const section = sectionOf([
      ring(0, 0, 20, 0, 20, 5, 12, 5, 10, 3, 8, 5, 0, 5),
      ring(0, 5, 8, 5, 10, 7, 12, 5, 20, 5, 20, 10, 0, 10),
    ]);
    const from = section.points.push([3, 1], [5, 3]) - 2;
    section.segments.push({ from, to: from + 1, left: 0, right: 0 });
    const mesh = triangulate(section, { size: (_x, _y, region) => (region ? 0.2 : 5), maxCells });
    expectValid(mesh, section);
    expect(meshQuality(mesh).smallestAngle).toBeGreaterThan(24.9);
  });

  it.each([
    [
      'stacked seams',
      [
        [0.01, 0.01],
        [0.02, 0.01],
        [0.01, 0.01],
      ],
    ],
    ['a pinch-out of 0.05 degrees', [[0, 0.17]]],
    [
      'opposed pinch-outs',
      [
        [0, 0.17],
        [0.3, 0],
      ],
    ],
  ])('stretches the cells in %s', (_, seams) => {
    const section = layered([0, 200], [[10, 16], ...seams, [16, 10]]);
    const mesh = triangulate(section, { size: () => 4, maxCells });
    expectValid(mesh, section);
    const equilateralCells = (200 * 26) / ((Math.sqrt(3) / 4) * 4 ** 2);
    expect(cellCount(mesh)).toBeLessThan(1.3 * equilateralCells + 110 * seams.length);
    expect(meshQuality(mesh).largestAngle).toBeLessThan(130.1);
  });

  it('ends where many wedges meet at a point', () => {
    const rim = [0, 0.5, 0.501, 1.4, 2, 2.9, 3.3, 4.2, 4.9, 5.6].map((angle, i): [number, number] => [
      40 + (20 + i) * Math.cos(angle),
      40 + (20 + i) * Math.sin(angle),
    ]);
    const section = sectionOf(rim.map((point, i) => [[40, 40], point, rim[(i + 1) % rim.length]]));
    const mesh = triangulate(section, { size: (_x, _y, region) => (region % 2 ? 4 : 2.5), maxCells: 2000 });
    expectValid(mesh, section);
    expect(meshQuality(mesh).largestAngle).toBeLessThan(130.1);
  });

  it('meshes an embankment whose toes land on the edge of a layer, in national grid coordinates', () => {
    const onGrid = (points: number[][]) => points.map(([x, y]) => [x + 512345.678, y + 87.3]);
    const section = buildSection(
      modelSchema.parse({
        version: 1,
        analysis: 'plane-strain',
        materials: { clay: { model: 'elastic', E: 2000, nu: 0.3, k: 1e-4 } },
        regions: [
          { name: 'ground', material: 'clay', polygon: onGrid(ring(0, 0, 100, 0, 100, 13, 0, 10)) },
          { name: 'fill', material: 'clay', polygon: onGrid(ring(30, 10.9, 70, 12.1, 58, 16, 42, 16)) },
        ],
        time: { outputs: [1] },
      }),
    );
    const mesh = triangulate(section, { size: () => 1.5, maxCells });
    expectValid(mesh, section);
    expect(meshQuality(mesh).largestAngle).toBeLessThan(130.1);
  });

  it('meshes random ground', () => {
    fc.assert(
      fc.property(randomGround, fc.constantFrom(0.01, 0.5, 3), ({ section, scale }, finest) => {
        const [px, py] = section.points.at(-1)!;
        const size = (x: number, y: number) =>
          Math.min(4 * scale, finest * scale + 0.3 * Math.hypot(x - px, y - py));
        const mesh = triangulate(section, { size, maxCells: 20_000 });
        expectValid(mesh, section);
        expect(meshQuality(mesh).largestAngle).toBeLessThan(135);
      }),
      { seed: 1, numRuns: 80 },
    );
  });

  it('refuses too many cells without making them', () => {
    let calls = 0;
    const size = () => (calls++, 1e-4);
    expect(() => triangulate(block, { size, maxCells: 1e6 })).toThrow(MeshTooLargeError);
    expect(calls).toBeLessThan(1e5);
    expect(() => triangulate(block, { size: () => 1, maxCells: 1700 })).toThrow(MeshTooLargeError);
  });

  it('refuses a size that is not a length', () => {
    expect(() => triangulate(block, { size: () => NaN, maxCells })).toThrow(/not a length/);
  });
});
