/** The site in plan. A section is a block 1 m wide in which nothing varies along y. */
import { subdivide } from './arrays';
import type { Outline, Preload } from './preload';
import { depthOf } from './slices';
import type { Grid } from './smoother';

/** A bilinear function in plan. An axis along which it is constant has one node. */
export interface Sheet {
  nodes: Grid;
  values: Float64Array;
}

export interface Plan {
  lengths: number[];
  /** The least length over which stresses change much, m. */
  scale: number;
  loads: Sheet[];
  /** Where pore pressure is followed. They crowd at the edges of the loads, and are double at those of the drains. */
  nodes: Grid;
  /** For each node: the area that it stands for, m², and whether it has drains. */
  areas: Float64Array;
  treated: Float64Array;
  isTreated(x: number, y: number): boolean;
}

/** Where two slopes meet at a hip, each is cut into so many strips. */
const STRIPS = 16;

export function overGrid([xs, ys]: Grid, of: (i: number, j: number) => number): Float64Array {
  return new Float64Array(xs.length * ys.length).map((_, k) => of(k % xs.length, Math.floor(k / xs.length)));
}

/** The outline from one side of the site to the other, or one point if it is level. */
function clip(outline: Outline, length: number): Outline {
  const [first, last] = [outline[0][0], outline[outline.length - 1][0]];
  const whole: Outline = [
    [Math.min(first, 0) - 1, 0],
    [first, 0],
    ...outline,
    [last, 0],
    [Math.max(last, length) + 1, 0],
  ];
  const margin = 1e-9 * length;
  const factorAt = (x: number): number => {
    const next = whole.findIndex(([at]) => at > x);
    const [[from, a], [to, b]] = [whole[next - 1], whole[next]];
    return a + ((b - a) * (x - from)) / (to - from);
  };
  const inner = whole.filter(([at]) => at > margin && at < length - margin);
  const points: Outline = [[0, factorAt(margin)], ...inner, [length, factorAt(length - margin)]];
  if (points.every(([, factor]) => factor === points[0][1])) return [points[0]];
  return points.filter(([at, factor], i) => at !== points[i - 1]?.[0] || factor !== points[i - 1][1]);
}

function sheetOf(outlines: Outline[], fineness: number): Sheet {
  const strips = outlines.every((outline) => outline.length > 1) ? Math.ceil(STRIPS * fineness) : 1;
  const [alongX, alongY] = outlines.map((outline) =>
    outline.flatMap(([to, b], i): Outline => {
      const [from, a] = outline[i - 1] ?? [to, b];
      const count = to > from ? Math.max(1, Math.ceil(strips * Math.min(1, Math.abs(b - a)))) : 1;
      return Array.from({ length: count }, (_, k) => [
        from + ((to - from) * (k + 1)) / count,
        a + ((b - a) * (k + 1)) / count,
      ]);
    }),
  );
  const nodes = [alongX, alongY].map((outline) => outline.map(([at]) => at));
  return { nodes, values: overGrid(nodes, (i, j) => Math.min(alongX[i][1], alongY[j][1])) };
}

/** The width of the part that carries load, m. */
function widthOf(outline: Outline): number {
  const loaded = outline.filter((_, i) => [i - 1, i, i + 1].some((k) => outline[k]?.[1]));
  return loaded.length > 1 ? loaded[loaded.length - 1][0] - loaded[0][0] : Infinity;
}

function nodesAlong(
  length: number,
  outlines: Outline[],
  span: number[],
  scale: number,
  fineness: number,
): { at: number; treated: boolean }[] {
  const margin = 1e-9 * length;
  const borders = span.filter((at) => at > margin && at < length - margin);
  const edges = [
    ...borders.map((at) => ({ at, size: scale / 6 })),
    ...outlines.flatMap((outline) =>
      outline.map(([at], i) => ({ at, size: scale / (at === outline[i + 1]?.[0] ? 40 : 10) })),
    ),
  ];
  if (edges.length === 0) return [{ at: length / 2, treated: span.length > 0 }];
  const inner = edges.filter(({ at }) => at > 0 && at < length);
  const size = (x: number): number =>
    Math.min(length / 8, ...inner.map((edge) => edge.size + 0.25 * Math.abs(x - edge.at))) / fineness;
  const stops = [0, ...inner.map(({ at }) => at), length]
    .sort((a, b) => a - b)
    .filter((at, i, all) => i === 0 || at - all[i - 1] > margin);
  return stops.slice(1).flatMap((to, i) => {
    const from = stops[i];
    const treated = (from + to) / 2 > span[0] && (from + to) / 2 < span[1];
    const opens = i === 0 || borders.some((at) => Math.abs(at - from) <= margin);
    return [...(opens ? [from] : []), ...subdivide(from, to, size, 2)].map((at) => ({ at, treated }));
  });
}

export function planOf({ plan, layers, surcharges, treatment }: Preload, fineness: number): Plan {
  const lengths = [plan[0], plan[1] ?? 1];
  const outlines = surcharges.map(({ outlines: [x, y] }) => {
    // A section's factor may pass 1, and must not be capped by that along y.
    const level = Math.max(...x.map(([, factor]) => factor));
    return [clip(x, lengths[0]), y ? clip(y, lengths[1]) : ([[0, level]] satisfies Outline)];
  });
  const spans = lengths.map((length, axis) => (treatment ? (treatment.spans[axis] ?? [0, length]) : []));
  const scale = Math.min(depthOf(layers), ...outlines.flat().map(widthOf));
  const [xs, ys] = lengths.map((length, axis) =>
    nodesAlong(
      length,
      outlines.map((pair) => pair[axis]).filter((outline) => outline.length > 1),
      spans[axis],
      scale,
      fineness,
    ),
  );
  const nodes = [xs, ys].map((along) => along.map(({ at }) => at));
  const [widths, depths] = nodes.map((along, axis) =>
    along.map((_, i) => ((along[i + 1] ?? lengths[axis]) - (along[i - 1] ?? 0)) / (along.length > 1 ? 2 : 1)),
  );
  const within = (at: number, axis: number): boolean =>
    at >= spans[axis][0] - 1e-9 * lengths[axis] && at <= spans[axis][1] + 1e-9 * lengths[axis];
  return {
    lengths,
    scale,
    loads: outlines.map((pair) => sheetOf(pair, fineness)),
    nodes,
    areas: overGrid(nodes, (i, j) => widths[i] * depths[j]),
    treated: overGrid(nodes, (i, j) => Number(xs[i].treated && ys[j].treated)),
    isTreated: (x, y) => within(x, 0) && within(y, 1),
  };
}
