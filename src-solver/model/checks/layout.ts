import { boundariesOf, boundaryName } from '../boundaries';
import type { Drainage } from '../properties';
import type { Boundary, Model } from '../schema';
import type { Point, Section } from '../section-types';
import { toModel } from '../section/frame';
import { between } from '../section/plane';
import { configurationsOf, type Configuration } from '../stages';
import { quote } from '../wording';

export const AXES = ['x', 'y'] as const;
export type Axis = (typeof AXES)[number];

/** The displacement that a boundary prescribes along an axis, if it does, m. */
export function movementOf({ fix, displacement }: Boundary, axis: Axis): number | undefined {
  return displacement?.[axis] ?? (fix?.includes(axis) ? 0 : undefined);
}

/** Whether a boundary prescribes anything that a factor could scale. */
export function isActive({ displacement, excessPorePressure, inflow }: Boundary): boolean {
  return Boolean(displacement?.x || displacement?.y || excessPorePressure || inflow);
}

/** A model with its section, and the questions that the checks ask of the two together. */
export class Layout {
  readonly boundaries: Boundary[];
  /** The boundaries on each segment. */
  readonly boundariesOn: number[][];

  constructor(
    readonly model: Model,
    readonly section: Section,
    readonly configurations: Configuration[] = configurationsOf(model),
  ) {
    this.boundaries = boundariesOf(model);
    this.boundariesOn = section.segments.map(() => []);
    section.boundarySegments.forEach((segments, boundary) => {
      for (const segment of segments) this.boundariesOn[segment].push(boundary);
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

  /** The indices of the points that these segments end at. */
  cornersOf(segments: number[]): Set<number> {
    return new Set(segments.flatMap((i) => [this.section.segments[i].from, this.section.segments[i].to]));
  }

  endsOf(segment: number): [Point, Point] {
    const { from, to } = this.section.segments[segment];
    return [this.section.points[from], this.section.points[to]];
  }

  /** In the model's coordinates. */
  middleOf(segment: number): Point {
    return toModel(this.section.origin, between(...this.endsOf(segment), 0.5));
  }

  /** In the model's coordinates. */
  cornerAt(corner: number): Point {
    return toModel(this.section.origin, this.section.points[corner]);
  }

  isOnAxis(segment: number): boolean {
    if (this.model.analysis !== 'axisymmetric') return false;
    return this.endsOf(segment).every(([x]) => this.section.origin[0] + x <= this.section.tolerance);
  }

  isHeld(segment: number, axis: Axis): boolean {
    if (axis === 'x' && this.isOnAxis(segment)) return true;
    return this.boundariesOn[segment].some((i) => movementOf(this.boundaries[i], axis) !== undefined);
  }

  /** The axes along which the segment's normal has a part. */
  normalAxes(segment: number): Axis[] {
    const [a, b] = this.endsOf(segment);
    const run = { x: Math.abs(b[1] - a[1]), y: Math.abs(b[0] - a[0]) };
    return AXES.filter((axis) => run[axis] > 1e-9 * (run.x + run.y));
  }

  isHeldAlongNormal(segment: number): boolean {
    return this.normalAxes(segment).every((axis) => this.isHeld(segment, axis));
  }

  isDrained(segment: number): boolean {
    return this.boundariesOn[segment].some((i) => this.boundaries[i].excessPorePressure !== undefined);
  }
}
