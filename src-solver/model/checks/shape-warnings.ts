import { isBlock } from '../block-types';
import { rangeOf } from '../facets';
import type { Problem } from '../problems';
import { OUTSIDE, type Point, type Section } from '../section-types';
import { toModel } from '../section/frame';
import { nearestSegment } from '../section/locate';
import { isOuter, traceLoops } from '../section/loops';
import { between } from '../section/plane';
import { formatLength, formatNumber, formatPoint, quote } from '../wording';
import { blockWarnings } from './block-warnings';
import { AXES, type Layout } from './layout';
import { sidesOf } from './sides';
import { describePiece } from './support';

/** A line misses its mark if it is this many times longer than its distance from it. */
const NEAR_MISS = 20;
/** A model wider or taller than this was probably drawn in millimetres, m. */
const LARGEST_SITE = 20_000;

function* holeWarnings(layout: Layout, section: Section): Generator<Problem> {
  for (const { steps, area } of traceLoops(section)) {
    if (area <= 0 || steps[0].left !== OUTSIDE) continue;
    const at = layout.middleOf(steps[0].segment);
    const message = `the regions leave a hole of ${formatNumber(area, 3)} m² at ${formatPoint(at)}. It is treated as an empty cavity`;
    yield { path: ['regions', steps[0].right, 'polygon'], message, at };
  }
}

/** A layer that stops just short of a side escapes that side's supports. */
function* sideWarnings(layout: Layout): Generator<Problem> {
  const { model, terrain, boundaries, up } = layout;
  for (const { side, axis, place } of sidesOf(terrain)) {
    if (![...boundaries, ...model.loads].some(({ on }) => on === side)) continue;
    for (const [i, facet] of layout.facets.entries()) {
      // A triangle is part of the top or the bottom, however steep.
      if (facet.corners.length === 3) continue;
      const offset = Math.max(...facet.corners.map((corner) => Math.abs(corner[axis] - place)));
      const [low, high] = rangeOf(facet.corners, up);
      const near = offset < 0.02 * terrain.extent[axis] && offset * NEAR_MISS < high - low;
      if (offset === 0 || !near || !isOuter(facet) || Math.abs(facet.normal[axis]) < 0.9) continue;
      const region = Math.max(facet.left, facet.right);
      const at = layout.middleOf(i);
      const counts = up === 1 ? 'It counts as part of the top or bottom, and what' : 'What';
      const message = `the edge of region ${quote(model.regions[region].name)} at ${formatPoint(at)} misses the ${side} side, ${AXES[axis]} = ${formatNumber(terrain.origin[axis] + place, 12)}, by ${formatLength(offset)}. ${counts} is set on "${side}" does not act on it`;
      yield { path: up === 1 ? ['regions', region, 'polygon'] : ['regions', region], message, at };
      break;
    }
  }
}

/** A line typed just under the surface leaves the surface itself free and sealed. */
function* buriedLineWarnings(layout: Layout, section: Section): Generator<Problem> {
  const endsOf = (i: number): Point[] => [
    section.points[section.segments[i].from],
    section.points[section.segments[i].to],
  ];
  const shallow = 1e-3 * Math.max(...section.extent);
  for (const [i, segments] of section.boundarySegments.entries()) {
    const buried = segments.filter((j) => section.segments[j].left === section.segments[j].right);
    if (buried.length === 0) continue;
    const lengthOf = (segment: number): number => layout.facets[segment].size;
    const longest = buried.reduce((best, next) => (lengthOf(next) > lengthOf(best) ? next : best));
    const [a, b] = endsOf(longest);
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
  const { model, terrain, up } = layout;
  yield* isBlock(terrain) ? blockWarnings(layout, terrain) : holeWarnings(layout, terrain);
  yield* sideWarnings(layout);
  if (!isBlock(terrain)) yield* buriedLineWarnings(layout, terrain);
  if (pieces.length > 1) {
    const at = layout.middleOf(pieces[1][0]);
    const message = `the model is in ${pieces.length} separate pieces: ${describePiece(layout, pieces[1])}, near ${formatPoint(at)}, shares no ${up === 2 ? 'face' : 'edge'} with the rest`;
    yield { path: ['regions'], message, at };
  }
  const size = Math.max(...terrain.extent);
  if (size > LARGEST_SITE) {
    yield {
      path: ['regions'],
      message: `the model is ${formatNumber(size / 1000, 3)} km across. A bare coordinate is in metres`,
    };
  }
  const { level } = model.water;
  if (level !== undefined && level < terrain.origin[up] - terrain.tolerance) {
    const message = `the water level, ${formatNumber(level)} m, is below the base of the model, ${formatNumber(terrain.origin[up])} m. It is a ${AXES[up]} coordinate, not a depth, and all the ground is taken as saturated`;
    yield { path: ['water', 'level'], message };
  }
}
