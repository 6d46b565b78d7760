import { isBlock, type Terrain } from '../block-types';
import { cross, facetsOf, volumeOf, type Facet } from '../facets';
import { LIMITS } from '../limits';
import type { Problem } from '../problems';
import type { Model } from '../schema';
import { OUTSIDE } from '../section-types';
import { toLocal } from '../section/frame';
import { nearestSegment, regionAt } from '../section/locate';
import { localPoint, verticalsOf } from '../verticals';
import { formatLength, formatPoint, quote } from '../wording';
import { checkGridSpan, tooManyUnknowns } from './grid';

/** Unknowns in an area of one element size squared: 4.5 for each equilateral triangle. */
const UNKNOWNS_PER_SQUARE = 4.5 / (Math.sqrt(3) / 4);
/** And in a cube of six tetrahedra. */
const UNKNOWNS_PER_CUBE = 25;

function distanceToPanel({ corners, normal }: Facet, point: number[]): number {
  const dot = (a: number[], b: number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  const less = (a: number[], b: number[]): number[] => a.map((part, axis) => part - b[axis]);
  let [nearest, isOver] = [Infinity, true];
  corners.forEach((corner, k) => {
    const [edge, to] = [less(corners[(k + 1) % corners.length], corner), less(point, corner)];
    const along = Math.min(1, Math.max(0, dot(to, edge) / dot(edge, edge) || 0));
    nearest = Math.min(nearest, Math.hypot(...to.map((part, axis) => part - along * edge[axis])));
    if (dot(cross(edge, to), normal) < 0) isOver = false;
  });
  return isOver ? Math.abs(dot(less(point, corners[0]), normal)) : nearest;
}

function distanceOutside(terrain: Terrain, facets: Facet[], at: number[]): number {
  if (at.length !== terrain.origin.length) return 0;
  if (!isBlock(terrain)) {
    const point = toLocal(terrain.origin, at);
    return regionAt(terrain, point) === OUTSIDE ? nearestSegment(terrain, point).distance : 0;
  }
  const point = localPoint(terrain, at);
  const isInPlan = [0, 1].every((axis) => point[axis] >= 0 && point[axis] <= terrain.extent[axis]);
  if (
    isInPlan &&
    verticalsOf(terrain)(point).some(({ top, bottom }) => point[2] <= top && point[2] >= bottom)
  )
    return 0;
  return facets.reduce((least, facet) => Math.min(least, distanceToPanel(facet, point)), Infinity);
}

function* sizeProblems(
  size: number,
  ground: number,
  isSolid: boolean,
  path: Problem['path'],
): Generator<Problem> {
  const unknowns = ground * (isSolid ? UNKNOWNS_PER_CUBE / size ** 3 : UNKNOWNS_PER_SQUARE / size ** 2);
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
  terrain: Terrain,
): Generator<Problem> {
  const { facets } = facetsOf(terrain);
  const isSolid = isBlock(terrain);
  if (isSolid) yield* checkGridSpan(mesh, terrain);
  for (const [i, { name, at }] of probes.entries()) {
    const distance = distanceOutside(terrain, facets, at);
    if (distance <= terrain.tolerance) continue;
    const message = `probe ${quote(name)} is off the model: ${formatPoint(at)} is ${formatLength(distance)} outside it`;
    yield { path: ['probes', i, 'at'], message, at };
  }
  const ground = volumeOf(facets, (region) => region !== OUTSIDE);
  if (mesh.size !== undefined) yield* sizeProblems(mesh.size, ground, isSolid, ['mesh', 'size']);
  for (const [i, { at, radius, size }] of (mesh.refine ?? []).entries()) {
    const distance = distanceOutside(terrain, facets, at);
    if (distance > radius + terrain.tolerance) {
      const message = `this refinement is off the model: ${formatPoint(at)} is ${formatLength(distance)} outside it`;
      yield { path: ['mesh', 'refine', i, 'at'], message, at };
    }
    // About a corner of the model, only a quarter of the circle or an eighth of the sphere is ground.
    const within = isSolid ? (Math.PI * radius ** 3) / 6 : (Math.PI * radius ** 2) / 4;
    yield* sizeProblems(size, Math.min(ground, within), isSolid, ['mesh', 'refine', i, 'size']);
  }
}
