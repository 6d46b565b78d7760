import type { Borehole, Extent, Region } from './schema';

/** A layer in a borehole, by its levels. */
export interface Stratum {
  material: string;
  top: number;
  base: number;
}

export interface Log {
  x: number;
  level: number;
  strata: Stratum[];
}

/** A body of soil where it passes one x. */
type Station = [x: number, top: number, base: number];

interface Body {
  material: string;
  stations: Station[];
}

/** Boreholes closer than this are at one place, m. */
export const CLOSEST_BOREHOLES = 1e-3;

/** Drops the noise of adding decimals, so that 0.1 and 0.2 reach the same level as 0.3. */
export function tidyLength(metres: number): number {
  return Number(metres.toFixed(8)) + 0;
}

/** The y of a line of points at x. It is level beyond its ends. */
export function levelAt(line: number[][], x: number): number {
  const next = line.findIndex((point) => point[0] >= x);
  if (next <= 0 || line[next][0] === x) return line.at(next)![1];
  const [[x0, y0], [x1, y1]] = [line[next - 1], line[next]];
  return y0 === y1 ? y0 : tidyLength(y0 + ((y1 - y0) * (x - x0)) / (x1 - x0));
}

export function logOf({ x, level, layers }: Borehole): Log {
  let base = tidyLength(level);
  const strata = layers.map(({ material, thickness }): Stratum => {
    const top = base;
    base = tidyLength(top - thickness);
    return { material, top, base };
  });
  return { x, level: tidyLength(level), strata: strata.filter((each) => each.top > each.base) };
}

/**
 * Pairs the layers of two boreholes from the top down, as indices; null marks the hole that lacks a layer.
 * It joins as much thickness as it can without crossing, and where that leaves a choice, the nearest in depth.
 */
export function pairLayers(left: Log, right: Log): [number | null, number | null][] {
  const [rows, columns] = [left.strata.length, right.strata.length];
  const worth = (i: number, j: number): number => {
    const [a, b] = [left.strata[i], right.strata[j]];
    if (a.material !== b.material) return -Infinity;
    const shared = Math.min(a.top - a.base, b.top - b.base);
    const offset = Math.abs(left.level - (a.top + a.base) / 2 - (right.level - (b.top + b.base) / 2));
    return shared * (1 + shared / (shared + offset));
  };
  const best = Array.from({ length: rows + 1 }, () => new Float64Array(columns + 1));
  for (let i = rows - 1; i >= 0; i--) {
    for (let j = columns - 1; j >= 0; j--) {
      best[i][j] = Math.max(worth(i, j) + best[i + 1][j + 1], best[i + 1][j], best[i][j + 1]);
    }
  }
  const pairs: [number | null, number | null][] = [];
  for (let i = 0, j = 0; i < rows || j < columns;) {
    if (i === rows) pairs.push([null, j++]);
    else if (j === columns) pairs.push([i++, null]);
    else if (best[i][j] === worth(i, j) + best[i + 1][j + 1]) pairs.push([i++, j++]);
    else {
      const leftIsHigher =
        left.strata[i].top + left.strata[i].base >= right.strata[j].top + right.strata[j].base;
      const skipsLeft = best[i + 1][j] === best[i][j + 1] ? leftIsHigher : best[i + 1][j] > best[i][j + 1];
      pairs.push(skipsLeft ? [i++, null] : [null, j++]);
    }
  }
  return pairs;
}

function bodiesOf(logs: Log[]): Body[] {
  let open = logs[0].strata.map(({ material, top, base }): Body => ({
    material,
    stations: [[logs[0].x, top, base]],
  }));
  const bodies = [...open];
  for (const [k, right] of logs.slice(1).entries()) {
    const left = logs[k];
    const next: Body[] = [];
    let [leftLevel, rightLevel] = [left.level, right.level];
    for (const [i, j] of pairLayers(left, right)) {
      const stratum = j === null ? null : right.strata[j];
      const body: Body =
        i === null ? { material: stratum!.material, stations: [[left.x, leftLevel, leftLevel]] } : open[i];
      if (i === null) bodies.push(body);
      else leftLevel = left.strata[i].base;
      body.stations.push([right.x, rightLevel, stratum?.base ?? rightLevel]);
      if (!stratum) continue;
      rightLevel = stratum.base;
      next.push(body);
    }
    open = next;
  }
  return bodies;
}

/** The corners that are left when repeats and the middles of level runs are dropped. */
function corners(ring: number[][]): number[][] {
  const distinct = ring.filter(([x, y], i) => x !== ring.at(i - 1)![0] || y !== ring.at(i - 1)![1]);
  return distinct.filter(
    ([, y], i) => y !== distinct.at(i - 1)![1] || y !== distinct[(i + 1) % distinct.length][1],
  );
}

function outlineOf({ stations }: Body, [first, last]: number[], { left, right }: Extent): number[][] {
  const [start, end] = [stations[0], stations[stations.length - 1]];
  const reaches = ([x, top, base]: Station, outerHole: number): boolean => x === outerHole && top > base;
  const from = reaches(start, first) ? left : Math.max(left, start[0]);
  const to = reaches(end, last) ? right : Math.min(right, end[0]);
  if (from >= to) return [];
  const places = [from, ...stations.map(([x]) => x).filter((x) => x > from && x < to), to];
  const [top, base] = [1, 2].map((side) => {
    const line = stations.map((station) => [station[0], station[side]]);
    return places.map((x) => [x, levelAt(line, x)]);
  });
  return corners([...base, ...top.toReversed()]);
}

/** `wanted`, or else the first of "wanted 2", "wanted 3" and so on that is free. */
export function freeName(wanted: string, taken: readonly string[]): string {
  let name = wanted;
  for (let count = 2; taken.includes(name); count++) name = `${wanted} ${count}`;
  return name;
}

/** The boreholes that take part in a section, from left to right. */
function logsOf(boreholes: Borehole[]): Log[] {
  return boreholes
    .map(logOf)
    .filter(({ strata }) => strata.length > 0)
    .sort((a, b) => a.x - b.x)
    .filter(({ x }, i, all) => i === 0 || x - all[i - 1].x >= CLOSEST_BOREHOLES);
}

/** The ground surface of the joined section, as a line for `levelAt`. It is empty if no borehole has a layer. */
export function surfaceOf(boreholes: Borehole[]): number[][] {
  return logsOf(boreholes).map(({ x, level }) => [x, level]);
}

/**
 * Joins boreholes into regions. Layers of one material are joined in order by straight lines, pinch out at the
 * next hole that lacks them, and run level beyond the outer holes. The base goes from foot to foot.
 */
export function joinBoreholes(boreholes: Borehole[], extent: Extent): Region[] {
  const logs = logsOf(boreholes);
  if (logs.length === 0) return [];
  const outerHoles = [logs[0].x, logs[logs.length - 1].x];
  const names: string[] = [];
  return bodiesOf(logs).flatMap((body) => {
    const polygon = outlineOf(body, outerHoles, extent);
    if (polygon.length < 3) return [];
    names.push(freeName(body.material, names));
    return [{ name: names[names.length - 1], material: body.material, polygon }];
  });
}

/** What a borehole at x would find, or null if it misses the ground. At a step it logs the right-hand side. */
export function boreholeThrough(regions: Region[], x: number): Pick<Borehole, 'level' | 'layers'> | null {
  const isRightEnd = regions.every(({ polygon }) => polygon.every((corner) => corner[0] <= x));
  const isLeft = (corner: number[]): boolean => (isRightEnd ? corner[0] < x : corner[0] <= x);
  const strata = regions
    .flatMap(({ material, polygon }) => {
      const levels = polygon
        .map((corner, i) => [corner, polygon.at(i - 1)!].sort((a, b) => a[0] - b[0]))
        .filter(([from, to]) => isLeft(from) !== isLeft(to))
        .map((edge) => levelAt(edge, x))
        .sort((a, b) => b - a);
      return levels.flatMap((top, i) => (i % 2 === 0 ? [{ material, top, base: levels[i + 1] }] : []));
    })
    .filter(({ top, base }) => top - base > 1e-7)
    .sort((a, b) => b.top - a.top);
  if (strata.length === 0) return null;
  const layers = strata.map(({ material, top, base }) => ({ material, thickness: tidyLength(top - base) }));
  return { level: strata[0].top, layers };
}
