import type { Boundary, Drain, Load, Model } from './schema';

/** The model's boundaries, or where it lists none: rollers on the sides, a fixed base and a drained top. */
export function boundariesOf(model: Pick<Model, 'boundaries'>): Boundary[] {
  return (
    model.boundaries ?? [
      { name: 'left', on: 'left', fix: ['x'] },
      { name: 'right', on: 'right', fix: ['x'] },
      { name: 'bottom', on: 'bottom', fix: ['x', 'y'] },
      { name: 'top', on: 'top', excessPorePressure: 0 },
    ]
  );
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
