/** A graded grid on which to show a semi-analytical solution. No result is computed from it. */
import type { Preload } from '../../drains/semi-analytical/preload';
import { SIMPLEX_EDGES } from '../../mesh/topology';
import type { ResultMesh } from '../../results/types';

export interface DisplayMesh {
  mesh: ResultMesh;
  /** For each axis, the rising coordinates of the grid lines, and the same with those halfway between them, m. */
  lines: number[][];
  stations: number[][];
  /** For each node, its index in the grid of stations, where the first axis runs fastest. */
  gridIndex: Int32Array;
}

/** By dimension: cells across the depth, the smallest cell over the depth, and the growth of cells with distance. */
const GRADING = {
  2: { layers: 20, finest: 0.04, growth: 0.25, most: 70 },
  3: { layers: 8, finest: 0.15, growth: 0.6, most: 16 },
};
/** The cell at a drained face or at the drains' tips, over the usual height. */
const AT_FRONT = 0.15;
/** Pore pressure jumps at the edge of the drains, which cells this share of the finest show as a steep slope. */
const AT_EDGE = 0.1;

/** Lines through each of `fixed`, with cells of about `sizeAt` between them. */
function gradedLines(fixed: number[], sizeAt: (at: number) => number): number[] {
  const sorted = fixed.toSorted((a, b) => a - b);
  const span = sorted[sorted.length - 1];
  const stops = sorted.filter((at, i) => i === 0 || at - sorted[i - 1] > 1e-7 * span);
  return stops.flatMap((to, i) => {
    if (i === 0) return [to];
    // Four short steps to a cell trace how the size varies.
    const steps = [stops[i - 1]];
    for (let at = steps[0]; at < to;) steps.push((at = Math.min(to, at + sizeAt(at) / 4)));
    const count = Math.max(1, Math.round((steps.length - 1) / 4));
    return Array.from({ length: count }, (_, k) => steps[Math.round(((k + 1) * (steps.length - 1)) / count)]);
  });
}

function distanceTo(places: number[], at: number): number {
  return places.reduce((least, place) => Math.min(least, Math.abs(place - at)), Infinity);
}

function linesInPlan(preload: Preload, axis: number, height: number): number[] {
  const { plan, surcharges, treatment } = preload;
  const { finest, growth, most } = GRADING[plan.length === 1 ? 2 : 3];
  const inside = (at: number): boolean => at > 0 && at < plan[axis];
  const edges = (treatment?.spans[axis] ?? []).filter(inside);
  const all = [...new Set(surcharges.flatMap(({ outlines }) => outlines[axis].map(([at]) => at)))].filter(
    inside,
  );
  const bends = all.filter((_, i) => i % Math.ceil((3 * all.length) / most) === 0);
  const features = [...edges, ...bends];
  const gaps = features.map((at) => distanceTo([0, plan[axis], ...features.filter((x) => x !== at)], at));
  const least = finest * Math.min(height, plan[axis], 2 * Math.max(...gaps, 0) || Infinity);
  const beside = edges.flatMap((at) => [at - AT_EDGE * least, at + AT_EDGE * least]).filter(inside);
  const fixed = [0, plan[axis], ...beside, ...bends.filter((at) => distanceTo(edges, at) > least / 2)];
  for (let scale = 1; ; scale *= 1.2) {
    const lines = gradedLines(
      fixed,
      (at) => scale * Math.min(plan[axis] / 4, least + growth * distanceTo(features, at)),
    );
    if (lines.length <= Math.max(most, fixed.length)) return lines;
  }
}

/** `bases` are the heights of the layers' undersides. */
function linesInHeight({ plan, drained, treatment }: Preload, bases: number[], height: number): number[] {
  const { layers, growth } = GRADING[plan.length === 1 ? 2 : 3];
  const tips = treatment && treatment.depth < height * (1 - 1e-9) ? [height - treatment.depth] : [];
  const fronts = [height, ...tips, ...(drained.base ? [0] : [])];
  const usual = height / layers;
  return gradedLines([height, ...bases, ...tips], (at) =>
    Math.min(usual, AT_FRONT * usual + growth * distanceTo(fronts, at)),
  );
}

/** Kuhn's simplices of a box, each as the order in which it steps along the axes, and whether it is left-handed. */
const PATHS: Record<2 | 3, [axes: number[], isTurned: boolean][]> = {
  2: [
    [[0, 1], false],
    [[1, 0], true],
  ],
  3: [
    [[0, 1, 2], false],
    [[1, 2, 0], false],
    [[2, 0, 1], false],
    [[0, 2, 1], true],
    [[1, 0, 2], true],
    [[2, 1, 0], true],
  ],
};

/** Every way of taking one index below each count, with the first running fastest. */
function indicesBelow(counts: number[]): number[][] {
  return counts.reduce<number[][]>(
    (known, count) => Array.from({ length: count }, (_, i) => known.map((each) => [...each, i])).flat(),
    [[]],
  );
}

export function displayMesh(preload: Preload, origin: number[]): DisplayMesh {
  const { plan, layers } = preload;
  const dimension = plan.length === 1 ? 2 : 3;
  const bases = layers.map((_, i) => layers.slice(i + 1).reduce((sum, layer) => sum + layer.thickness, 0));
  const height = bases[0] + layers[0].thickness;
  const lines = [
    ...plan.map((_, axis) => linesInPlan(preload, axis, height)),
    linesInHeight(preload, bases, height),
  ];
  const stations = lines.map((along) =>
    along.flatMap((at, i) => (i === 0 ? [at] : [(along[i - 1] + at) / 2, at])),
  );

  const everyPlace = indicesBelow(stations.map(({ length }) => length));
  const isVertex = (place: number[]): boolean => place.every((index) => index % 2 === 0);
  const vertices = everyPlace.filter(isVertex);
  const places = [...vertices, ...everyPlace.filter((place) => !isVertex(place))];
  const keyOf = (place: number[]): number =>
    place.reduceRight((key, index, axis) => key * stations[axis].length + index, 0);
  const nodeOf = new Int32Array(places.length);
  places.forEach((place, node) => (nodeOf[keyOf(place)] = node));

  const cells: number[] = [];
  const cellRegion: number[] = [];
  for (const box of indicesBelow(lines.map(({ length }) => length - 1))) {
    const middle = stations[dimension - 1][2 * box[dimension - 1] + 1];
    const { region } = layers[bases.findIndex((base) => base < middle)];
    for (const [axes, isTurned] of PATHS[dimension]) {
      const corners = [box.map((index) => 2 * index)];
      axes.forEach((axis, k) => corners.push(corners[k].with(axis, corners[k][axis] + 2)));
      if (isTurned) [corners[0], corners[1]] = [corners[1], corners[0]];
      const middles = SIMPLEX_EDGES[dimension].map(([a, b]) =>
        corners[a].map((index, axis) => (index + corners[b][axis]) / 2),
      );
      for (const place of [...corners, ...middles]) cells.push(nodeOf[keyOf(place)]);
      cellRegion.push(region);
    }
  }
  return {
    mesh: {
      dimension,
      origin,
      nodes: Float64Array.from(places.flatMap((place) => place.map((index, axis) => stations[axis][index]))),
      vertexCount: vertices.length,
      cells: Int32Array.from(cells),
      cellRegion: Int32Array.from(cellRegion),
    },
    lines,
    stations,
    gridIndex: Int32Array.from(places, keyOf),
  };
}
