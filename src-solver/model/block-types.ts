import type { PlanarGraph, Point, Section } from './section-types';

export type Point3 = [number, number, number];

/** A continuous surface over the whole plan: its height at a point, m. */
export type Horizon = (point: Point) => number;

/** In place of a horizon: a fill stands on the ground, and a pit or a zone of drains reaches up to its surface. */
export const GROUND = -1;

/** The space within an outline in plan and between two of a block's horizons. */
export interface Solid {
  /** Anticlockwise. It may reach beyond the model. */
  ring: Point[];
  bottom: number;
  top: number;
}

export type BlockSide = 'left' | 'right' | 'front' | 'back' | 'bottom' | 'top';

/** Where a boundary or a load lies: on a side, within `ring` if there is one, or on a flat polygon. */
export type Patch = { side: BlockSide; ring?: Point[] } | { corners: Point3[] };

/** A 3D model's ground as outlines in plan and surfaces above each other, measured from `origin`. */
export interface Solids {
  /** The least corner of the bounding box in the model's coordinates, and its size, m. */
  origin: Point3;
  extent: Point3;
  /** Points closer than this were joined, m. */
  tolerance: number;
  /** The bounding rectangle, as region 0, with every outline and every crest of a slope laid into it. */
  plan: PlanarGraph;
  /** Where two would cross inside a prism, the later gives way. */
  horizons: Horizon[];
  /** For each of the model's regions. */
  regions: Solid[];
  /** The regions, in the order in which they claim a place that several cover. */
  precedence: number[];
  /** For each of `model.drains`, of `boundariesOf(model)` and of `model.loads`. */
  zones: Solid[];
  boundaryPatches: Patch[];
  loadPatches: Patch[];
}

/** The surfaces that a mesh keeps to: a section's segments, or in 3D the faces that play their part. */
export interface Faces {
  /** The region on each hand, or OUTSIDE. In 3D a face is all that is alike in these lists, joined up or not. */
  segments: { left: number; right: number }[];
  /** The faces under each entry of `boundariesOf(model)` and of `model.loads`, and round each drain's ground. */
  boundarySegments: number[][];
  loadSegments: number[][];
  drainSegments: number[][];
}

/** A flat piece of a face: a triangle over a triangle of the plan, or an upright wall over an edge of it. */
export interface Panel {
  face: number;
  /** Three or four, anticlockwise seen from the face's `right` region. `left` is never OUTSIDE. */
  corners: Point3[];
  /** The unit normal from `left` to `right`, and the area, m². */
  normal: Point3;
  area: number;
  /** Of the plan: three for a triangle, two for a wall. */
  vertices: number[];
  /** A triangle lies at this level; a wall spans the slab above it. */
  level: number;
}

/** A block cut into prisms by a triangulation of its plan. Slab s lies between levels s and s + 1. */
export interface Prisms extends Faces {
  points: Point[];
  /** Three of `points` each, anticlockwise. */
  triangles: Int32Array;
  /** For each point, the heights of all the horizons, rising. Those within the tolerance are equal. */
  levels: Float64Array[];
  /** For each triangle and slab: the region, or OUTSIDE; and the zone of drains, or −1. */
  prismRegion: Int32Array[];
  prismZone: Int32Array[];
  panels: Panel[];
}

/** A 3D model's geometry, with the prisms of its plan's own points: enough to check it and to draw it. */
export interface Block extends Solids, Prisms {}

/** A model's geometry in two dimensions or in three. */
export type Terrain = Section | Block;

export function isBlock(terrain: Terrain): terrain is Block {
  return 'plan' in terrain;
}

/** Whether any top or bottom of its ground is not level. */
export function hasSlopes({ panels }: Block): boolean {
  return panels.some(({ vertices, normal }) => vertices.length === 3 && Math.abs(normal[2]) < 1 - 1e-8);
}
