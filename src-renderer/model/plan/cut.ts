/** A vertical section through a 3D model, along x or along y. */
import type { Block } from '../../../src-solver/model/block-types';
import { spans } from '../../../src-solver/model/block/strata';
import type { Point } from '../../../src-solver/model/section-types';
import { distance, distanceToSegment, ringContains } from '../../../src-solver/model/section/plane';
import type { Stratum } from '../../../src-solver/model/section/verticals';
import { nextEdge } from '../../../src-solver/model/section/triangles';
import { edgesOf } from '../section/items';
import { strataUnder } from './ground';

/** It runs along `axis`, at `at` on the other axis, m. */
export interface CutLine {
  axis: 0 | 1;
  at: number;
}

/** A region or a zone of drains where it is cut: its corners as distance along the cut and level. */
export interface CutPiece {
  index: number;
  ring: Point[];
}

/** A body's top and bottom at a distance along the cut. */
type Station = [along: number, top: number, bottom: number];

/** Even steps, between those at the plan's own lines, that follow the folds of the layers. */
const STEPS = 48;
/** m. */
const SAME = 1e-6;

function pointOn({ axis, at }: CutLine, along: number): Point {
  return axis === 0 ? [along, at] : [at, along];
}

/** The same line, moved just inside the model so that it misses outlines that run along it. */
export function clearOfEdges({ origin, extent }: Block, { axis, at }: CutLine): CutLine {
  const [least, size] = [origin[1 - axis], extent[1 - axis]];
  const within = Math.min(Math.max(at, least), least + size);
  return { axis, at: within + (within < least + size / 2 ? 1e-8 : -1e-8) * size };
}

function crossings(edges: Point[][], { axis, at }: CutLine): number[] {
  const other = 1 - axis;
  return edges
    .filter(([a, b]) => a[other] <= at !== b[other] <= at)
    .map(([a, b]) => a[axis] + ((b[axis] - a[axis]) * (at - a[other])) / (b[other] - a[other]))
    .sort((a, b) => a - b);
}

/** The stretches of the line that are within a ring. */
export function stretchesIn(ring: Point[], line: CutLine): Point[] {
  const ends = crossings(edgesOf({ form: 'ring', points: ring }), line);
  return ends.flatMap((end, i): Point[] => (i % 2 ? [[ends[i - 1], end]] : []));
}

function stopsOn({ origin, extent, points, triangles }: Block, line: CutLine): number[] {
  const corner = (i: number): Point => [
    points[triangles[i]][0] + origin[0],
    points[triangles[i]][1] + origin[1],
  ];
  const edges = Array.from(triangles, (_, i) => [corner(i), corner(nextEdge(i))]);
  const even = Array.from(
    { length: STEPS + 1 },
    (_, i) => origin[line.axis] + (extent[line.axis] * i) / STEPS,
  );
  const stops = [...crossings(edges, line), ...even].sort((a, b) => a - b);
  return stops.filter((stop, i) => i === 0 || stop - stops[i - 1] > 100 * SAME);
}

function simplified(ring: Point[]): Point[] {
  const distinct = ring.filter((corner, i) => distance(corner, ring.at(i - 1)!) > 10 * SAME);
  const bends = (corner: Point, i: number): boolean =>
    distanceToSegment(distinct.at(i - 1)!, distinct[(i + 1) % distinct.length], corner) > 10 * SAME;
  return distinct.filter(bends).map(([x, y]) => [Number(x.toFixed(5)) + 0, Number(y.toFixed(5)) + 0]);
}

/** Looks down two verticals between each pair of stops, and joins what it finds into outlines. */
function piecesOf(stops: number[], strataOn: (along: number) => Stratum[]): CutPiece[] {
  const bodies: { index: number; stations: Station[] }[] = [];
  for (let i = 1; i < stops.length; i++) {
    const [from, to] = [stops[i - 1], stops[i]];
    const [near, far] = [0.25, 0.75].map((share) => strataOn(from + share * (to - from)));
    for (const a of near) {
      const b = far.length === near.length ? far[near.indexOf(a)] : a;
      const station = (along: number, share: number): Station => [
        along,
        a.top + share * (b.top - a.top),
        a.bottom + share * (b.bottom - a.bottom),
      ];
      const [start, end] = [station(from, -0.5), station(to, 1.5)];
      const body = bodies.find(({ index, stations }) => {
        const [along, top, bottom] = stations[stations.length - 1];
        return (
          index === a.region && along === from && Math.min(top, start[1]) - Math.max(bottom, start[2]) > SAME
        );
      });
      if (body) body.stations.push(start, end);
      else bodies.push({ index: a.region, stations: [start, end] });
    }
  }
  return bodies
    .map(({ index, stations }) => {
      const under = stations.map(([along, , bottom]): Point => [along, bottom]);
      const over = stations.map(([along, top]): Point => [along, top]);
      return { index, ring: simplified([...under, ...over.reverse()]) };
    })
    .filter(({ ring }) => ring.length >= 3);
}

/** The ground that each zone of drains treats down one vertical. */
function zonesUnder(block: Block, at: Point): Stratum[] {
  const local: Point = [at[0] - block.origin[0], at[1] - block.origin[1]];
  const zones = [...block.zones.entries()].filter(([, { ring }]) => ringContains(ring, local));
  const strata = zones.length > 0 ? strataUnder(block, at) : [];
  if (strata.length === 0) return [];
  const heights = block.horizons.map((horizon) => horizon(local) + block.origin[2]);
  const levels = heights
    .filter((level) => level <= strata[0].top + SAME && level >= strata[strata.length - 1].bottom - SAME)
    .sort((a, b) => b - a);
  return zones.flatMap(([region, zone]) => {
    const slabs = levels
      .slice(1)
      .map((bottom, i) => ({ top: levels[i], bottom }))
      .filter(({ top, bottom }) => spans(zone, heights, (top + bottom) / 2));
    return slabs.length > 0 ? [{ region, top: slabs[0].top, bottom: slabs[slabs.length - 1].bottom }] : [];
  });
}

export function cutThrough(block: Block, wanted: CutLine): { regions: CutPiece[]; zones: CutPiece[] } {
  const line = clearOfEdges(block, wanted);
  const stops = stopsOn(block, line);
  return {
    regions: piecesOf(stops, (along) => strataUnder(block, pointOn(line, along))),
    zones: piecesOf(stops, (along) => zonesUnder(block, pointOn(line, along))),
  };
}

/** The upper outline of some pieces, from left to right. */
export function surfaceOf(pieces: CutPiece[]): Point[] {
  const edges = pieces.flatMap(({ ring }) => edgesOf({ form: 'ring', points: ring }));
  const places = [...new Set(edges.map(([[along]]) => along))].sort((a, b) => a - b);
  const levelAt = (at: number): number => crossings(edges, { axis: 1, at }).at(-1) ?? NaN;
  return places
    .flatMap((along) =>
      [-1e-9, 1e-9].map((hand): Point => [along, Number(levelAt(along + hand).toFixed(5)) + 0]),
    )
    .filter(([, level]) => Number.isFinite(level))
    .filter((point, i, all) => i === 0 || distance(point, all[i - 1]) > 0);
}
