/** 3D geometry that can be solved, but is probably not what was meant. */
import type { Block } from '../block-types';
import { regionKind } from '../block/areas';
import { centreOf } from '../facets';
import type { Problem } from '../problems';
import { OUTSIDE } from '../section-types';
import { verticalsOf } from '../verticals';
import { formatLength, formatPoint, quote } from '../wording';
import type { Layout } from './layout';
import { sidesOf, sideWarningsInPlan } from './sides';

function* cavityWarnings(layout: Layout, block: Block): Generator<Problem> {
  const strataAt = verticalsOf(block);
  const reported = new Set<number>();
  for (const [i, facet] of layout.facets.entries()) {
    if (facet.right !== OUTSIDE || facet.normal[2] > -1e-3 || reported.has(facet.left)) continue;
    const centre = centreOf(facet);
    // The mesh follows a curved base only roughly, so what counts is a break in the strata themselves.
    const strata = strataAt(centre);
    const above = strata.findIndex(({ region }) => region === facet.left);
    const gap = above < 0 ? 0 : strata[above].bottom - (strata[above + 1]?.top ?? Infinity);
    if (gap <= block.tolerance) continue;
    reported.add(facet.left);
    const at = layout.middleOf(i);
    const message = `there is a gap of ${formatLength(gap)} under region ${quote(layout.model.regions[facet.left].name)} at ${formatPoint(at)}. It is treated as an empty cavity`;
    yield { path: ['regions', facet.left], message, at };
  }
}

/** A polygon typed just under the surface leaves the surface itself free and sealed. */
function* buriedWarnings(layout: Layout, block: Block): Generator<Problem> {
  const strataAt = verticalsOf(block);
  for (const [i, under] of layout.ofBoundary.entries()) {
    const facet = under.find((j) => layout.facets[j].left === layout.facets[j].right);
    if (facet === undefined) continue;
    const centre = centreOf(layout.facets[facet]);
    const { normal } = layout.facets[facet];
    const strata = strataAt(centre);
    const faces = [
      ...sidesOf(block),
      ...[strata.at(0)?.top ?? Infinity, strata.at(-1)?.bottom ?? Infinity].map((place) => ({
        axis: 2,
        place,
      })),
    ].filter(({ axis }) => Math.abs(normal[axis]) > 0.9);
    const depth = Math.min(...faces.map(({ axis, place }) => Math.abs(centre[axis] - place)));
    if (depth > 1e-3 * Math.max(...block.extent)) continue;
    const at = layout.middleOf(facet);
    const message = `${layout.label(i)} lies just inside the ground, ${formatLength(depth)} from its surface, at ${formatPoint(at)}. If it is meant to be on the surface, correct its points`;
    yield { path: ['boundaries', i, 'on'], message, at };
  }
}

export function* blockWarnings(layout: Layout, block: Block): Generator<Problem> {
  const { extent, regions } = layout.model;
  if (extent && !regions.some((region) => regionKind(region) === 'layer')) {
    const message =
      'the extent has no effect: it sets the sides of layers and of ground joined from boreholes, and there are none';
    yield { path: ['extent'], message };
  }
  yield* cavityWarnings(layout, block);
  yield* buriedWarnings(layout, block);
  yield* sideWarningsInPlan(layout);
}
