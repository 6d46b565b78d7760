import type { Terrain } from '../block-types';
import { boundariesOf, boundaryName } from '../boundaries';
import { centreOf, facetsOf, type Facet, type Facets } from '../facets';
import type { Drainage } from '../properties';
import type { Boundary, Model } from '../schema';
import { configurationsOf, type Configuration } from '../stages';
import { modelPoint, upOf } from '../verticals';
import { quote } from '../wording';

export const AXES = ['x', 'y', 'z'] as const;
export type Axis = (typeof AXES)[number];

/** The displacement that a boundary prescribes along an axis, if it does, m. */
export function movementOf({ fix, displacement }: Boundary, axis: Axis): number | undefined {
  return displacement?.[axis] ?? (fix?.includes(axis) ? 0 : undefined);
}

/** Whether a boundary prescribes anything that a factor could scale. */
export function isActive({ displacement, excessPorePressure, inflow }: Boundary): boolean {
  return Boolean(AXES.some((axis) => displacement?.[axis]) || excessPorePressure || inflow);
}

/** A model with its terrain, and the questions that the checks ask of the two together. */
export class Layout implements Facets {
  readonly facets: Facet[];
  readonly ofBoundary: number[][];
  readonly ofLoad: number[][];
  readonly ofDrain: number[][];
  readonly boundaries: Boundary[];
  /** The boundaries on each facet. */
  readonly boundariesOn: number[][];
  readonly axes: Axis[];
  /** The index of the upward axis. */
  readonly up: number;

  constructor(
    readonly model: Model,
    readonly terrain: Terrain,
    readonly configurations: Configuration[] = configurationsOf(model),
  ) {
    const { facets, ofBoundary, ofLoad, ofDrain } = facetsOf(terrain);
    [this.facets, this.ofBoundary, this.ofLoad, this.ofDrain] = [facets, ofBoundary, ofLoad, ofDrain];
    this.up = upOf(terrain);
    this.axes = AXES.slice(0, this.up + 1);
    this.boundaries = boundariesOf(model);
    this.boundariesOn = facets.map(() => []);
    ofBoundary.forEach((under, boundary) => {
      for (const facet of under) this.boundariesOn[facet].push(boundary);
    });
  }

  /** Nothing, where the region is absent. */
  drainageOf(region: number, { present, materials }: Configuration): Drainage | undefined {
    return present[region]
      ? (this.model.materials[materials[region]].drainage ?? 'consolidating')
      : undefined;
  }

  everDrainsAs(region: number, drainage: Drainage): boolean {
    return this.configurations.some((configuration) => this.drainageOf(region, configuration) === drainage);
  }

  label(boundary: number): string {
    return quote(boundaryName(this.boundaries[boundary], boundary));
  }

  /** The corners of these facets, with repeats. */
  pointsOf(facets: number[]): number[][] {
    return facets.flatMap((i) => this.facets[i].corners);
  }

  /** The same once each, as keys for `cornerAt`. */
  cornersOf(facets: number[]): Set<string> {
    return new Set(this.pointsOf(facets).map(String));
  }

  /** In the model's coordinates. */
  middleOf(facet: number): number[] {
    return modelPoint(this.terrain, centreOf(this.facets[facet]));
  }

  /** In the model's coordinates. */
  cornerAt(corner: string): number[] {
    return modelPoint(this.terrain, corner.split(',').map(Number));
  }

  isOnAxis(facet: number): boolean {
    if (this.model.analysis !== 'axisymmetric') return false;
    return this.facets[facet].corners.every(([x]) => this.terrain.origin[0] + x <= this.terrain.tolerance);
  }

  isHeld(facet: number, axis: Axis): boolean {
    if (axis === 'x' && this.isOnAxis(facet)) return true;
    return this.boundariesOn[facet].some((i) => movementOf(this.boundaries[i], axis) !== undefined);
  }

  /** The axes along which the facet's normal has a part. */
  normalAxes(facet: number): Axis[] {
    return this.axes.filter((_, i) => Math.abs(this.facets[facet].normal[i]) > 1e-9);
  }

  isHeldAlongNormal(facet: number): boolean {
    return this.normalAxes(facet).every((axis) => this.isHeld(facet, axis));
  }

  isDrained(facet: number): boolean {
    return this.boundariesOn[facet].some((i) => this.boundaries[i].excessPorePressure !== undefined);
  }
}
