import type { Boundary, Drain, Load, Model } from './schema';

export type UprightSide = NonNullable<Model['symmetry']>[number];

/** The axis that is normal to each upright side. */
export const SIDE_AXIS = { left: 'x', right: 'x', front: 'y', back: 'y' } as const;

function defaultBoundaries(isSolid: boolean): Boundary[] {
  const sides: UprightSide[] = isSolid ? ['left', 'right', 'front', 'back'] : ['left', 'right'];
  return [
    ...sides.map((side): Boundary => ({ name: side, on: side, fix: [SIDE_AXIS[side]] })),
    { name: 'bottom', on: 'bottom', fix: isSolid ? ['x', 'y', 'z'] : ['x', 'y'] },
    { name: 'top', on: 'top', excessPorePressure: 0 },
  ];
}

/**
 * The model's boundaries, or where it lists none: rollers on the sides, a fixed base and a drained top. Each side of
 * symmetry that the list leaves free gets a roller, after the written boundaries.
 */
export function boundariesOf({
  analysis,
  boundaries,
  symmetry = [],
}: Partial<Pick<Model, 'analysis' | 'boundaries' | 'symmetry'>>): Boundary[] {
  if (!boundaries) return defaultBoundaries(analysis === '3d');
  const free = [...new Set(analysis === '3d' ? symmetry : [])].filter(
    (side) => !boundaries.some(({ on, fix }) => on === side && fix?.includes(SIDE_AXIS[side])),
  );
  if (free.length === 0) return boundaries;
  const rollers = free.map((side): Boundary => ({
    name: `${side} (symmetry)`,
    on: side,
    fix: [SIDE_AXIS[side]],
  }));
  return [...boundaries, ...rollers];
}

/** What to call a boundary in tables and messages. `index` counts from 0. */
export function boundaryName(boundary: Pick<Boundary, 'name' | 'on'>, index: number): string {
  return boundary.name || (typeof boundary.on === 'string' ? boundary.on : `boundary ${index + 1}`);
}

/** What to call a load in tables and messages. `index` counts from 0. */
export function loadName(load: Pick<Load, 'name' | 'on'>, index: number): string {
  return load.name || (typeof load.on === 'string' ? load.on : `load ${index + 1}`);
}

/** What to call a drain in tables and messages. `index` counts from 0. */
export function drainName(drain: Pick<Drain, 'name'>, index: number): string {
  return drain.name || `drain ${index + 1}`;
}
