/** The sizes of 3D cells. They were set to keep random layered sites within 2 % of fine axisymmetric solutions. */
import type { Panel } from '../../model/block-types';
import { factorRange, withPermeabilityTimes } from '../../model/permeability';
import { OUTSIDE } from '../../model/section-types';
import { frontThickness } from '../fronts';
import type { Site } from '../site';
import type { Sharpness } from './edges';

/** Cells in the length that governs: along an edge, and across it. */
export const CELLS_ALONG = 2.2;
export const CELLS_ACROSS: Record<Sharpness, number> = {
  singular: 30,
  jump: 5,
  bend: 4,
};
/** Cell size over distance: in plan from an edge and from a probe, across an edge, and with depth. */
export const PLAN_GROWTH = 0.5;
export const PROBE_GROWTH = 0.33;
export const EDGE_GROWTH = 0.7;
export const LEVEL_GROWTH = 0.3;
/** The first cell at a face with a front, as a share of the youngest front's thickness. */
const FIRST_LAYER = 0.45;
/** Cells through the model's depth, and as many as would fit at the height of a probe. */
export const CELLS_IN_DEPTH = 8;
export const CELLS_AT_PROBE = 14;
/** Cells in the depth over which a varying permeability changes tenfold. */
export const CELLS_IN_TENFOLD = 7;
/** Cells at a buried probe, as a share of what they would be without it. */
export const PROBE_SIZE = 0.2;
/** No cell is thinner than this share of the model: rounding would spoil its stiffness. */
const THINNEST = 1e-5;

/** The first cell on a face with a front, in one of the regions beside it, m. */
export function firstAtFront(
  { soils, variations, terrain }: Site,
  region: number,
  { normal, corners }: Pick<Panel, 'normal' | 'corners'>,
  age: number,
  scale: number,
): number {
  if (region === OUTSIDE) return Infinity;
  const [least] = factorRange(variations[region], terrain.origin, corners);
  return Math.max(
    FIRST_LAYER * scale * frontThickness(withPermeabilityTimes(soils[region], least), normal, age),
    THINNEST * Math.max(...terrain.extent),
  );
}
