import type { Cuts, LayerLevels } from './layer-levels';
import type { Mesh } from './mesh';
import { next, NONE, previous, triangleOf, type Triangulation } from './triangulation';

/** An edge at least this steep to the levels makes a good side for a stack of thin cells. */
const STEEP_ENOUGH = 0.75;
/** An ear is thin when its new edge is this many times its shortest. */
const THIN = 2;
const ZIGZAG_COST = 0.35;
const WIDEST_CORNER_COSINE = Math.cos((160 * Math.PI) / 180);

/** A vertex on the outline of a convex polygon. */
interface OutlinePoint {
  vertex: number;
  level: number;
  /** A bit for each side of the polygon on which it lies. */
  sides: number;
}

/**
 * Slices the cells along the levels. Pairs of triangles are first joined into quadrilaterals by dropping the
 * more oblique edges. That halves the new vertices, and spares a seam's long diagonal from being cut.
 * The new vertices are added to `mesh`, whose triangles are left as they were.
 */
export function sliceCells(mesh: Triangulation, levels: LayerLevels): Mesh {
  const cuts = cutEdges(mesh, levels);
  const droppedEdge = pairTriangles(mesh, cuts);
  const isDropped = (edge: number): boolean => droppedEdge[triangleOf(edge)] === edge;

  const { x, y, origin, twin } = mesh;
  const inner: number[][] = [];
  cuts.forEach(({ fractions }, edge) => {
    if (twin[edge] !== NONE && twin[edge] < edge) inner.push(inner[twin[edge]].toReversed());
    else if (isDropped(edge)) inner.push([]);
    else {
      const [a, b] = [origin[edge], mesh.end(edge)];
      inner.push(fractions.map((s) => mesh.addVertex(x[a] + s * (x[b] - x[a]), y[a] + s * (y[b] - y[a]))));
      mesh.requireRoom(x.length - 2);
    }
  });

  const cells: number[] = [];
  const cellRegion: number[] = [];
  mesh.region.forEach((region, triangle) => {
    const dropped = droppedEdge[triangle];
    if (dropped !== NONE && twin[dropped] < dropped) return;
    const sides =
      dropped === NONE
        ? [3 * triangle, 3 * triangle + 1, 3 * triangle + 2]
        : [next(dropped), previous(dropped), next(twin[dropped]), previous(twin[dropped])];
    const level = (px: number, py: number): number => {
      const value = levels.at(px, py, region);
      return value === Infinity ? 0 : value;
    };
    const outline = sides.flatMap((edge, i) =>
      [origin[edge], ...inner[edge]].map((vertex, k) => ({
        vertex,
        level: level(x[vertex], y[vertex]),
        sides: (1 << i) | (k === 0 ? 1 << ((i + sides.length - 1) % sides.length) : 0),
      })),
    );
    clipEars(mesh, outline, level, cells);
    while (3 * cellRegion.length < cells.length) cellRegion.push(region);
    mesh.requireRoom(cellRegion.length);
  });

  const facets: number[] = [];
  const facetSegment: number[] = [];
  for (const edge of mesh.segmentEdges()) {
    const chain = [origin[edge], ...inner[edge], mesh.end(edge)];
    for (let i = 1; i < chain.length; i++) {
      facets.push(chain[i - 1], chain[i]);
      facetSegment.push(mesh.segment[edge]);
    }
  }
  return {
    ...mesh.toMesh(),
    cells: new Int32Array(cells),
    cellRegion: new Int32Array(cellRegion),
    facets: new Int32Array(facets),
    facetSegment: new Int32Array(facetSegment),
  };
}

/** The cuts on each directed edge. Between two regions, the one that wants more has its way. */
function cutEdges(mesh: Triangulation, levels: LayerLevels): Cuts[] {
  const reversed = (cuts: Cuts): Cuts => ({ ...cuts, fractions: cuts.fractions.map((s) => 1 - s).reverse() });
  const cuts: Cuts[] = [];
  mesh.twin.forEach((twin, edge) => {
    if (twin !== NONE && twin < edge) {
      cuts.push(reversed(cuts[twin]));
      return;
    }
    const own = levels.cutsOf(edge);
    const other = twin !== NONE && mesh.segment[edge] !== NONE ? levels.cutsOf(twin) : own;
    cuts.push(other.fractions.length > own.fractions.length ? reversed(other) : own);
  });
  return cuts;
}

/** For each triangle, the edge dropped to join it to a neighbour, or NONE. */
function pairTriangles(mesh: Triangulation, cuts: Cuts[]): Int32Array {
  const { x, y, twin } = mesh;
  const hasSteepSide = (edge: number): boolean =>
    Math.max(cuts[next(edge)].steepness, cuts[previous(edge)].steepness) >=
    Math.min(cuts[edge].steepness, STEEP_ENOUGH);
  const leavesConvexCorner = (edge: number): boolean => {
    const [corner, before, after] = [mesh.origin[edge], mesh.apex(edge), mesh.apex(twin[edge])];
    return (
      mesh.side(before, corner, x[after], y[after]) > 0 &&
      mesh.cosineAt(x[corner], y[corner], before, after) > WIDEST_CORNER_COSINE
    );
  };
  const candidates = [...cuts.keys()]
    .filter((edge) => edge < twin[edge] && mesh.segment[edge] === NONE && cuts[edge].fractions.length > 0)
    .filter((edge) => [edge, twin[edge]].every((e) => hasSteepSide(e) && leavesConvexCorner(e)))
    .sort((a, b) => cuts[a].steepness - cuts[b].steepness);

  const dropped = new Int32Array(mesh.region.length).fill(NONE);
  for (const edge of candidates) {
    const [own, other] = [triangleOf(edge), triangleOf(twin[edge])];
    if (dropped[own] !== NONE || dropped[other] !== NONE) continue;
    dropped[own] = edge;
    dropped[other] = twin[edge];
  }
  return dropped;
}

/**
 * Whether cutting off a thin ear lays its diagonal the wrong way for its level. Diagonals that all lean one way
 * carry pressure sideways, an error of the first order; taking turns cancels it.
 */
function breaksZigzag(
  mesh: Triangulation,
  before: OutlinePoint,
  ear: OutlinePoint,
  after: OutlinePoint,
): boolean {
  const [low, high] = before.level < after.level ? [before, after] : [after, before];
  const shortest = Math.min(mesh.distance(ear.vertex, low.vertex), mesh.distance(ear.vertex, high.vertex));
  if (high.level - low.level < 0.5 || mesh.distance(low.vertex, high.vertex) < THIN * shortest) return false;
  // Any direction that no face is likely to be square to tells the two leans apart.
  const lean = mesh.x[high.vertex] - mesh.x[low.vertex] + 0.4 * (mesh.y[high.vertex] - mesh.y[low.vertex]);
  return lean > 0 !== (Math.round(low.level) % 2 === 0);
}

/** Triangulates a convex polygon, always cutting off the corner whose new edge best follows a level. */
function clipEars(
  mesh: Triangulation,
  outline: OutlinePoint[],
  level: (x: number, y: number) => number,
  cells: number[],
): void {
  const { x, y } = mesh;
  const around = (i: number): OutlinePoint => outline[(i + outline.length) % outline.length];
  while (outline.length > 3) {
    let best = 0;
    let leastCost = Infinity;
    for (let i = 0; i < outline.length; i++) {
      const before = around(i - 1);
      const after = around(i + 1);
      if (before.sides & after.sides) continue;
      const [a, b, c] = [before.vertex, outline[i].vertex, after.vertex];
      const middle = level((x[a] + x[c]) / 2, (y[a] + y[c]) / 2);
      const climb = Math.abs(middle - before.level) + Math.abs(after.level - middle);
      const crooked = breaksZigzag(mesh, before, outline[i], after) ? ZIGZAG_COST : 0;
      const cost = climb + crooked - 0.2 * mesh.largestAngleCosine(a, b, c);
      if (cost >= leastCost) continue;
      best = i;
      leastCost = cost;
    }
    cells.push(around(best - 1).vertex, outline[best].vertex, around(best + 1).vertex);
    outline.splice(best, 1);
  }
  cells.push(...outline.map((point) => point.vertex));
}
