/** What keeps a colour scale honest: it is not stretched over the calculation's error, nor over an infinite peak. */
import { counterpart, FIELDS, type FieldGroup, type FieldName } from '../../results/fields';
import type { ResultHead } from '../../results/types';

/** The field that tells how large the others of its group are. It has their unit. */
const YARDSTICKS: Partial<Record<FieldGroup, FieldName>> = {
  Displacement: 'totalDisplacement',
  'Effective stress': 'totalStressYY',
  'Total stress': 'totalStressYY',
  Strain: 'strainYY',
  Flow: 'flux',
};

/** Shares of the yardstick's largest value. */
export const ROUNDING = 1e-7;
const MESH_ERROR = 1e-3;

export function yardstickOf(field: FieldName, dimension = 2): FieldName {
  const inSection = YARDSTICKS[FIELDS[field].group];
  const yardstick = inSection ? counterpart(inSection, 2, dimension) : field;
  return FIELDS[yardstick].unit === FIELDS[field].unit ? yardstick : field;
}

/**
 * The variation below which a field counts as uniform. A component that theory makes zero, such as sideways
 * movement in a confined column, comes out as the mesh's small error in the others. `now` and `ever` are the
 * yardstick's largest values in this frame and in the run.
 */
export function noiseFloor(now: number, ever: number): number {
  return Math.max(MESH_ERROR * now, ROUNDING * ever);
}

/** Whether a point, in shifted coordinates, is so near an infinite peak that its stress depends on the mesh. */
export function nearSingularity({ singularities = [] }: ResultHead, [x, y, z = 0]: number[]): boolean {
  for (const { at, within } of singularities)
    if ((x - at[0]) ** 2 + (y - at[1]) ** 2 + (z - (at[2] ?? 0)) ** 2 < within ** 2) return true;
  return false;
}

/** Flags those of the points (x, y and z for each) that are near a singularity, unless all of them are. */
export function singularPoints(head: ResultHead, points: Float32Array): Uint8Array | undefined {
  if (!head.singularities?.length) return undefined;
  const flags = new Uint8Array(points.length / 3);
  for (let i = 0; i < flags.length; i++)
    flags[i] = Number(nearSingularity(head, [points[3 * i], points[3 * i + 1], points[3 * i + 2]]));
  return flags.includes(0) ? flags : undefined;
}
