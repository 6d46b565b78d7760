import { OUTSIDE, type PlanarGraph, type Point } from '../section-types';
import type { Frame } from './frame';
import { isOuter } from './loops';
import { between, boxAround, distance, forEachTouchingPair, fractionAlong, turn } from './plane';

export interface Gap {
  regions: [number, number];
  /** Where it is widest. */
  at: Point;
  width: number;
}

/** An outer segment, with the open air on its left. */
interface Face {
  from: Point;
  to: Point;
  region: number;
}

/** A gap this many times longer than its mean width is a slip, whatever its size. */
const SLENDER = 40;
/** So is a less slender one that is narrower than this share of the model. */
const NARROW = 2e-3;

function gapBetween(face: Face, other: Face, narrow: number): Gap | null {
  const length = distance(face.from, face.to);
  const start = fractionAlong(face.from, face.to, other.to);
  const end = fractionAlong(face.from, face.to, other.from);
  const facing = [Math.max(start, 0), Math.min(end, 1)];
  const run = (facing[1] - facing[0]) * length;
  if (run <= 0) return null;
  const ends = facing.map((along) => between(other.to, other.from, (along - start) / (end - start)));
  const widths = ends.map((point) => turn(face.from, face.to, point) / length);
  const mean = (widths[0] + widths[1]) / 2;
  if (mean <= 0 || Math.min(...widths) < -1e-6 * narrow) return null;
  if (mean * SLENDER > run && (mean > narrow || mean * 10 > run)) return null;
  const widest = widths[0] > widths[1] ? 0 : 1;
  return { regions: [face.region, other.region], at: ends[widest], width: widths[widest] };
}

/**
 * Slivers of open air between two regions, closed or open at an end, widest first.
 * A slit within one region's outline can only have been drawn on purpose.
 */
export function findGaps({ points, segments }: PlanarGraph, { extent }: Frame): Gap[] {
  const narrow = NARROW * Math.max(...extent);
  const faces = segments
    .filter(isOuter)
    .map(({ from, to, left, right }): Face =>
      left === OUTSIDE
        ? { from: points[from], to: points[to], region: right }
        : { from: points[to], to: points[from], region: left },
    );
  const gaps: Gap[] = [];
  forEachTouchingPair(
    faces.map(({ from, to }) => boxAround([from, to], distance(from, to) / 10)),
    (i, j) => {
      const gap = faces[i].region !== faces[j].region && gapBetween(faces[i], faces[j], narrow);
      if (gap) gaps.push(gap);
    },
  );
  return gaps.sort((a, b) => b.width - a.width);
}
