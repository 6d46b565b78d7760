/** Cuts a block into prisms, and finds the faces between them. */
import type { BlockSide, Faces, Panel, Point3, Prisms, Solids } from '../block-types';
import { OUTSIDE, type Point } from '../section-types';
import { ringContains } from '../section/plane';
import { edgeKey } from '../section/snap';
import { nextEdge, triangleOf } from '../section/triangles';
import { heightsAt } from './levels';
import { coverOf, middleOf, planeOf, type Cover } from './patches';
import { regionsOver, spans } from './strata';

/** What fills a prism. */
interface Content {
  region: number;
  zone: number;
}

const NOTHING: Content = { region: OUTSIDE, zone: -1 };

/** `triangles` must keep to the segments of the plan. */
export function prismsOf(solids: Solids, points: Point[], triangles: Int32Array): Prisms {
  const heights = heightsAt(solids, points, triangles);
  const levels = heights.map((column) => column.toSorted());
  const slabs = solids.horizons.length - 1;
  const cornersOf = (triangle: number): number[] => [...triangles.subarray(3 * triangle, 3 * triangle + 3)];
  const isThick = (vertices: number[], slab: number): boolean =>
    vertices.some((vertex) => levels[vertex][slab + 1] > levels[vertex][slab]);

  const contents = Array.from({ length: triangles.length / 3 }, (_, triangle): Content[] => {
    const [a, b, c] = cornersOf(triangle);
    const mean = (of: ArrayLike<number>[], k: number): number => (of[a][k] + of[b][k] + of[c][k]) / 3;
    const middle: Point = [mean(points, 0), mean(points, 1)];
    const here = solids.horizons.map((_, horizon) => mean(heights, horizon));
    const regionAt = regionsOver(solids, middle, here);
    const zones = [...solids.zones.keys()].filter((zone) => ringContains(solids.zones[zone].ring, middle));
    return Array.from({ length: slabs }, (_, slab) => {
      const height = (mean(levels, slab) + mean(levels, slab + 1)) / 2;
      const region = regionAt(height);
      if (region === OUTSIDE || !isThick([a, b, c], slab)) return NOTHING;
      return { region, zone: zones.find((each) => spans(solids.zones[each], here, height)) ?? -1 };
    });
  });

  const faces = new FaceList(solids);
  const at = (vertex: number, level: number): Point3 => [...points[vertex], levels[vertex][level]];
  const solidSlabs = contents.map((stack) => [...stack.keys()].filter((slab) => stack[slab] !== NOTHING));
  contents.forEach((stack, triangle) => {
    const vertices = cornersOf(triangle);
    const [lowest, highest] = [solidSlabs[triangle][0], solidSlabs[triangle].at(-1)];
    let under = -1;
    for (let level = 0; level <= slabs; level++) {
      if (level < slabs && !isThick(vertices, level)) continue;
      const side = under === highest ? 'top' : level === lowest ? 'bottom' : null;
      const corners = vertices.map((vertex) => at(vertex, level));
      faces.add(stack[under] ?? NOTHING, stack[level] ?? NOTHING, side, { corners, vertices, level });
      under = level;
    }
  });

  for (const { from, to, left, right } of edgesBetween(triangles)) {
    for (let slab = 0; slab < slabs; slab++) {
      if (!isThick([from, to], slab)) continue;
      const [inner, outer] = [contents[left][slab], contents[right]?.[slab] ?? NOTHING];
      const open = solidSlabs[inner === NOTHING ? left : right] ?? [];
      const step = open.length === 0 ? null : slab > open.at(-1)! ? 'top' : slab < open[0] ? 'bottom' : null;
      const corners = [at(from, slab), at(to, slab), at(to, slab + 1), at(from, slab + 1)];
      const side = sideAlong(points[from], points[to], solids) ?? step;
      faces.add(inner, outer, side, { corners, vertices: [from, to], level: slab });
    }
  }
  return {
    ...faces.lists,
    panels: faces.panels,
    points,
    triangles,
    levels,
    prismRegion: contents.map((stack) => Int32Array.from(stack, ({ region }) => region)),
    prismZone: contents.map((stack) => Int32Array.from(stack, ({ zone }) => zone)),
  };
}

/** Each edge once, with the triangle on either hand, or −1. */
function edgesBetween(
  triangles: Int32Array,
): Iterable<{ from: number; to: number; left: number; right: number }> {
  const edges = new Map<number, { from: number; to: number; left: number; right: number }>();
  triangles.forEach((from, k) => {
    const [to, triangle] = [triangles[nextEdge(k)], triangleOf(k)];
    const known = edges.get(edgeKey(from, to));
    if (known) known.right = triangle;
    else edges.set(edgeKey(from, to), { from, to, left: triangle, right: -1 });
  });
  return edges.values();
}

function sideAlong(a: Point, b: Point, { extent, tolerance }: Solids): BlockSide | null {
  const isAt = (axis: number, place: number): boolean =>
    Math.abs(a[axis] - place) <= tolerance && Math.abs(b[axis] - place) <= tolerance;
  if (isAt(0, 0)) return 'left';
  if (isAt(0, extent[0])) return 'right';
  if (isAt(1, 0)) return 'front';
  return isAt(1, extent[1]) ? 'back' : null;
}

/** Sorts panels into faces, by what is on each hand of them and what acts on them. */
class FaceList {
  readonly lists: Faces;
  readonly panels: Panel[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly covers: Record<'boundaries' | 'loads', Cover[]>;
  /** Only a boundary on a polygon can lie within a region. */
  private readonly hasPolygons: boolean;

  constructor({ boundaryPatches, loadPatches, zones, tolerance }: Solids) {
    this.hasPolygons = boundaryPatches.some((patch) => 'corners' in patch);
    this.covers = {
      boundaries: boundaryPatches.map((patch) => coverOf(patch, tolerance)),
      loads: loadPatches.map((patch) => coverOf(patch, tolerance)),
    };
    this.lists = {
      segments: [],
      boundarySegments: boundaryPatches.map(() => []),
      loadSegments: loadPatches.map(() => []),
      drainSegments: zones.map(() => []),
    };
  }

  /** The corners run anticlockwise as seen from `right`. */
  add(
    left: Content,
    right: Content,
    side: BlockSide | null,
    shape: Pick<Panel, 'corners' | 'vertices' | 'level'>,
  ): void {
    if (left === NOTHING) {
      if (right !== NOTHING) this.add(right, left, side, { ...shape, corners: shape.corners.toReversed() });
      return;
    }
    const isOuter = right === NOTHING;
    const isWithinOne = left.region === right.region && left.zone === right.zone;
    if (isWithinOne && !this.hasPolygons) return;
    const middle = middleOf(shape.corners);
    const covering = (list: Cover[]): number[] =>
      [...list.keys()].filter((i) => list[i](shape.corners, middle, isOuter ? side : null));
    const boundaries = covering(this.covers.boundaries);
    const loads = isOuter ? covering(this.covers.loads) : [];
    const zones = left.zone === right.zone ? [] : [left.zone, right.zone].filter((zone) => zone >= 0);
    if (isWithinOne && boundaries.length === 0) return;

    const { lists, numbers } = this;
    const key = [left.region, right.region, isOuter && side, boundaries, loads, zones].join(';');
    if (!numbers.has(key)) {
      const face = lists.segments.push({ left: left.region, right: right.region }) - 1;
      numbers.set(key, face);
      for (const i of boundaries) lists.boundarySegments[i].push(face);
      for (const i of loads) lists.loadSegments[i].push(face);
      for (const i of zones) lists.drainSegments[i].push(face);
    }
    const { corners, vertices, level } = shape;
    const { normal, area } = planeOf(corners);
    this.panels.push({ face: numbers.get(key)!, corners, vertices, level, normal, area });
  }
}
