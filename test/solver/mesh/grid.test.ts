import { describe, expect, it } from 'vitest';
import { gridMesh } from '../../../src-solver/mesh/grid';
import { cellCount, vertexCount } from '../../../src-solver/mesh/mesh';
import { InputError } from '../../../src-solver/model/problems';
import { areaOf, cornersOf, expectValid, layered, ring, sectionOf } from './sections';

describe('gridMesh', () => {
  it('splits equal rectangles from lower left to upper right', () => {
    const section = sectionOf([ring(0, 0, 8, 0, 8, 3, 0, 3)]);
    const mesh = gridMesh(section, [4, 3]);
    expectValid(mesh, section);
    expect([cellCount(mesh), vertexCount(mesh)]).toEqual([24, 20]);
    for (let cell = 0; cell < 24; cell++) {
      const corners = cornersOf(mesh, cell);
      expect(areaOf(corners)).toBeCloseTo(1, 12);
      expect(corners).toContainEqual([corners[0][0] + 2, corners[0][1] + 1]);
    }
  });

  it('drops cells outside the regions and follows a slope on the diagonals', () => {
    const section = sectionOf([ring(0, 0, 8, 0, 8, 2, 6, 2, 2, 2, 0, 2), ring(2, 2, 6, 2, 6, 4, 4, 4)]);
    const mesh = gridMesh(section, [8, 4]);
    expectValid(mesh, section);
    expect(cellCount(mesh)).toBe(2 * (16 + 6));
  });

  it('moves the nearest line onto a layer boundary', () => {
    const section = layered([0, 3.3, 10], [Array(3).fill(4.2), Array(3).fill(5.8)]);
    const mesh = gridMesh(section, [10, 5]);
    expectValid(mesh, section);
    expect(cellCount(mesh)).toBe(100);
  });

  it('refuses a slope across the grid, in model coordinates', () => {
    const section = sectionOf([ring(0, 0, 8, 0, 4, 4, 0, 4)]);
    section.origin = [500000, 20];
    expect(() => gridMesh(section, [8, 4])).toThrow(InputError);
    expect(() => gridMesh(section, [8, 4])).toThrow(/mesh\.grid: .*\(500008, 20\) to \(500004, 24\).*Leave/);
  });

  it('refuses a seam that needs the same line twice', () => {
    const section = layered([0, 10], [Array(2).fill(5), Array(2).fill(0.1), Array(2).fill(4.9)]);
    expect(() => gridMesh(section, [4, 4])).toThrow(/mesh\.grid: .*\(0, 5\.1\)/);
  });
});
