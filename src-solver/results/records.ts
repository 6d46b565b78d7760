import { SOIL_RECORD, type Frame, type RegionState, type ResultHead } from './types';

/** In a frame without `staging`, each region drains as its soil does. */
export function regionState(head: ResultHead, frame: Frame, region: number): RegionState {
  return frame.staging?.regions[region] ?? head.regions[region].soil.drainage;
}

export function isPresent(frame: Frame, region: number): boolean {
  return frame.staging?.regions[region] !== 'absent';
}

/** The numbers that `Frame.arrays.soil` holds for each integration point. */
export function recordSize(dimension: number): number {
  return 4 * dimension + SOIL_RECORD.length;
}

/** Where one of `SOIL_RECORD` lies in a point's record. */
export function recordOffset(dimension: number, name: (typeof SOIL_RECORD)[number]): number {
  return 4 * dimension + SOIL_RECORD.indexOf(name);
}

/** An integration point's barycentric share of each corner but its own. */
export function farShare(dimension: number): number {
  return (1 - 1 / Math.sqrt(dimension + 2)) / (dimension + 1);
}

/** What the soil last did at an integration point: `ELASTIC` or another of those in soil/law.ts. */
export function yieldingAt(frame: Frame, dimension: number, cell: number, point: number): number {
  const record = (cell * (dimension + 1) + point) * recordSize(dimension);
  return frame.arrays.soil?.[record + recordOffset(dimension, 'yielding')] ?? 0;
}

/** The pore pressure at rest, kPa, at a height above the mesh's origin; zero above the water level. */
export function hydrostatic({ water, mesh }: ResultHead, level: number | null, height: number): number {
  if (level === null) return 0;
  return water.unitWeight * Math.max(0, level - mesh.origin[mesh.dimension - 1] - height);
}

/** The same under a frame's water level. Non-porous ground has it too, since it is weighed as buoyant. */
export function hydrostaticIn(head: ResultHead, frame: Frame, height: number): number {
  return hydrostatic(head, frame.staging ? frame.staging.waterLevel : head.water.level, height);
}
