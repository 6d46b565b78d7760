import { listAt, valueAt } from '../../../src-solver/model/raw';
import type { Point } from '../../../src-solver/model/section-types';
import { quantityAt, type Edge } from './items';
import type { LoadBlock } from './load-blocks';

/** From the model's coordinates to pixels. */
export type Projection = (point: Point) => Point;

/** Of the tallest stack of loads, px. */
export const LOAD_HEIGHT = 40;
const PLATE_THICKNESS = 6;
/** No screen reaches further than this from its corner, so symbols beyond it are left out, px. */
const SCREEN_REACH = 6000;

interface Ruler {
  length: number;
  /** The point so many pixels along the edge and so many out from the ground. */
  at(along: number, out: number): Point;
  /** Evenly spread distances along the edge. */
  stations(spacing: number): number[];
}

function rulerOn(edge: Edge, project: Projection): Ruler {
  const [[x0, y0], [x1, y1]] = edge.map(project);
  const length = Math.hypot(x1 - x0, y1 - y0) || 1;
  const [dx, dy] = [(x1 - x0) / length, (y1 - y0) / length];
  return {
    length,
    at: (along, out) => [x0 + along * dx - out * dy, y0 + along * dy + out * dx],
    stations(spacing) {
      const count = Math.round(length / spacing) || Number(length > spacing / 4);
      const [step, nearest] = [length / count, -x0 * dx - y0 * dy];
      const first = Math.max(Math.floor((nearest - SCREEN_REACH) / step), 0);
      const end = Math.min(Math.ceil((nearest + SCREEN_REACH) / step), count);
      return Array.from({ length: end - first }, (_, i) => (first + i + 0.5) * step);
    },
  };
}

/** An SVG path through points in pixels. */
export function through(points: Point[]): string {
  return points.map(([x, y], i) => `${i ? 'L' : 'M'}${x.toFixed(1)} ${y.toFixed(1)}`).join('');
}

export function edgesPath(edges: Edge[], project: Projection): string {
  return edges.map((edge) => through(edge.map(project))).join('');
}

function arrow(tail: Point, tip: Point): string {
  const length = Math.hypot(tip[0] - tail[0], tip[1] - tail[1]);
  if (length < 5) return '';
  const [dx, dy] = [(tip[0] - tail[0]) / length, (tip[1] - tail[1]) / length];
  const barb = (hand: number): Point => [tip[0] - 5 * dx + hand * dy, tip[1] - 5 * dy - hand * dx];
  return through([tail, tip]) + through([barb(2.5), tip, barb(-2.5)]);
}

/** In pixels: along the underside of a block, then back along its top. */
export function blockCorners(block: LoadBlock, project: Projection, height = LOAD_HEIGHT): Point[] {
  const { length, at } = rulerOn(block.edge, project);
  const out = (share: number): number => share * height + (block.rigid ? PLATE_THICKNESS : 0);
  const { low, high } = block;
  return [at(0, out(low[0])), at(length, out(low[1])), at(length, out(high[1])), at(0, out(high[0]))];
}

export function loadPaths(
  block: LoadBlock,
  project: Projection,
  height: number,
): { area: string; lines: string; plate: string } {
  const { length, at, stations } = rulerOn(block.edge, project);
  const corners = blockCorners(block, project, height);
  const lift = block.rigid ? PLATE_THICKNESS : 0;
  const arrows = stations(16).map((along) => {
    const [low, high] = [block.low, block.high].map(([first, last]) =>
      at(along, lift + height * (first + ((last - first) * along) / length)),
    );
    return block.pulls ? arrow(low, high) : arrow(high, low);
  });
  return {
    area: `${through(corners)}Z`,
    lines: through(corners.slice(2)) + arrows.join(''),
    plate: block.rigid ? `${through([at(0, 0), at(length, 0), at(length, lift), at(0, lift)])}Z` : '',
  };
}

function hatching({ at, stations }: Ruler): string {
  return stations(8)
    .map((along) => through([at(along + 3, 0), at(along - 3, 7)]))
    .join('');
}

function rollers({ length, at, stations }: Ruler): string {
  const wheels = stations(20).map((along) => {
    const [near, far] = [at(along, 1).join(' '), at(along, 7).join(' ')];
    return `M${near}A3 3 0 0 0 ${far}A3 3 0 0 0 ${near}`;
  });
  return through([at(0, 7.5), at(length, 7.5)]) + wheels.join('');
}

/** Arrows that stand outside the face and point along `direction`, which is in pixels. */
function arrows({ at, stations }: Ruler, [dx, dy]: Point): string {
  const scale = 7 / (Math.hypot(dx, dy) || Infinity);
  return stations(28)
    .map((along) => at(along, 10))
    .map(([x, y]) => arrow([x - dx * scale, y - dy * scale], [x + dx * scale, y + dy * scale]))
    .join('');
}

/** The symbols of a boundary as written. A path is empty where its condition does not apply. */
export function boundaryPaths(
  raw: unknown,
  edges: Edge[],
  project: Projection,
): { support: string; drained: string; moved: string; inflow: string } {
  const rulers = edges.map((edge) => rulerOn(edge, project));
  const each = (applies: boolean, symbol: (ruler: Ruler) => string): string =>
    applies ? rulers.map(symbol).join('') : '';
  const held = listAt(raw, ['fix']).length;
  const [x, y] = ['x', 'y'].map((axis) => quantityAt(raw, ['displacement', axis], 'length') ?? 0);
  const inflow = quantityAt(raw, ['inflow'], 'velocity') ?? 0;
  return {
    support: each(held > 0, held > 1 ? hatching : rollers),
    drained: valueAt(raw, ['excessPorePressure']) === undefined ? '' : edgesPath(edges, project),
    moved: each(
      valueAt(raw, ['displacement']) !== undefined,
      (ruler) => through([ruler.at(0, 2), ruler.at(ruler.length, 2)]) + arrows(ruler, [x, -y]),
    ),
    inflow: each(inflow !== 0, (ruler) => {
      const [from, to] = [ruler.at(0, Math.sign(inflow)), ruler.at(0, 0)];
      return arrows(ruler, [to[0] - from[0], to[1] - from[1]]);
    }),
  };
}
