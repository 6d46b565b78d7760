import type { Problem } from '../problems';
import { OUTSIDE } from '../section-types';
import { toModel } from '../section/frame';
import { nearestSegment } from '../section/locate';
import { isOuter, traceLoops } from '../section/loops';
import { between, distance } from '../section/plane';
import { formatLength, formatNumber, formatPoint, quote } from '../wording';
import type { Layout } from './layout';
import { describePiece } from './support';

/** A line misses its mark if it is this many times longer than its distance from it. */
const NEAR_MISS = 20;
/** A model wider or taller than this was probably drawn in millimetres, m. */
const LARGEST_SITE = 20_000;

function* holeWarnings(layout: Layout): Generator<Problem> {
  for (const { steps, area } of traceLoops(layout.section)) {
    if (area <= 0 || steps[0].left !== OUTSIDE) continue;
    const at = layout.middleOf(steps[0].segment);
    const message = `the regions leave a hole of ${formatNumber(area, 3)} m² at ${formatPoint(at)}. It is treated as an empty cavity`;
    yield { path: ['regions', steps[0].right, 'polygon'], message, at };
  }
}

/** A layer that stops just short of a side escapes that side's supports. */
function* sideWarnings(layout: Layout): Generator<Problem> {
  const { model, section, boundaries } = layout;
  for (const side of ['left', 'right'] as const) {
    if (![...boundaries, ...model.loads].some(({ on }) => on === side)) continue;
    const x = side === 'left' ? 0 : section.extent[0];
    for (const [i, segment] of section.segments.entries()) {
      const [a, b] = layout.endsOf(i);
      const offset = Math.max(Math.abs(a[0] - x), Math.abs(b[0] - x));
      const near = offset < 0.02 * section.extent[0] && offset * NEAR_MISS < Math.abs(b[1] - a[1]);
      if (offset === 0 || !near || !isOuter(segment)) continue;
      const region = Math.max(segment.left, segment.right);
      const at = layout.middleOf(i);
      const message = `the edge of region ${quote(model.regions[region].name)} at ${formatPoint(at)} misses the ${side} side, x = ${formatNumber(section.origin[0] + x, 12)}, by ${formatLength(offset)}. It counts as part of the top or bottom, and what is set on "${side}" does not act on it`;
      yield { path: ['regions', region, 'polygon'], message, at };
      break;
    }
  }
}

/** A line typed just under the surface leaves the surface itself free and sealed. */
function* buriedLineWarnings(layout: Layout): Generator<Problem> {
  const { section } = layout;
  const shallow = 1e-3 * Math.max(...section.extent);
  for (const [i, segments] of section.boundarySegments.entries()) {
    const buried = segments.filter((j) => section.segments[j].left === section.segments[j].right);
    if (buried.length === 0) continue;
    const lengthOf = (segment: number): number => distance(...layout.endsOf(segment));
    const longest = buried.reduce((best, next) => (lengthOf(next) > lengthOf(best) ? next : best));
    const [a, b] = layout.endsOf(longest);
    const depths = [0, 0.5, 1].map(
      (along) => nearestSegment(section, between(a, b, along), isOuter).distance,
    );
    const depth = Math.max(...depths);
    if (depth > shallow || depth * NEAR_MISS > lengthOf(longest)) continue;
    const at = toModel(section.origin, between(a, b, 0.5));
    const message = `${layout.label(i)} runs just inside the ground, up to ${formatLength(depth)} from the outline, at ${formatPoint(at)}. If it is meant to be on the outline, correct its points`;
    yield { path: ['boundaries', i, 'on'], message, at };
  }
}

/** Geometry that can be solved, but is probably not what was meant. */
export function* shapeWarnings(layout: Layout, pieces: number[][]): Generator<Problem> {
  const { model, section } = layout;
  yield* holeWarnings(layout);
  yield* sideWarnings(layout);
  yield* buriedLineWarnings(layout);
  if (pieces.length > 1) {
    const at = layout.middleOf(pieces[1][0]);
    const message = `the model is in ${pieces.length} separate pieces: ${describePiece(layout, pieces[1])}, near ${formatPoint(at)}, shares no edge with the rest`;
    yield { path: ['regions'], message, at };
  }
  const size = Math.max(...section.extent);
  if (size > LARGEST_SITE) {
    yield {
      path: ['regions'],
      message: `the model is ${formatNumber(size / 1000, 3)} km across. A bare coordinate is in metres`,
    };
  }
  const { level } = model.water;
  if (level !== undefined && level < section.origin[1] - section.tolerance) {
    const message = `the water level, ${formatNumber(level)} m, is below the base of the model, ${formatNumber(section.origin[1])} m. It is a y coordinate, not a depth, and all the ground is taken as saturated`;
    yield { path: ['water', 'level'], message };
  }
}
