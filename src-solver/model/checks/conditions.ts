import { loadName } from '../boundaries';
import type { Problem } from '../problems';
import type { Boundary } from '../schema';
import { OUTSIDE } from '../section-types';
import { boxAround } from '../section/plane';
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
  for (const [segment, group] of layout.boundariesOn.entries()) {
    if (group.length < 2 || groups.has(String(group))) continue;
    groups.add(String(group));
    for (const later of group) {
      for (const earlier of group) {
        if (earlier >= later || reported.has(later)) break;
        const conflict = conflictBetween(boundaries[earlier], boundaries[later]);
        if (!conflict) continue;
        reported.add(later);
        const at = layout.middleOf(segment);
        const message = `${layout.label(later)} and ${layout.label(earlier)} (boundaries[${earlier}]) ${conflict} on the same stretch, at ${formatPoint(at)}. Shorten one with a polyline so that they do not overlap`;
        yield { path: ['boundaries', later], message, at };
      }
    }
  }
}

/** The axis that a plate on these segments moves along, unless they are not one level or upright stretch. */
function plateAxis(layout: Layout, segments: number[]): Axis | undefined {
  const { section } = layout;
  const corners = [...layout.cornersOf(segments)];
  if (corners.length !== segments.length + 1) return undefined;
  const box = boxAround(corners.map((corner) => section.points[corner]));
  const [width, height] = [box[2] - box[0], box[3] - box[1]];
  if (Math.min(width, height) > section.tolerance) return undefined;
  const along = width > height ? 0 : 1;
  const facings = segments.map((segment) => {
    const [from, to] = layout.endsOf(segment);
    return from[along] < to[along] === (section.segments[segment].left === OUTSIDE);
  });
  return new Set(facings).size === 1 ? AXES[1 - along] : undefined;
}

function* plateProblems(layout: Layout): Generator<Problem> {
  const { model, section } = layout;
  if (!model.loads.some((load) => load.rigid)) return;
  const all = section.segments.map((_, i) => i);
  const heldAlong = (axis: Axis): Set<number> => layout.cornersOf(all.filter((i) => layout.isHeld(i, axis)));
  const held = { x: heldAlong('x'), y: heldAlong('y') };
  const plateAt = { x: new Map<number, string>(), y: new Map<number, string>() };

  for (const [i, load] of model.loads.entries()) {
    const segments = section.loadSegments[i];
    if (!load.rigid) continue;
    const name = quote(loadName(load, i));
    const path = ['loads', i, 'on'];
    const axis = plateAxis(layout, segments);
    if (!axis) {
      const message = `the rigid load ${name} must lie on one straight horizontal or vertical stretch`;
      yield { path, message, at: layout.middleOf(segments[0]) };
      continue;
    }
    const corners = [...layout.cornersOf(segments)];
    const stuck = corners.find((corner) => held[axis].has(corner));
    if (stuck !== undefined) {
      const at = layout.cornerAt(stuck);
      const message = `the rigid load ${name} cannot move, since a support holds its plate in ${axis} at ${formatPoint(at)}. Free that support in ${axis}, or stop the plate short of it`;
      yield { path, message, at };
    }
    const shared = corners.find((corner) => plateAt[axis].has(corner));
    if (shared !== undefined) {
      const at = layout.cornerAt(shared);
      const message = `the rigid loads ${plateAt[axis].get(shared)} and ${name} overlap or touch at ${formatPoint(at)}. Leave a gap between the plates, or use one plate with a history`;
      yield { path, message, at };
    }
    for (const corner of corners) plateAt[axis].set(corner, name);
  }
}

/** Boundaries and rigid plates that ask for two things at once. */
export function* checkConditions(layout: Layout): Generator<Problem> {
  yield* boundaryConflicts(layout);
  yield* plateProblems(layout);
}
