/** The whole site from the part that was modelled. */
import type { FieldName } from './fields';
import type { Plane } from './tiles';
import type { ResultHead } from './types';

/** A copy of the mesh: each of its coordinates is `shift + sign × the mesh's`. */
export interface Image {
  sign: number[];
  shift: number[];
}

export const UNMIRRORED: Image = { sign: [1, 1, 1], shift: [0, 0, 0] };

/** The axes whose reversal reverses a field. */
const ODD: Partial<Record<FieldName, number[]>> = {
  ux: [0],
  uy: [1],
  fluxX: [0],
  fluxY: [1],
  shearStressXY: [0, 1],
  shearStressXZ: [0],
  shearStressYZ: [1],
  shearStrainXY: [0, 1],
  shearStrainXZ: [0],
  shearStrainYZ: [1],
};

/** The mesh itself, then its images. Of two opposite mirrors, which repeat it without end, the lesser is used. */
export function imagesOf({ symmetry = [] }: ResultHead, extent: number[]): Image[] {
  const sides = [
    ['left', 'right'],
    ['front', 'back'],
  ] as const;
  return sides.reduce(
    (images, [lesser, greater], axis) => {
      if (!symmetry.includes(lesser) && !symmetry.includes(greater)) return images;
      const twice = symmetry.includes(lesser) ? 0 : 2 * extent[axis];
      const mirrored = images.map(({ sign, shift }) => ({
        sign: sign.with(axis, -1),
        shift: shift.with(axis, twice),
      }));
      return [...images, ...mirrored];
    },
    [UNMIRRORED],
  );
}

/** From the mesh to an image, or back. */
export function reflect({ sign, shift }: Image, at: readonly number[]): number[] {
  return at.map((x, axis) => shift[axis] + sign[axis] * x);
}

/** The plane that cuts the mesh as this one cuts the image. */
export function reflectPlane({ sign, shift }: Image, { axis, at, keep }: Plane): Plane {
  return { axis, at: shift[axis] + sign[axis] * at, keep: sign[axis] * keep };
}

/** −1 if a field is reversed in an image, or else 1. */
export function parity({ sign }: Image, field: FieldName): number {
  return (ODD[field] ?? []).reduce((product, axis) => product * sign[axis], 1);
}
