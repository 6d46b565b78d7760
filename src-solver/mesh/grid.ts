import { InputError } from '../model/problems';
import { OUTSIDE, type Point, type Section, type Segment } from '../model/section-types';
import type { Mesh } from './mesh';

const UNCHANGED = -2;

/** Grid lines along one axis, and the line through each point of the section. */
interface Axis {
  lines: Float64Array;
  lineOfPoint: number[];
}

/**
 * A structured mesh of `counts` rectangles along the axes of the bounding box, each split from lower left
 * to upper right. The nearest grid line is moved onto each point of the section.
 */
export function gridMesh(section: Section, counts: number[]): Mesh {
  const [columns, rows] = counts;
  const [x, y] = [0, 1].map((axis) => fitAxis(section, axis, counts[axis]));
  const stride = columns + 1;
  const nodes = stride * (rows + 1);

  // The region entered on crossing, rightward, the upright or the diagonal that rises from each node.
  const pastUpright = new Int32Array(nodes).fill(UNCHANGED);
  const pastDiagonal = new Int32Array(nodes).fill(UNCHANGED);
  const facets: number[] = [];
  const facetSegment: number[] = [];
  section.segments.forEach((segment, s) => {
    const { start, across, up, steps } = traceSegment(section, segment, x, y);
    const step = across + up * stride;
    const entered = across === 0 ? pastUpright : pastDiagonal;
    for (let k = 0, node = start; k < steps; k++, node += step) {
      facets.push(node, node + step);
      facetSegment.push(s);
      if (up > 0) entered[node] = segment.right;
      if (up < 0) entered[node + step] = segment.left;
    }
  });

  const cells = new Int32Array(6 * columns * rows);
  const cellRegion = new Int32Array(2 * columns * rows);
  const used = new Uint8Array(nodes);
  let count = 0;
  const addCell = (a: number, b: number, c: number, region: number): void => {
    if (region === OUTSIDE) return;
    cells[3 * count] = a;
    cells[3 * count + 1] = b;
    cells[3 * count + 2] = c;
    used[a] = used[b] = used[c] = 1;
    cellRegion[count++] = region;
  };
  for (let row = 0; row < rows; row++) {
    let region = OUTSIDE;
    for (let node = row * stride; node < row * stride + columns; node++) {
      if (pastUpright[node] !== UNCHANGED) region = pastUpright[node];
      addCell(node, node + stride + 1, node + stride, region);
      if (pastDiagonal[node] !== UNCHANGED) region = pastDiagonal[node];
      addCell(node, node + 1, node + stride + 1, region);
    }
  }

  const vertexOfNode = new Int32Array(nodes);
  const vertices = new Float64Array(2 * nodes);
  let vertexCount = 0;
  for (let node = 0; node < nodes; node++) {
    if (!used[node]) continue;
    vertices[2 * vertexCount] = x.lines[node % stride];
    vertices[2 * vertexCount + 1] = y.lines[Math.floor(node / stride)];
    vertexOfNode[node] = vertexCount++;
  }
  for (let i = 0; i < 3 * count; i++) cells[i] = vertexOfNode[cells[i]];
  return {
    dimension: 2,
    vertices: vertices.slice(0, 2 * vertexCount),
    cells: cells.slice(0, 3 * count),
    cellRegion: cellRegion.slice(0, count),
    facets: Int32Array.from(facets, (node) => vertexOfNode[node]),
    facetSegment: Int32Array.from(facetSegment),
  };
}

export function fitAxis(section: Section, axis: number, count: number): Axis {
  const length = section.extent[axis];
  const lines = Float64Array.from({ length: count + 1 }, (_, i) => (length * i) / count);
  const pinned = new Uint8Array(count + 1);
  pinned[0] = pinned[count] = 1;
  const lineOfPoint = section.points.map((point) => {
    const position = point[axis];
    const below = Math.max(0, Math.min(count - 1, Math.floor((position / length) * count)));
    const nearest = Math.round((position / length) * count);
    for (const line of [below, below + 1]) {
      if (Math.abs(lines[line] - position) > section.tolerance) continue;
      pinned[line] = 1;
      return line;
    }
    if (pinned[nearest]) {
      throw misfit(section, point, `The grid has no line to spare for the point ${format(section, point)}`);
    }
    pinned[nearest] = 1;
    lines[nearest] = position;
    return nearest;
  });
  return { lines, lineOfPoint };
}

/** The run of grid nodes under a segment: its first node, and its direction and length in cells. */
function traceSegment(
  section: Section,
  { from, to }: Segment,
  x: Axis,
  y: Axis,
): { start: number; across: number; up: number; steps: number } {
  const [column, row] = [x.lineOfPoint[from], y.lineOfPoint[from]];
  const [columns, rows] = [x.lineOfPoint[to] - column, y.lineOfPoint[to] - row];
  const [across, up] = [Math.sign(columns), Math.sign(rows)];
  const steps = Math.max(Math.abs(columns), Math.abs(rows));
  const [a, b] = [section.points[from], section.points[to]];
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  let fits = steps > 0 && (columns === 0 || rows === 0 || columns === rows);
  for (let k = 1; fits && columns === rows && k < steps; k++) {
    const offset = dx * (y.lines[row + k * up] - a[1]) - dy * (x.lines[column + k * across] - a[0]);
    fits = Math.abs(offset) <= section.tolerance * Math.hypot(dx, dy);
  }
  if (!fits) {
    const edge = `The edge from ${format(section, a)} to ${format(section, b)}`;
    throw misfit(section, [a[0] + dx / 2, a[1] + dy / 2], `${edge} follows no grid line or diagonal`);
  }
  return { start: column + row * x.lines.length, across, up, steps };
}

function inModel({ origin }: Section, point: Point): number[] {
  return point.map((value, axis) => Number((value + origin[axis]).toFixed(6)));
}

function format(section: Section, point: Point): string {
  return `(${inModel(section, point).join(', ')})`;
}

function misfit(section: Section, point: Point, cause: string): InputError {
  const message = `${cause}. Leave the grid out to have the mesh made automatically, or change its counts.`;
  return new InputError([{ path: ['mesh', 'grid'], message, at: inModel(section, point) }]);
}
