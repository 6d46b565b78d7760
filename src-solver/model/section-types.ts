export type Point = [number, number];

/** No region lies on this side of a segment. */
export const OUTSIDE = -1;

export interface Segment {
  from: number;
  to: number;
  /** Index of the region on each hand, going from `from` to `to`, or OUTSIDE. */
  left: number;
  right: number;
}

/** Straight segments that meet only at their ends. A segment inside a region has it on both hands. */
export interface PlanarGraph {
  points: Point[];
  segments: Segment[];
}

/** A model's regions, boundaries and loads as one planar graph, in coordinates measured from `origin`. */
export interface Section extends PlanarGraph {
  /** The lower left corner of the bounding box in the model's coordinates, m. */
  origin: Point;
  /** Width and height of the bounding box, m. */
  extent: Point;
  /** Points closer than this were joined, m. */
  tolerance: number;
  /** The segments under each entry of `boundariesOf(model)`. */
  boundarySegments: number[][];
  /** The segments under each entry of `model.loads`. */
  loadSegments: number[][];
  /** For each of `model.drains`: the segments along its line, or round the part of its zone that is in the ground. */
  drainSegments: number[][];
}
