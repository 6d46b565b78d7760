import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bisect } from '../../../src-solver/mesh/bisect';
import { relax } from '../../../src-solver/mesh/relax';
import { flatPrisms, flatTriangles, jostledBox } from './awkward';
import { angleRange, cornersOf, expectSameGround, extentOf, facedBox, rows } from './measures';

const sharpest = (mesh) => {
  const [least, most] = angleRange(mesh);
  return Math.min(least, 180 - most);
};
const movedIn = (mesh, relaxed) => {
  const after = rows(relaxed.vertices, mesh.dimension);
  return rows(mesh.vertices, mesh.dimension).filter((at, vertex) => at.join() !== after[vertex].join());
};

describe.each([2, 3])('smoothing in %iD', (dimension) => {
  it('keeps regions and segments, flat or folded, and never sharpens the worst angle', () => {
    fc.assert(
      fc.property(fc.nat(), fc.boolean(), (seed, isFlat) => {
        const first = jostledBox(dimension, dimension === 2 ? 4 : 2, seed, isFlat);
        const { mesh } = bisect(first, first.cellRegion, dimension);
        const relaxed = relax(mesh);
        expectSameGround(relaxed, first);
        expect(movedIn(mesh, relaxed).length).toBeGreaterThan(0);
        expect(sharpest(relaxed)).toBeGreaterThan(sharpest(mesh) - 1e-9);
      }),
      { seed: 5, numRuns: 3 },
    );
  });

  it('takes displaced vertices back toward their places on a grid, also along a side', () => {
    const [grid, mesh] = [facedBox(dimension, 4), jostledBox(dimension, 4, 1, true)];
    const relaxed = relax(mesh);
    const offset = ({ vertices }) => Math.hypot(...vertices.map((x, i) => x - grid.vertices[i]));
    expect(offset(relaxed)).toBeLessThan(0.8 * offset(mesh));
    expect(movedIn(mesh, relaxed).some((at) => at[1] === 0)).toBe(true);
  });

  it('holds the outside, and the borders of regions, where no facet marks them', () => {
    const mesh = {
      ...jostledBox(dimension, 4, 2, true),
      facets: new Int32Array(),
      facetSegment: new Int32Array(),
    };
    const moved = movedIn(mesh, relax(mesh));
    expect(moved.length).toBeGreaterThan(0);
    expect(moved.filter((at) => at[0] === 0.5 || at.includes(0) || at.includes(1))).toEqual([]);
  });

  it('leaves the flat cells of a boundary layer as they are', () => {
    const mesh = dimension === 2 ? flatTriangles() : flatPrisms();
    const [before, after] = [mesh, relax(mesh)].map((of) => cornersOf(of));
    const isFlat = (_, cell) => extentOf(before[cell], 0) > 10 * extentOf(before[cell], dimension - 1);
    expect(before.filter(isFlat).length).toBeGreaterThan(50);
    expect(after.filter(isFlat).join()).toBe(before.filter(isFlat).join());
  });
});
