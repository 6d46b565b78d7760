/** Body forces, and water supplied within the ground. */
import type { Model, Source } from './schema';

export function actsIn({ regions }: Source, region: { name: string }): boolean {
  return regions?.includes(region.name) ?? true;
}

/** Along each of the model's axes, kN/m³. */
export function bodyForceOf({ bodyForce = {} }: Source, dimension: number): number[] {
  return [bodyForce.x ?? 0, bodyForce.y ?? 0, bodyForce.z ?? 0].slice(0, dimension);
}

export function isActiveSource(source: Source): boolean {
  return Boolean(source.water) || bodyForceOf(source, 3).some(Boolean);
}

/** Whether water is supplied to one of two regions and not to the other. */
export function areSuppliedUnalike({ sources = [], regions }: Model, a: number, b: number): boolean {
  return sources.some((source) => source.water && actsIn(source, regions[a]) !== actsIn(source, regions[b]));
}
