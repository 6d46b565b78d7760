/** A prism needs its horizons in one order at all its corners. This is what is done where two cross. */
import { GROUND, type Solids } from '../block-types';
import type { Point } from '../section-types';
import { between, distance } from '../section/plane';
import { nextEdge } from '../section/triangles';
import { ringCovers } from './areas';
import type { Line } from './plan';

const MOST_PASSES = 30;
/** Horizons that part faster than this, in metres for each metre, get a line in the plan where they cross. */
const STEEP = 0.1;

/** A vertical: the height of each horizon, and whether it bounds anything there. */
interface Column {
  heights: Float64Array;
  inUse: boolean[];
}

function columnsAt({ horizons, regions, zones, tolerance }: Solids, points: Point[]): Column[] {
  const solids = [...regions, ...zones];
  // A horizon of no solid is that of a load or a boundary.
  const unowned = horizons.map((_, k) => solids.every(({ bottom, top }) => bottom !== k && top !== k));
  return points.map((point) => {
    const inUse = [...unowned];
    for (const { bottom, top } of solids.filter((solid) => ringCovers(solid.ring, point, tolerance)))
      for (const horizon of [bottom, top]) if (horizon !== GROUND) inUse[horizon] = true;
    const heights = new Float64Array(horizons.length);
    horizons.forEach((horizon, k) => {
      const height = horizon(point);
      heights[k] = heights.subarray(0, k).find((other) => Math.abs(other - height) <= tolerance) ?? height;
    });
    return { heights, inUse };
  });
}

/** The lines along which two horizons cross steeply, as a pit's side does a layer. */
export function crossingLines(solids: Solids, points: Point[], triangles: Int32Array): Line[] {
  const columns = columnsAt(solids, points);
  const lines: Line[] = [];
  for (let first = 0; first < triangles.length; first += 3) {
    const corners = [...triangles.subarray(first, first + 3)];
    const used = [...solids.horizons.keys()].filter((k) =>
      corners.every((corner) => columns[corner].inUse[k]),
    );
    for (const [i, j] of used.flatMap((later, k) => used.slice(0, k).map((earlier) => [earlier, later]))) {
      const gaps = corners.map((corner) => columns[corner].heights[j] - columns[corner].heights[i]);
      if (Math.min(...gaps) >= 0 || Math.max(...gaps) <= 0) continue;
      let isSteep = false;
      const ends = corners.flatMap((corner, k) => {
        const [from, to, gap, nextGap] = [
          points[corner],
          points[corners[(k + 1) % 3]],
          gaps[k],
          gaps[(k + 1) % 3],
        ];
        isSteep ||= Math.abs(gap - nextGap) > STEEP * distance(from, to);
        return gap === 0 ? [from] : gap * nextGap < 0 ? [between(from, to, gap / (gap - nextGap))] : [];
      });
      if (isSteep) lines.push([ends[0], ends[1]]);
    }
  }
  return lines;
}

/** The height of each horizon at each point, with those that cross along an edge made to meet at one end of it. */
export function heightsAt(solids: Solids, points: Point[], triangles: Int32Array): Float64Array[] {
  const columns = columnsAt(solids, points);
  const count = solids.horizons.length;
  for (let pass = 0, moved = true; moved && pass < MOST_PASSES; pass++) {
    moved = false;
    for (let edge = 0; edge < triangles.length; edge++) {
      const a = columns[triangles[edge]];
      const b = columns[triangles[nextEdge(edge)]];
      for (let later = 1; later < count; later++) {
        for (let earlier = 0; earlier < later; earlier++) {
          if ((a.heights[later] - a.heights[earlier]) * (b.heights[later] - b.heights[earlier]) >= 0)
            continue;
          uncross(a, b, earlier, later);
          moved = true;
        }
      }
    }
  }
  return columns.map(({ heights }) => heights);
}

/** One that bounds nothing gives way, upward if it can so that the moves come to an end; or else the later one. */
function uncross(a: Column, b: Column, earlier: number, later: number): void {
  const gap = ({ heights }: Column): number => Math.abs(heights[later] - heights[earlier]);
  const moves = (gap(a) < gap(b) ? [a, b] : [b, a]).flatMap((column) => [
    { column, from: later, to: earlier },
    { column, from: earlier, to: later },
  ]);
  const free = moves.filter(({ column, from }) => !column.inUse[from]);
  const { column, from, to } =
    free.find((move) => move.column.heights[move.to] > move.column.heights[move.from]) ?? free[0] ?? moves[0];
  column.heights[from] = column.heights[to];
}
