import { LIMITS } from '../limits';
import type { Problem } from '../problems';
import type { Model } from '../schema';
import { OUTSIDE, type Section } from '../section-types';
import { toLocal } from '../section/frame';
import { nearestSegment, regionAt } from '../section/locate';
import { turn } from '../section/plane';
import { formatLength, formatPoint, quote } from '../wording';
import { tooManyUnknowns } from './grid';

/** Unknowns in an area of one element size squared: 4.5 for each equilateral triangle. */
const UNKNOWNS_PER_SQUARE = 4.5 / (Math.sqrt(3) / 4);

function distanceOutside(section: Section, at: number[]): number {
  const point = toLocal(section.origin, at);
  return regionAt(section, point) === OUTSIDE ? nearestSegment(section, point).distance : 0;
}

function areaOf({ points, segments }: Section): number {
  return segments.reduce((sum, { from, to, left, right }) => {
    const hand = Number(right === OUTSIDE) - Number(left === OUTSIDE);
    return sum + (hand * turn([0, 0], points[from], points[to])) / 2;
  }, 0);
}

function* sizeProblems(size: number, area: number, path: Problem['path']): Generator<Problem> {
  const unknowns = (UNKNOWNS_PER_SQUARE * area) / size ** 2;
  if (unknowns <= LIMITS.unknowns) return;
  const rounded = Number(unknowns.toPrecision(3));
  yield {
    path,
    message: `elements of ${formatLength(size)} would give about ${tooManyUnknowns(rounded)}. Use a larger size`,
  };
}

/** Probes and mesh controls must suit the ground they are placed on. */
export function* checkPlacement(
  { probes = [], mesh = {} }: Partial<Model>,
  section: Section,
): Generator<Problem> {
  for (const [i, { name, at }] of probes.entries()) {
    const distance = at.length === 2 ? distanceOutside(section, at) : 0;
    if (distance <= section.tolerance) continue;
    const message = `probe ${quote(name)} is off the model: ${formatPoint(at)} is ${formatLength(distance)} outside it`;
    yield { path: ['probes', i, 'at'], message, at };
  }
  const area = areaOf(section);
  if (mesh.size !== undefined) yield* sizeProblems(mesh.size, area, ['mesh', 'size']);
  for (const [i, { at, radius, size }] of (mesh.refine ?? []).entries()) {
    const distance = at.length === 2 ? distanceOutside(section, at) : 0;
    if (distance > radius + section.tolerance) {
      const message = `this refinement is off the model: ${formatPoint(at)} is ${formatLength(distance)} outside it`;
      yield { path: ['mesh', 'refine', i, 'at'], message, at };
    }
    // About a corner of the model, only a quarter of the circle is ground.
    yield* sizeProblems(size, Math.min(area, (Math.PI * radius ** 2) / 4), ['mesh', 'refine', i, 'size']);
  }
}
