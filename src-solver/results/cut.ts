import { CellGeometry } from '../fem/cell-geometry';
import { nodesPerCell } from './quadratic';
import type { ResultReader } from './reader';
import type { FieldName } from './fields';
import { nodeAt, NODES, SIDE_CORNERS, skySides } from './sides';
import type { Frame, ResultMesh } from './types';

/** The part of a line that lies in one cell. Its ends are distances along the line, m, and barycentric places. */
export interface Piece {
  cell: number;
  from: number;
  to: number;
  start: number[];
  end: number[];
}

/** A stretch of a line within one region. */
export interface Stretch {
  region: number;
  from: number;
  to: number;
}

/** Parts into which a piece is divided, so that a quadratic field looks smooth. */
const PARTS = 4;
/** As a share of the model's size: lengths below this are rounding. */
const ROUNDING = 1e-10;

function corners({ nodes, cells }: ResultMesh, cell: number): number[][] {
  const first = cell * nodesPerCell(2);
  return [0, 1, 2].map((i) => [nodes[2 * cells[first + i]], nodes[2 * cells[first + i] + 1]]);
}

function cross(a: number[], b: number[], c: number[]): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

function blend(start: number[], end: number[], share: number): number[] {
  return start.map((value, i) => value + share * (end[i] - value));
}

/** The least and greatest of each coordinate of a mesh, in the model's coordinates. */
export function meshBounds({ nodes, origin, vertexCount, dimension }: ResultMesh): {
  low: number[];
  high: number[];
} {
  const low = origin.map(() => Infinity);
  const high = origin.map(() => -Infinity);
  for (let k = 0; k < dimension * vertexCount; k++) {
    const axis = k % dimension;
    low[axis] = Math.min(low[axis], nodes[k] + origin[axis]);
    high[axis] = Math.max(high[axis], nodes[k] + origin[axis]);
  }
  return { low, high };
}

/** Where the straight line through `a` and `b` meets a triangle's outline, as distances from `a`. */
function crossings(
  triangle: number[][],
  a: number[],
  b: number[],
  rounding: number,
): { distance: number; place: number[] }[] {
  const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
  const aside = triangle.map((p) => cross(a, b, p) / length).map((d) => (Math.abs(d) < rounding ? 0 : d));
  const along = triangle.map((p) => ((p[0] - a[0]) * (b[0] - a[0]) + (p[1] - a[1]) * (b[1] - a[1])) / length);
  const found = [];
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    if (aside[i] !== 0 && aside[i] * aside[j] >= 0) continue;
    const share = aside[i] === 0 ? 0 : aside[i] / (aside[i] - aside[j]);
    const place = [0, 0, 0];
    place[i] = 1 - share;
    place[j] = share;
    found.push({ distance: along[i] + share * (along[j] - along[i]), place });
  }
  return found.sort((p, q) => p.distance - q.distance);
}

/** A line in the mesh's coordinates. Lengths below `rounding` are nothing, m. */
interface Course {
  a: number[];
  b: number[];
  length: number;
  rounding: number;
}

/** Of two pieces along the same stretch, that of less `height` is kept. */
type Candidate = Piece & { height: number };

function courseOf(mesh: ResultMesh, from: readonly number[], to: readonly number[]): Course {
  const [a, b] = [from, to].map((point) => point.map((x, axis) => x - mesh.origin[axis]));
  const { low, high } = meshBounds(mesh);
  const apart = (p: number[], q: number[]): number => Math.hypot(...p.map((x, axis) => q[axis] - x));
  // Coordinates on a national grid lose figures when the origin is taken off.
  const rounding = ROUNDING * apart(low, high) + 4 * Number.EPSILON * Math.hypot(...mesh.origin);
  return { a, b, length: apart(a, b), rounding };
}

function throughTriangle(
  cell: number,
  triangle: number[][],
  { a, b, length, rounding }: Course,
): Candidate[] {
  const [enter, leave] = crossings(triangle, a, b, rounding);
  if (!leave) return [];
  const [near, far] = [Math.max(enter.distance, 0), Math.min(leave.distance, length)];
  if (far - near <= rounding) return [];
  const [start, end] = [near, far].map((distance) =>
    blend(enter.place, leave.place, (distance - enter.distance) / (leave.distance - enter.distance)),
  );
  const side = triangle.reduce((sum, corner) => sum + cross(a, b, corner), 0);
  return [{ cell, from: near, to: far, start, end, height: b[0] < a[0] ? -side : side }];
}

function throughTetrahedron(
  cell: number,
  geometry: CellGeometry,
  { a, b, length, rounding }: Course,
): Candidate[] {
  geometry.moveTo(cell);
  let [near, far] = [0, 1];
  for (let i = 0; i < 4; i++) {
    // How far inside this side each end lies.
    const height = geometry.height(i);
    const first = geometry.barycentric(a, i) * height;
    const last = geometry.barycentric(b, i) * height;
    if (Math.min(first, last) > -rounding) continue;
    if (Math.max(first, last) < rounding) return [];
    if (first < last) near = Math.max(near, first / (first - last));
    else far = Math.min(far, first / (first - last));
  }
  if ((far - near) * length <= rounding) return [];
  const [start, end] = [near, far].map((share) =>
    [0, 1, 2, 3].map((i) => geometry.barycentric(blend(a, b, share), i)),
  );
  const height = [0, 1, 2, 3].reduce((sum, i) => sum + geometry.corners[3 * i + 2], 0);
  return [{ cell, from: near * length, to: far * length, start, end, height }];
}

function inOrder(found: Candidate[], { rounding }: Course): Piece[] {
  found.sort((p, q) => (Math.abs(p.from - q.from) > rounding ? p.from - q.from : p.height - q.height));
  const pieces: Piece[] = [];
  for (const piece of found) {
    const reached = pieces.at(-1)?.to ?? -Infinity;
    if (piece.to <= reached + rounding) continue;
    pieces.push({ ...piece, from: piece.from - reached <= 4 * rounding ? reached : piece.from });
  }
  return pieces;
}

/**
 * Cuts a line, in the model's coordinates, with the cells of a mesh, so that no cell is missed however thin.
 * The pieces come in order. A line along the border of two layers belongs to the lower, as a point there does.
 * `present`, if given, says for each region whether to cut it.
 */
export function cutLine(
  mesh: ResultMesh,
  from: readonly number[],
  to: readonly number[],
  present?: boolean[],
): Piece[] {
  const course = courseOf(mesh, from, to);
  if (from.length !== mesh.dimension || !(course.length > course.rounding)) return [];
  const geometry = mesh.dimension === 3 ? new CellGeometry(3, mesh.nodes, mesh.cells, NODES) : null;
  const found: Candidate[] = [];
  mesh.cellRegion.forEach((region, cell) => {
    if (present && !present[region]) return;
    found.push(
      ...(geometry
        ? throughTetrahedron(cell, geometry, course)
        : throughTriangle(cell, corners(mesh, cell), course)),
    );
  });
  return inOrder(found, course);
}

/** The ground surface of a 3D mesh under a line in plan, from [x, y] to [x, y]. Distances are in plan. */
export function cutSurfaceAlong(
  mesh: ResultMesh,
  from: readonly number[],
  to: readonly number[],
  present?: boolean[],
): Piece[] {
  const course = courseOf(mesh, from, to);
  if (!(course.length > course.rounding)) return [];
  const found = skySides(mesh, present).flatMap(({ cell, opposite }) => {
    const triangle = SIDE_CORNERS[opposite].map((corner) => nodeAt(mesh, cell, corner));
    return throughTriangle(cell, triangle, course).map((piece) => ({
      ...piece,
      start: piece.start.toSpliced(opposite, 0, 0),
      end: piece.end.toSpliced(opposite, 0, 0),
    }));
  });
  return inOrder(found, course);
}

/** The ground surface of a 2D mesh, left to right: its outline where open to the sky. Distances are x. */
export function cutSurface(mesh: ResultMesh, present?: boolean[]): Piece[] {
  const outline = new Map<number, { cell: number; side: number }>();
  for (let cell = 0; cell < mesh.cellRegion.length; cell++) {
    if (present && !present[mesh.cellRegion[cell]]) continue;
    for (let side = 0; side < 3; side++) {
      const middle = mesh.cells[cell * nodesPerCell(2) + 3 + side];
      if (!outline.delete(middle)) outline.set(middle, { cell, side });
    }
  }
  const edges = [...outline.values()].flatMap(({ cell, side }) => {
    const triangle = corners(mesh, cell);
    const [i, j] = [side, (side + 1) % 3].sort((p, q) => triangle[p][0] - triangle[q][0]);
    const [left, right] = [triangle[i], triangle[j]];
    if (right[0] - left[0] <= 1e-6 * Math.abs(right[1] - left[1])) return [];
    return [{ cell, i, j, left, right, facesUp: cross(left, right, triangle[3 - i - j]) < 0 }];
  });
  const undersides = edges.filter(({ facesUp }) => !facesUp);
  const covered = (point: number[]): boolean =>
    undersides.some(
      ({ left, right }) => left[0] <= point[0] && point[0] <= right[0] && cross(left, right, point) < 0,
    );
  const corner = (index: number): number[] => [0, 1, 2].map((k) => Number(k === index));
  return edges
    .filter(({ facesUp, left, right }) => facesUp && !covered(blend(left, right, 0.5)))
    .map(({ cell, i, j, left, right }) => ({
      cell,
      from: left[0] + mesh.origin[0],
      to: right[0] + mesh.origin[0],
      start: corner(i),
      end: corner(j),
    }))
    .sort((p, q) => p.from - q.from);
}

export function stretches({ cellRegion }: ResultMesh, pieces: Piece[]): Stretch[] {
  const found: Stretch[] = [];
  for (const { cell, from, to } of pieces) {
    const last = found.at(-1);
    if (last?.region === cellRegion[cell] && last.to === from) last.to = to;
    else found.push({ region: cellRegion[cell], from, to });
  }
  return found;
}

/** Distance and value along a cut. A border of regions has a value for each side, and a gap has a null. */
export function valuesAlong(
  reader: ResultReader,
  frame: Frame,
  field: FieldName,
  pieces: Piece[],
): [number, number | null][] {
  const { cellRegion, cells, dimension } = reader.head.mesh;
  const vertices = (cell: number): Int32Array =>
    cells.subarray(cell * nodesPerCell(dimension)).subarray(0, dimension + 1);
  // At a step in the ground surface, two cells meet in x without touching.
  const sharesCorner = (a: number, b: number): boolean => vertices(a).some((v) => vertices(b).includes(v));
  const points: [number, number | null][] = [];
  pieces.forEach(({ cell, from, to, start, end }, index) => {
    const before: Piece | undefined = pieces[index - 1];
    const joined = before?.to === from;
    if (before && !joined) points.push([(before.to + from) / 2, null]);
    const continues =
      joined && cellRegion[before.cell] === cellRegion[cell] && sharesCorner(before.cell, cell);
    for (let part = continues ? 1 : 0; part <= PARTS; part++) {
      const value = reader.valueIn(frame, field, { cell, barycentric: blend(start, end, part / PARTS) });
      points.push([
        part === PARTS ? to : from + ((to - from) * part) / PARTS,
        Number.isNaN(value) ? null : value,
      ]);
    }
  });
  return points;
}
