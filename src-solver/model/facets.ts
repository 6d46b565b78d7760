/** The faces of a section and of a block in one form, for code that asks the same of both. */
import { isBlock, type Block, type Terrain } from './block-types';
import type { Section } from './section-types';

/** A straight segment or a flat panel, measured from the terrain's origin. The last coordinate is upward. */
export interface Facet {
  left: number;
  right: number;
  corners: number[][];
  /** Of unit length, from `left` to `right`. */
  normal: number[];
  /** Its length or its area. */
  size: number;
}

export interface Facets {
  facets: Facet[];
  /** The facets under each entry of `boundariesOf(model)` and of `model.loads`, and round each drain's ground. */
  ofBoundary: number[][];
  ofLoad: number[][];
  ofDrain: number[][];
}

function sectionFacets({ points, segments, boundarySegments, loadSegments, drainSegments }: Section): Facets {
  const facets = segments.map(({ from, to, left, right }): Facet => {
    const [a, b] = [points[from], points[to]];
    const size = Math.hypot(b[0] - a[0], b[1] - a[1]);
    return { left, right, corners: [a, b], normal: [(b[1] - a[1]) / size, (a[0] - b[0]) / size], size };
  });
  return { facets, ofBoundary: boundarySegments, ofLoad: loadSegments, ofDrain: drainSegments };
}

function blockFacets({ panels, segments, boundarySegments, loadSegments, drainSegments }: Block): Facets {
  const panelsOf = segments.map((): number[] => []);
  const facets = panels.map(({ face, corners, normal, area }, i): Facet => {
    panelsOf[face].push(i);
    return { left: segments[face].left, right: segments[face].right, corners, normal, size: area };
  });
  const [ofBoundary, ofLoad, ofDrain] = [boundarySegments, loadSegments, drainSegments].map((list) =>
    list.map((faces) => faces.flatMap((face) => panelsOf[face])),
  );
  return { facets, ofBoundary, ofLoad, ofDrain };
}

export function facetsOf(terrain: Terrain): Facets {
  return isBlock(terrain) ? blockFacets(terrain) : sectionFacets(terrain);
}

export function centreOf({ corners }: Pick<Facet, 'corners'>): number[] {
  return corners[0].map((_, axis) => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length);
}

export function cross(a: number[], b: number[]): number[] {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The least and the greatest coordinate of some points along an axis. */
export function rangeOf(points: readonly (readonly number[])[], axis: number): [number, number] {
  const range: [number, number] = [Infinity, -Infinity];
  for (const point of points) {
    range[0] = Math.min(range[0], point[axis]);
    range[1] = Math.max(range[1], point[axis]);
  }
  return range;
}

/** The length or the area of a facet times its centre's height, summed round a region, is the region's size. */
export function volumeOf(facets: Facet[], isInside: (region: number) => boolean): number {
  return facets.reduce((sum, facet) => {
    const hand = Number(isInside(facet.left)) - Number(isInside(facet.right));
    const up = facet.normal.length - 1;
    return hand === 0 ? sum : sum + hand * facet.normal[up] * facet.size * centreOf(facet)[up];
  }, 0);
}
