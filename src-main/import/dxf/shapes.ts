/** The geometry of single entities, in the coordinates of the block or drawing that holds them. */
import type { DxfRecord } from './records';

export type Vector = [number, number, number];
export type Transform = (point: Vector) => Vector;

/** Arcs become chords of at most this angle, which lose 0.13 % of a circle's area. */
const CHORD_ANGLE = Math.PI / 36;
export const DEGREE = Math.PI / 180;

export function pointOf(record: DxfRecord, code = 10): Vector {
  return [record.number(code), record.number(code + 10), record.number(code + 20)];
}

function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

function unit([x, y, z]: Vector): Vector {
  const length = Math.hypot(x, y, z);
  return length > 0 ? [x / length, y / length, z / length] : [0, 0, 1];
}

/** From an entity's own plane, by the format's "arbitrary axis" rule. An extrusion along -z mirrors x. */
export function planeOf(record: DxfRecord): Transform {
  const n = unit([record.number(210), record.number(220), record.number(230, 1)]);
  const isNearZ = Math.abs(n[0]) < 1 / 64 && Math.abs(n[1]) < 1 / 64;
  const u = unit(cross(isNearZ ? [0, 1, 0] : [0, 0, 1], n));
  const v = cross(n, u);
  return ([x, y, z]) => [0, 1, 2].map((i) => x * u[i] + y * v[i] + z * n[i]) as Vector;
}

function arc([x, y, z]: Vector, radius: number, start: number, sweep: number): Vector[] {
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / CHORD_ANGLE - 1e-9));
  return Array.from({ length: count + 1 }, (_, i) => {
    const angle = start + (sweep * i) / count;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle), z];
  });
}

interface Vertex {
  at: Vector;
  /** The tangent of a quarter of the angle of the arc to the next vertex, anticlockwise. */
  bulge: number;
}

function* through(vertices: Vertex[], closed: boolean): Generator<Vector> {
  for (const [i, { at, bulge }] of vertices.entries()) {
    yield at;
    if (i === vertices.length - 1 && !closed) return;
    const next = vertices[(i + 1) % vertices.length].at;
    const [dx, dy] = [next[0] - at[0], next[1] - at[1]];
    if (Math.abs(bulge) > 1e-6 && (dx !== 0 || dy !== 0)) {
      const offset = (1 / bulge - bulge) / 4;
      const centre: Vector = [at[0] + dx / 2 - offset * dy, at[1] + dy / 2 + offset * dx, at[2]];
      const [rx, ry] = [at[0] - centre[0], at[1] - centre[1]];
      yield* arc(centre, Math.hypot(rx, ry), Math.atan2(ry, rx), 4 * Math.atan(bulge)).slice(1, -1);
    }
    if (i === vertices.length - 1) yield next;
  }
}

function lightVertices(record: DxfRecord): Vertex[] {
  const vertices: Vertex[] = [];
  const elevation = record.number(38);
  for (const group of record.groups) {
    const last = vertices.at(-1);
    if (group.code === 10) vertices.push({ at: [record.numberIn(group), 0, elevation], bulge: 0 });
    else if (last && group.code === 20) last.at[1] = record.numberIn(group);
    else if (last && group.code === 42) last.bulge = record.numberIn(group);
  }
  return vertices;
}

const FLAG = { closed: 1, spatial: 8, mesh: 16 | 64, splineFrame: 16 };
const unmoved: Transform = (point) => point;

/** An entity's points and the plane that they are in, or why it is skipped. */
export function shapeOf(record: DxfRecord): { points: Iterable<Vector>; plane: Transform } | string {
  switch (record.type) {
    case 'LINE':
      return { points: [pointOf(record), pointOf(record, 11)], plane: unmoved };
    case 'ARC':
    case 'CIRCLE': {
      const [start, end] = record.type === 'ARC' ? [record.number(50), record.number(51)] : [0, 360];
      const sweep = start === end ? 0 : (((end - start) % 360) + 360) % 360 || 360;
      const points = arc(pointOf(record), Math.max(record.number(40), 0), start * DEGREE, sweep * DEGREE);
      return { points: sweep === 360 ? points.with(-1, points[0]) : points, plane: planeOf(record) };
    }
    case 'LWPOLYLINE':
      return {
        points: through(lightVertices(record), Boolean(record.number(70) & FLAG.closed)),
        plane: planeOf(record),
      };
    case 'POLYLINE': {
      const flags = record.number(70);
      if (flags & FLAG.mesh) return 'a mesh, not a line';
      const isSpatial = Boolean(flags & FLAG.spatial);
      const vertices = record.vertices
        .filter((vertex) => !(vertex.number(70) & FLAG.splineFrame))
        .map((vertex): Vertex => ({
          at: [vertex.number(10), vertex.number(20), (isSpatial ? vertex : record).number(30)],
          bulge: vertex.number(42),
        }));
      return {
        points: through(vertices, Boolean(flags & FLAG.closed)),
        plane: isSpatial ? unmoved : planeOf(record),
      };
    }
    case 'SPLINE':
    case 'ELLIPSE':
      return 'not read; convert it to a polyline if it bounds soil';
    default:
      return 'not a line, arc or polyline';
  }
}
