import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addBoundaryLayers } from '../../../src-solver/mesh/boundary-layers';
import { cellCount, vertexCount, type Mesh } from '../../../src-solver/mesh/mesh';
import { meshQuality } from '../../../src-solver/mesh/quality';
import { MeshTooLargeError, triangulate } from '../../../src-solver/mesh/triangulate';
import type { Segment } from '../../../src-solver/model/section-types';
import { cornersOf, expectValid, layered, randomGround, ring, sectionOf } from './sections';

const limits = { growth: 0.25, maxCells: 200_000 };
const first = 1e-3;
const block = sectionOf([ring(0, 0, 100, 0, 100, 20, 30, 20, 0, 20)]);
const blockMesh = triangulate(block, { size: () => 3, ...limits });
const on = (segments: number[]) => (segment: number) => (segments.includes(segment) ? first : Infinity);

/** Abramowitz and Stegun, Handbook of Mathematical Functions, 7.1.27; good to 5e-4. */
function erf(z: number) {
  return 1 - (1 + z * (0.278393 + z * (0.230389 + z * (0.000972 + z * 0.078108)))) ** -4;
}

/** The largest error in interpolating a pressure profile linearly, over diffusion lengths from 3 mm to 3 m. */
function interpolationError(mesh: Mesh, profile: (x: number, y: number, delta: number) => number) {
  let worst = 0;
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const corners = cornersOf(mesh, cell);
    for (let delta = 3 * first; delta < 4; delta *= 2) {
      corners.forEach((a, i) => {
        const b = corners[(i + 1) % 3];
        const exact = profile((a[0] + b[0]) / 2, (a[1] + b[1]) / 2, delta);
        worst = Math.max(worst, Math.abs(exact - (profile(...a, delta) + profile(...b, delta)) / 2));
      });
    }
  }
  return worst;
}

describe('addBoundaryLayers', () => {
  it('resolves a drained top with about one column of vertices for each facet', () => {
    const mesh = addBoundaryLayers(blockMesh, { firstThickness: on([2, 3]), ...limits });
    expectValid(mesh, block);
    expect(interpolationError(mesh, (_x, y, delta) => erf((20 - y) / (2 * delta)))).toBeLessThan(0.02);
    expect(meshQuality(mesh).largestAngle).toBeLessThan(155.1);
    const levels = 4 + Math.log(12 / (4 * first)) / Math.log(1.25);
    expect(vertexCount(mesh) - vertexCount(blockMesh)).toBeLessThan(1.25 * 34 * levels);
  });

  it('resolves the corner between two drained faces', () => {
    const mesh = addBoundaryLayers(blockMesh, { firstThickness: on([2, 3, 4]), ...limits });
    expectValid(mesh, block);
    const profile = (x: number, y: number, delta: number) =>
      erf(x / (2 * delta)) * erf((20 - y) / (2 * delta));
    expect(interpolationError(mesh, profile)).toBeLessThan(0.04);
  });

  it('wraps round the end of a face', () => {
    const mesh = addBoundaryLayers(blockMesh, { firstThickness: on([2]), ...limits });
    expectValid(mesh, block);
    const profile = (x: number, y: number, delta: number) =>
      erf(Math.hypot(Math.max(0, 30 - x), 20 - y) / (2 * delta));
    expect(interpolationError(mesh, profile)).toBeLessThan(0.04);
  });

  it.each([0.02, 0.5, 2])('grades toward both faces of a sloping layer %f m thick', (thickness) => {
    const section = layered(
      [0, 100],
      [
        [5, 10],
        [thickness, thickness],
        [10, 5],
      ],
    );
    const coarse = triangulate(section, { size: () => 3, ...limits });
    const firstThickness = (s: number, region: number) =>
      region === 1 && [1, 2].includes(s) ? first : Infinity;
    const mesh = addBoundaryLayers(coarse, { firstThickness, ...limits });
    expectValid(mesh, section);
    const profile = (x: number, y: number, delta: number) => {
      const height = Math.max(0, Math.min(thickness, y - 5 - 0.05 * x));
      return erf(height / (2 * delta)) * erf((thickness - height) / (2 * delta));
    };
    expect(interpolationError(mesh, profile)).toBeLessThan(0.02);
    const outside = (m: Mesh) => m.cellRegion.filter((region) => region !== 1).length;
    expect(outside(mesh)).toBe(outside(coarse));
  });

  it.each([
    ['a narrow column', layered([0, 0.5], [[20, 20]]), 3],
    ['a column of one cell', layered([0, 1], [[20, 20]]), 100],
  ])('resolves the top of %s', (_, section, size) => {
    const coarse = triangulate(section, { size: () => size, ...limits });
    const mesh = addBoundaryLayers(coarse, { firstThickness: on([1]), ...limits });
    expectValid(mesh, section);
    expect(interpolationError(mesh, (_x, y, delta) => erf((20 - y) / (2 * delta)))).toBeLessThan(0.02);
    expect(vertexCount(mesh)).toBeLessThan(120);
  });

  it('carries the layer on a drained side across a seam', () => {
    const section = layered(
      [0, 60],
      [
        [8, 9],
        [0.02, 0.02],
        [8, 7],
      ],
    );
    const onLeft = ({ from, to }: Segment) => section.points[from][0] + section.points[to][0] === 0;
    const firstThickness = (s: number) => (onLeft(section.segments[s]) ? first : Infinity);
    const mesh = addBoundaryLayers(triangulate(section, { size: () => 3, ...limits }), {
      firstThickness,
      ...limits,
    });
    expectValid(mesh, section);
    expect(interpolationError(mesh, (x, _y, delta) => erf(x / (2 * delta)))).toBeLessThan(0.02);
  });

  it.each([2, 6, 10])('follows a face over a crest that falls %i m in 20', (fall) => {
    const section = sectionOf([ring(0, 0, 50, 0, 50, 20 - fall, 30, 20, 0, 20)]);
    const coarse = triangulate(section, { size: () => 3, ...limits });
    const mesh = addBoundaryLayers(coarse, { firstThickness: on([2, 3]), ...limits });
    expectValid(mesh, section);
    const profile = (x: number, y: number, delta: number) => {
      const belowSlope = (20 * (20 - y) - fall * (x - 30)) / Math.hypot(20, fall);
      return erf(Math.min(20 - y, belowSlope) / (2 * delta));
    };
    expect(interpolationError(mesh, profile)).toBeLessThan(0.06);
  });

  it('adds nothing where the cells are thin enough', () => {
    const mesh = addBoundaryLayers(blockMesh, { firstThickness: () => 4, ...limits });
    expect(mesh.vertices).toEqual(blockMesh.vertices);
  });

  it('refuses to pass the limit on cells', () => {
    const options = { firstThickness: on([2, 3]), growth: 0.25, maxCells: 1500 };
    expect(() => addBoundaryLayers(blockMesh, options)).toThrow(MeshTooLargeError);
  });

  it('stays valid and free of flat angles on random ground', () => {
    const choices = fc.array(fc.constantFrom(Infinity, Infinity, 0.003, 0.05), {
      minLength: 7,
      maxLength: 7,
    });
    fc.assert(
      fc.property(randomGround, choices, ({ section, scale }, thicknesses) => {
        const coarse = triangulate(section, { size: () => 4 * scale, ...limits });
        const firstThickness = (s: number, region: number) => scale * thicknesses[(s + 3 * region) % 7];
        const mesh = addBoundaryLayers(coarse, { firstThickness, ...limits });
        expectValid(mesh, section);
        expect(meshQuality(mesh).largestAngle).toBeLessThan(155.1);
      }),
      { seed: 2, numRuns: 25, endOnFailure: true },
    );
  }, 30_000);
});
