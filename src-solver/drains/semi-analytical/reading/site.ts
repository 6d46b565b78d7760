/** What every part of the reading of a model asks of its geometry. */
import type { Terrain } from '../../../model/block-types';
import { centreOf, facetsOf, type Facet, type Facets } from '../../../model/facets';
import type { Problem } from '../../../model/problems';
import type { Model } from '../../../model/schema';
import { modelPoint, upOf } from '../../../model/verticals';

export type Span = [from: number, to: number];

/** `what` follows the words "cannot solve". A second line may hold a remedy. */
export type Obstacle = Omit<Problem, 'message'> & { what: string };

/** A model that is being read, and the obstacles found so far. */
export class Reading {
  readonly obstacles: Obstacle[] = [];
  readonly faces: Facets;
  /** The index of the upward axis, which is also the number of axes in plan. */
  readonly up: number;
  /** The model's size in plan, m. */
  readonly plan: number[];

  constructor(
    readonly model: Model,
    readonly terrain: Terrain,
  ) {
    this.faces = facetsOf(terrain);
    this.up = upOf(terrain);
    this.plan = terrain.extent.slice(0, this.up);
  }

  /** Each field is refused once. */
  refuse(path: Problem['path'], what: string, facet?: Facet): void {
    if (this.obstacles.some((known) => String(known.path) === String(path))) return;
    const place = facet && { at: modelPoint(this.terrain, centreOf(facet)) };
    this.obstacles.push({ path, what, ...place });
  }

  isNear(a: number, b: number): boolean {
    return Math.abs(a - b) <= this.terrain.tolerance;
  }

  liesAt({ corners }: Facet, axis: number, place: number): boolean {
    return corners.every((corner) => this.isNear(corner[axis], place));
  }

  isOnTop(facet: Facet): boolean {
    return this.liesAt(facet, this.up, this.terrain.extent[this.up]);
  }

  /** The axis that is normal to the side, top or base on which a facet lies, or −1. */
  outerAxisOf(facet: Facet): number {
    return this.terrain.extent.findIndex(
      (size, axis) => this.liesAt(facet, axis, 0) || this.liesAt(facet, axis, size),
    );
  }

  /** A coordinate in plan, brought onto a side that it passes or all but reaches. */
  within(axis: number, at: number): number {
    const { tolerance } = this.terrain;
    return at <= tolerance ? 0 : at >= this.plan[axis] - tolerance ? this.plan[axis] : at;
  }
}
