import { loadName } from '../boundaries';
import { rangeOf } from '../facets';
import type { Problem } from '../problems';
import type { Boundary } from '../schema';
import { OUTSIDE } from '../section-types';
import { formatPoint, quote } from '../wording';
import { AXES, movementOf, type Axis, type Layout } from './layout';

/** Whether two boundaries both prescribe a quantity, and differently at some time. */
export function disagree(
  a: Boundary,
  b: Boundary,
  valueOf: (boundary: Boundary) => number | undefined,
): boolean {
  const [first, second] = [valueOf(a), valueOf(b)];
  if (first === undefined || second === undefined) return false;
  return first !== second || (first !== 0 && String(a.history ?? [0, 1]) !== String(b.history ?? [0, 1]));
}

function conflictBetween(a: Boundary, b: Boundary): string | undefined {
  const axis = AXES.find((axis) => disagree(a, b, (boundary) => movementOf(boundary, axis)));
  if (axis) return `prescribe different displacements in ${axis}`;
  if (disagree(a, b, (boundary) => boundary.excessPorePressure))
    return 'prescribe different excess pore pressures';
  if (a.inflow !== undefined && b.inflow !== undefined) return 'both prescribe an inflow';
  const setsFlow = (boundary: Boundary): boolean =>
    (boundary.inflow ?? boundary.excessPorePressure) !== undefined;
  if (setsFlow(a) && setsFlow(b) && (a.inflow ?? b.inflow) !== undefined) {
    return 'prescribe both an excess pore pressure and an inflow';
  }
  return undefined;
}

function* boundaryConflicts(layout: Layout): Generator<Problem> {
  const { boundaries } = layout;
  const groups = new Set<string>();
  const reported = new Set<number>();
  for (const [facet, group] of layout.boundariesOn.entries()) {
    if (group.length < 2 || groups.has(String(group))) continue;
    groups.add(String(group));
    for (const later of group) {
      for (const earlier of group) {
        if (earlier >= later || reported.has(later)) break;
        const conflict = conflictBetween(boundaries[earlier], boundaries[later]);
        if (!conflict) continue;
        reported.add(later);
        const at = layout.middleOf(facet);
        const message = `${layout.label(later)} and ${layout.label(earlier)} (boundaries[${earlier}]) ${conflict} on the same ${layout.up === 2 ? 'face' : 'stretch'}, at ${formatPoint(at)}. ${layout.up === 2 ? 'Confine one to an area or a polygon' : 'Shorten one with a polyline'} so that they do not overlap`;
        yield { path: ['boundaries', later], message, at };
      }
    }
  }
}

/** The axis that a plate on these facets moves along, unless they are not one level or upright stretch. */
export function plateAxis(layout: Layout, under: number[]): Axis | undefined {
  const { axes, facets, terrain, up } = layout;
  if (up === 1 && layout.cornersOf(under).size !== under.length + 1) return undefined;
  const points = layout.pointsOf(under);
  const spans = axes.map((_, axis) => rangeOf(points, axis)).map(([low, high]) => high - low);
  const across = spans.indexOf(Math.min(...spans));
  if (spans[across] > terrain.tolerance) return undefined;
  const facings = under.map((i) => facets[i].normal[across] > 0 === (facets[i].left === OUTSIDE));
  return new Set(facings).size === 1 ? axes[across] : undefined;
}

function* plateProblems(layout: Layout): Generator<Problem> {
  const { model, axes } = layout;
  if (!model.loads.some((load) => load.rigid)) return;
  const all = [...layout.facets.keys()];
  const held = new Map(
    axes.map((axis) => [axis, layout.cornersOf(all.filter((i) => layout.isHeld(i, axis)))]),
  );
  const plateAt = new Map<string, string>();

  for (const [i, load] of model.loads.entries()) {
    const facets = layout.ofLoad[i];
    if (!load.rigid) continue;
    const name = quote(loadName(load, i));
    const path = ['loads', i, 'on'];
    const axis = plateAxis(layout, facets);
    if (!axis) {
      const message = `the rigid load ${name} must lie on one ${layout.up === 2 ? 'flat face that is level or faces along x or y' : 'straight horizontal or vertical stretch'}`;
      yield { path, message, at: layout.middleOf(facets[0]) };
      continue;
    }
    const corners = [...layout.cornersOf(facets)];
    const stuck = corners.find((corner) => held.get(axis)?.has(corner));
    if (stuck !== undefined) {
      const at = layout.cornerAt(stuck);
      const message = `the rigid load ${name} cannot move, since a support holds its plate in ${axis} at ${formatPoint(at)}. Free that support in ${axis}, or stop the plate short of it`;
      yield { path, message, at };
    }
    const shared = corners.find((corner) => plateAt.has(axis + corner));
    if (shared !== undefined) {
      const at = layout.cornerAt(shared);
      const message = `the rigid loads ${plateAt.get(axis + shared)} and ${name} overlap or touch at ${formatPoint(at)}. Leave a gap between the plates, or use one plate with a history`;
      yield { path, message, at };
    }
    for (const corner of corners) plateAt.set(axis + corner, name);
  }
}

/** Boundaries and rigid plates that ask for two things at once. */
export function* checkConditions(layout: Layout): Generator<Problem> {
  yield* boundaryConflicts(layout);
  yield* plateProblems(layout);
}
