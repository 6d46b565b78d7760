import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { boxGrid } from '../../../src-solver/mesh/box-grid';
import { coarserGrid, finerGrid, gridCounts } from '../../../src-solver/mesh/coarser-grid';
import { gridMesh } from '../../../src-solver/mesh/grid';
import { cellCount } from '../../../src-solver/mesh/mesh';
import { readModel } from '../../../src-solver/model/read';
import { site } from '../model/models';
import { expectSameGround } from './measures';
import { layered, ring, sectionOf } from './sections';

describe('in a section', () => {
  const plain = sectionOf([ring(0, 0, 8, 0, 8, 3, 0, 3)]);
  const twoLayers = (lower) =>
    layered(
      [0, 8],
      [
        [lower, lower],
        [10 - lower, 10 - lower],
      ],
    );

  it('halves the counts, and leaves a single cell', () => {
    expect(coarserGrid(plain, { grid: [8, 6] })).toEqual({ grid: [4, 3] });
    expect(coarserGrid(plain, { grid: [1, 41] })).toEqual({ grid: [1, 20] });
    expect(finerGrid({ grid: [1, 5] })).toEqual({ grid: [2, 10] });
  });

  it('gives none without a grid, with too few cells, or with a layer one cell thick', () => {
    expect(coarserGrid(plain, {})).toBeNull();
    expect(coarserGrid(plain, { grid: [3, 2] })).toBeNull();
    expect(coarserGrid(twoLayers(9), { grid: [4, 10] })).toBeNull();
  });

  it('keeps a slope on the diagonals', () => {
    const section = sectionOf([ring(0, 0, 8, 0, 8, 2, 6, 2, 2, 2, 0, 2), ring(2, 2, 6, 2, 6, 4, 4, 4)]);
    expect(coarserGrid(section, { grid: [20, 10] })).toEqual({ grid: [10, 5] });
  });

  it('fits an interface wherever it lies', () => {
    fc.assert(
      fc.property(fc.integer({ min: 25, max: 75 }), fc.integer({ min: 12, max: 40 }), (percent, rows) => {
        const section = twoLayers(percent / 10);
        const { grid } = coarserGrid(section, { grid: [2, rows] });
        expect(Math.abs(grid[1] - rows / 2)).toBeLessThan(2);
        expectSameGround(gridMesh(section, grid), gridMesh(section, [2, rows]));
      }),
      { seed: 1, numRuns: 10 },
    );
  });

  it('finds a finer grid where the doubled one has no line to spare', () => {
    const seam = layered(
      [0, 8],
      [
        [3.6, 3.6],
        [0.3, 0.3],
        [6.1, 6.1],
      ],
    );
    expect(() => gridMesh(seam, [2, 8])).toThrow('no line to spare');
    const { grid } = finerGrid({ grid: [1, 4] }, seam);
    expect(grid[1]).toBeGreaterThan(5);
    expectSameGround(gridMesh(seam, grid), gridMesh(seam, [1, 4]));
  });
});

describe('in a block', () => {
  const layer = (name, bottom, top) => ({
    name,
    material: 'clay',
    box: [
      [10, 20, bottom],
      [18, 26, top],
    ],
  });
  const { terrain } = readModel(site({ analysis: '3d', regions: [layer('a', -2, 0), layer('b', -7, -2)] }));
  const lines = { x: [10, 18], y: [20, 21, 23, 26], z: [-7, -5, -4, -3, -2, -0.5, 0] };

  it('drops lines that the geometry does not need', () => {
    expect(coarserGrid(terrain, { lines }).lines).toEqual({ x: [10, 18], y: [20, 26], z: [-7, -4, -2, 0] });
    expect(coarserGrid(terrain, { lines: { ...lines, z: [-7, -5, -4, -3, -2, 0] } })).toBeNull();
  });

  it.each([{ lines }, { grid: [4, 1, 8], element: 'brick' }])('meshes the same ground from %j', (options) => {
    const { mesh } = boxGrid(terrain, options);
    const coarser = coarserGrid(terrain, options);
    expect(coarser.element).toBe(options.element);
    expect(gridCounts(coarser)).toEqual(gridCounts(options).map((count) => Math.max(1, count >> 1)));
    // Each grid numbers its faces afresh.
    const unnumbered = (of) => ({ ...of, facetSegment: of.facetSegment.map(() => 0) });
    expectSameGround(unnumbered(boxGrid(terrain, coarser).mesh), unnumbered(mesh));
    for (const finer of [finerGrid(options), finerGrid(options, terrain)])
      expect(cellCount(boxGrid(terrain, finer).mesh)).toBe(8 * cellCount(mesh));
  });
});
