import type { Problem } from '../problems';
import type { Region } from '../schema';
import { OUTSIDE, type PlanarGraph, type Point, type Segment } from '../section-types';
import { formatLength, formatPoint, quote } from '../wording';
import { meanThickness, THINNEST, toLocal, toModel, type Frame } from './frame';
import { findGaps } from './gaps';
import { traceLoops } from './loops';
import { between, boxAround, crossing, forEachTouchingPair, ringContains, signedArea } from './plane';
import { edgeKey, snapRings, type Rings } from './snap';

type Fault = 'flat' | 'cross' | 'overlap' | 'inside';

/** Corners listed in no order cross millions of times, and the first few say all there is to say. */
const CROSSINGS_EXAMINED = 1000;

/** Collects one problem for each region or pair of regions, at the first place it shows. */
class Faults {
  readonly problems: Problem[] = [];
  private readonly seen = new Set<number>();

  constructor(
    private readonly regions: Region[],
    private readonly origin: Point,
  ) {}

  add(fault: Fault, region: number, other: number, point: Point): void {
    this.report(region, other, point, (name, otherName, place) => {
      if (fault === 'flat') return `region ${name} has no area: its corners lie on one line, at ${place}`;
      if (region === other) {
        return `the outline of region ${name} crosses itself at ${place}. List its corners in order around it`;
      }
      if (fault === 'inside') {
        return `region ${name} lies inside region ${otherName}, so they overlap at ${place}. Draw the outer one around it, in two parts if need be`;
      }
      const how = fault === 'cross' ? 'their edges cross at' : 'both cover the ground beside';
      return `regions ${name} and ${otherName} overlap: ${how} ${place}`;
    });
  }

  addGap(region: number, other: number, point: Point, width: number): void {
    this.report(
      region,
      other,
      point,
      (name, otherName, place) =>
        `there is a gap of ${formatLength(width)} between regions ${name} and ${otherName} at ${place}, which would act as an open crack. Give both the same corners there`,
    );
  }

  private report(
    region: number,
    other: number,
    point: Point,
    describe: (name: string, otherName: string, place: string) => string,
  ): void {
    if (this.seen.has(edgeKey(region, other))) return;
    this.seen.add(edgeKey(region, other));
    const at = toModel(this.origin, point);
    const path = ['regions', Math.max(region, other), 'polygon'];
    const [name, otherName] = [region, other].map((i) => quote(this.regions[i].name));
    this.problems.push({ path, message: describe(name, otherName, formatPoint(at)), at });
  }
}

export function selfCrossing(ring: Point[]): Point | null {
  const edges = ring.map((point, i): [Point, Point] => [point, ring[(i + 1) % ring.length]]);
  let found: Point | null = null;
  forEachTouchingPair(
    edges.map((edge) => boxAround(edge)),
    (i, j) => (found ??= crossing(...edges[i], ...edges[j])),
  );
  return found;
}

/** One segment for each edge of the anticlockwise rings, with the region on each hand. */
function segmentsOf({ points, rings }: Rings, faults: Faults): Segment[] {
  const segments = new Map<number, Segment>();
  rings.forEach((ring, region) => {
    // An edge walked both ways, such as the cut that leads to a hole, bounds nothing.
    const walks = new Map<number, { from: number; to: number; net: number }>();
    ring.forEach((from, i) => {
      const to = ring[(i + 1) % ring.length];
      const walk = walks.get(edgeKey(from, to)) ?? { from, to, net: 0 };
      walk.net += walk.from === from ? 1 : -1;
      walks.set(edgeKey(from, to), walk);
    });
    for (const [key, { from, to, net }] of walks) {
      if (net === 0) continue;
      const start = net > 0 ? from : to;
      const segment = segments.get(key) ?? { from, to, left: OUTSIDE, right: OUTSIDE };
      const hand = segment.from === start ? 'left' : 'right';
      const rival = Math.abs(net) > 1 ? region : segment[hand];
      if (rival === OUTSIDE) segment[hand] = region;
      else faults.add('overlap', region, rival, between(points[from], points[to], 0.5));
      segments.set(key, segment);
    }
  });
  return [...segments.values()];
}

function findCrossings({ points, segments }: PlanarGraph, faults: Faults): void {
  const ends = segments.map(({ from, to }): [Point, Point] => [points[from], points[to]]);
  const regionsOf = ({ left, right }: Segment): number[] => [left, right].filter((i) => i !== OUTSIDE);
  let count = 0;
  forEachTouchingPair(
    ends.map((pair) => boxAround(pair)),
    (i, j) => {
      if (count >= CROSSINGS_EXAMINED) return;
      const point = crossing(ends[i][0], ends[i][1], ends[j][0], ends[j][1]);
      if (!point) return;
      count++;
      const [first, second] = [regionsOf(segments[i]), regionsOf(segments[j])];
      const shared = first.find((region) => second.includes(region));
      faults.add('cross', shared ?? first[0], shared ?? second[0], point);
    },
  );
}

/** With no edges crossing, regions overlap where the edges round one face disagree on what fills it. */
function findOverlaps(graph: PlanarGraph, rings: Point[][], tolerance: number, faults: Faults): void {
  for (const { steps, area } of traceLoops(graph)) {
    const filled = steps.find((step) => step.left !== OUTSIDE);
    const odd = filled ? steps.find((step) => step.left !== filled.left) : steps[0];
    if (!odd) continue;
    const [a, b] = [graph.points[odd.from], graph.points[odd.to]];
    const middle = between(a, b, 0.5);
    if (filled) {
      faults.add('overlap', filled.left, odd.left === OUTSIDE ? odd.right : odd.left, middle);
    } else if (area < 0) {
      const nudge = (1e-3 * tolerance) / Math.hypot(b[0] - a[0], b[1] - a[1]);
      const beside: Point = [middle[0] - nudge * (b[1] - a[1]), middle[1] + nudge * (b[0] - a[0])];
      const around = rings.findIndex((ring) => ringContains(ring, beside));
      if (around >= 0) faults.add('inside', odd.right, around, middle);
    }
  }
}

function withoutUnusedPoints({ points, segments }: PlanarGraph): PlanarGraph {
  const used = [...new Set(segments.flatMap(({ from, to }) => [from, to]))];
  const renumbered = new Int32Array(points.length);
  used.forEach((point, i) => (renumbered[point] = i));
  return {
    points: used.map((point) => points[point]),
    segments: segments.map((old) => ({ ...old, from: renumbered[old.from], to: renumbered[old.to] })),
  };
}

/** Joins the regions' polygons into one graph, which is null where they cannot be joined. */
export function joinRegions(
  regions: Region[],
  frame: Frame,
): { graph: PlanarGraph | null; problems: Problem[] } {
  const faults = new Faults(regions, frame.origin);
  const failure = { graph: null, problems: faults.problems };
  const polygons = regions.map(({ polygon }, region) => {
    const ring = polygon.map((point) => toLocal(frame.origin, point));
    if (meanThickness(ring) > THINNEST * Math.max(...frame.extent)) {
      return signedArea(ring) > 0 ? ring : ring.reverse();
    }
    const point = selfCrossing(ring);
    faults.add(point ? 'cross' : 'flat', region, region, point ?? ring[0]);
    return [];
  });

  const snapped = snapRings(polygons, frame);
  const graph = withoutUnusedPoints({ points: snapped.points, segments: segmentsOf(snapped, faults) });
  findCrossings(graph, faults);
  if (faults.problems.length > 0) return failure;

  const rings = snapped.rings.map((ring) => ring.map((corner) => snapped.points[corner]));
  findOverlaps(graph, rings, frame.tolerance, faults);
  if (faults.problems.length > 0) return failure;

  for (const { regions: pair, at, width } of findGaps(graph, frame)) faults.addGap(...pair, at, width);
  return { graph, problems: faults.problems };
}
