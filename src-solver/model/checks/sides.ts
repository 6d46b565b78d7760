/** What a model's upright sides stand for: mirrors where the site is symmetric, and otherwise far ground. */
import { isBlock, type Terrain } from '../block-types';
import { edgesOf, ringOf } from '../block/areas';
import { drainName, loadName, type UprightSide } from '../boundaries';
import { rangeOf } from '../facets';
import type { Problem } from '../problems';
import type { Boundary } from '../schema';
import type { Point } from '../section-types';
import { distanceToSegment } from '../section/plane';
import { formatLength, formatNumber, quote } from '../wording';
import { AXES, movementOf, type Layout } from './layout';

interface Side {
  side: UprightSide;
  axis: number;
  /** Along the axis, from the terrain's origin, m. */
  place: number;
}

export function sidesOf(terrain: Terrain): Side[] {
  const sides: UprightSide[] = isBlock(terrain) ? ['left', 'right', 'front', 'back'] : ['left', 'right'];
  return sides.map((side, i) => ({ side, axis: i >> 1, place: i % 2 ? terrain.extent[i >> 1] : 0 }));
}

function mirrorsOf({ model, terrain }: Layout): Side[] {
  return isBlock(terrain) ? sidesOf(terrain).filter(({ side }) => model.symmetry?.includes(side)) : [];
}

function liesOn({ facets, terrain }: Layout, facet: number, { axis, place }: Side): boolean {
  return facets[facet].corners.every((corner) => Math.abs(corner[axis] - place) <= terrain.tolerance);
}

/** The key of a boundary that a mirror normal to `axis` rules out, and what it does. */
function breachOf(boundary: Boundary, axis: number): [keyof Boundary, string] | undefined {
  if (boundary.excessPorePressure !== undefined) return ['excessPorePressure', 'drains'];
  if (boundary.inflow) return ['inflow', 'lets water through'];
  if (movementOf(boundary, AXES[axis])) return ['displacement', 'moves'];
  const held = AXES.find((other, i) => i !== axis && movementOf(boundary, other) !== undefined);
  return held && [boundary.fix?.includes(held) ? 'fix' : 'displacement', `holds ${held} on`];
}

/** A plane of symmetry is smooth and sealed, and nothing outside the ground can reach it. */
export function* checkSymmetry(layout: Layout): Generator<Problem> {
  for (const mirror of mirrorsOf(layout)) {
    const reason = `the ${mirror.side} side, which is a plane of symmetry and so is smooth and sealed. Remove this, or take "${mirror.side}" out of symmetry`;
    for (const [i, boundary] of layout.boundaries.entries()) {
      const breach = breachOf(boundary, mirror.axis);
      const facet = layout.ofBoundary[i].find((each) => liesOn(layout, each, mirror));
      if (!breach || facet === undefined) continue;
      yield {
        path: ['boundaries', i, breach[0]],
        message: `${layout.label(i)} ${breach[1]} ${reason}`,
        at: layout.middleOf(facet),
      };
    }
  }
}

/** Only the part inside the model is used, so the rest of an area had better be its mirror image. */
function* lopsidedWarnings(layout: Layout): Generator<Problem> {
  const { model, terrain } = layout;
  const { origin, extent, tolerance } = terrain;
  const items = [
    ...model.regions.map(({ name, area }, i) => ({
      path: ['regions', i],
      label: `region ${quote(name)}`,
      area,
    })),
    ...layout.boundaries.map(({ area }, i) => ({ path: ['boundaries', i], label: layout.label(i), area })),
    ...model.loads.map((load, i) => ({
      path: ['loads', i],
      label: quote(loadName(load, i)),
      area: load.area,
    })),
    ...(model.drains ?? []).map((drain, i) => ({
      path: ['drains', i],
      label: quote(drainName(drain, i)),
      area: drain.area,
    })),
  ];
  for (const { path, label, area } of items) {
    if (!area) continue;
    const ring = ringOf(area, origin);
    const edges = edgesOf(ring);
    const mirror = mirrorsOf(layout).find(({ axis, place }) => {
      const [low, high] = rangeOf(ring, axis);
      const runsThrough = low <= tolerance && high >= extent[axis] - tolerance;
      if (runsThrough || low >= place - tolerance || high <= place + tolerance) return false;
      const images = ring.map(([x, y]): Point => (axis === 0 ? [2 * place - x, y] : [x, 2 * place - y]));
      return images.some((image) => edges.every(([a, b]) => distanceToSegment(a, b, image) > 4 * tolerance));
    });
    if (!mirror) continue;
    const plane = `${AXES[mirror.axis]} = ${formatNumber(origin[mirror.axis] + mirror.place, 12)}`;
    const message = `${label} crosses the plane of symmetry at ${plane}, but is not symmetric about it. The results are for the part inside the model and its mirror image, which is another site. Centre it, or model both halves`;
    yield { path: [...path, 'area'], message };
  }
}

/** The facets under each load and round each earthwork. */
function actionsOf(layout: Layout): { path: Problem['path']; label: string; facets: number[] }[] {
  const { model, facets, configurations } = layout;
  const loads = model.loads.map((load, i) => ({
    path: ['loads', i],
    label: quote(loadName(load, i)),
    facets: layout.ofLoad[i],
  }));
  const earthworks = model.regions.flatMap(({ name }, region) => {
    if (configurations.every(({ present }) => present[region])) return [];
    const round = [...facets.keys()].filter((i) => facets[i].left === region || facets[i].right === region);
    return [{ path: ['regions', region], label: `region ${quote(name)}`, facets: round }];
  });
  return [...loads, ...earthworks];
}

/**
 * A side on rollers acts as a mirror whether or not it is listed as one. A load stresses the ground for about its own
 * breadth around it, or the depth of the model if that is less. One that touches a side is taken to go on beyond it.
 */
function* crowdingWarnings(layout: Layout): Generator<Problem> {
  const { model, terrain } = layout;
  const { extent, tolerance } = terrain;
  const rollers = sidesOf(terrain).filter(
    ({ side, axis }) =>
      !model.symmetry?.includes(side) &&
      layout.boundaries.some(
        (boundary) => boundary.on === side && movementOf(boundary, AXES[axis]) !== undefined,
      ),
  );
  for (const { path, label, facets } of actionsOf(layout)) {
    if (facets.length === 0) continue;
    const ranges = [0, 1].map((axis) => rangeOf(layout.pointsOf(facets), axis));
    const breadths = ranges.map(([low, high], axis) => {
      const touches = Number(low <= tolerance) + Number(high >= extent[axis] - tolerance);
      return (high - low) * [1, 2, Infinity][touches];
    });
    const reach = Math.min(...breadths, extent[layout.up]);
    const gapTo = ({ axis, place }: Side): number =>
      Math.min(...ranges[axis].map((end) => Math.abs(end - place)));
    const [near] = rollers
      .filter((side) => gapTo(side) > tolerance && gapTo(side) < reach - tolerance)
      .sort((a, b) => gapTo(a) - gapTo(b));
    if (!near) continue;
    const at = layout.middleOf(facets[0]);
    const message = `${label} is only ${formatLength(gapTo(near))} from the ${near.side} side, which confines the ground as if the same stood beyond it. Move that side at least ${formatLength(reach)} away or, if the site is mirrored there, list "${near.side}" in symmetry`;
    yield { path, message, at };
  }
}

export function* sideWarningsInPlan(layout: Layout): Generator<Problem> {
  yield* lopsidedWarnings(layout);
  yield* crowdingWarnings(layout);
}
