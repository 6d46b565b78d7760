import type { Point } from '../../../src-solver/model/section-types';
import { between, distance } from '../../../src-solver/model/section/plane';
import { multiple } from '../../../src-solver/figures/ticks';
import type { Edge } from './items';
import { nearestEdge } from './outline';

/** What a point may be drawn to. Lengths are in m. */
export interface Magnets {
  corners: Point[];
  edges: Edge[];
  /** How near a corner or an edge must be. */
  reach: number;
  grid: number;
  /** The point must lie on one of the edges, however far they are. */
  edgesOnly?: boolean;
}

export interface Snap {
  at: Point;
  to: 'corner' | 'edge' | 'grid' | 'nothing';
  /** The corners that it is level with, or plumb with. */
  guides: Point[];
}

/** Alignment has so many candidates that it must pull less than a corner does. */
const ALIGNMENT_SHARE = 0.5;

function nearest(points: Point[], gap: (point: Point) => number, reach: number): Point | undefined {
  let best: Point | undefined;
  for (const point of points) {
    if (gap(point) <= reach && (!best || gap(point) < gap(best))) best = point;
  }
  return best;
}

function snapAxis(point: Point, axis: number, magnets: Magnets): { value: number; guides: Point[] } {
  const { corners, reach, grid } = magnets;
  const guide = nearest(corners, (corner) => Math.abs(corner[axis] - point[axis]), reach * ALIGNMENT_SHARE);
  if (guide) return { value: guide[axis], guides: [guide] };
  return { value: multiple(Math.round(point[axis] / grid), grid), guides: [] };
}

/** A corner comes first, then an edge, then alignment with a corner, then the grid. */
export function snapPoint(pointer: Point, magnets: Magnets): Snap {
  const { corners, edges, reach, edgesOnly } = magnets;
  const near = nearestEdge(edges, pointer);
  const point = edgesOnly && near ? near.at : pointer;
  const allowed = (corner: Point): boolean =>
    distance(corner, point) <= reach && (!edgesOnly || (nearestEdge(edges, corner)?.gap ?? 0) < reach * 1e-3);
  const corner = nearest(corners.filter(allowed), (other) => distance(other, point), reach);
  if (corner) return { at: corner, to: 'corner', guides: [] };

  if (near && (edgesOnly || near.gap <= reach)) {
    const [a, b] = near.edge;
    const axis = Math.abs(b[0] - a[0]) >= Math.abs(b[1] - a[1]) ? 0 : 1;
    const { value, guides } = snapAxis(near.at, axis, magnets);
    const fraction = (value - a[axis]) / (b[axis] - a[axis]) || 0;
    return { at: between(a, b, Math.min(Math.max(fraction, 0), 1)), to: 'edge', guides };
  }
  const [x, y] = [0, 1].map((axis) => snapAxis(point, axis, magnets));
  return { at: [x.value, y.value], to: 'grid', guides: [...x.guides, ...y.guides] };
}
