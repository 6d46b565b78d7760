/** Where the solution varies fast in every direction, so that cells must be small. */
import { boundariesOf } from '../model/boundaries';
import type { Boundary, Model, Probe } from '../model/schema';
import { OUTSIDE, type Section } from '../model/section-types';
import { toLocal } from '../model/section/frame';
import { distance } from '../model/section/plane';

/** Cells are `size` long within `radius` of `at`, and grow beyond. All in m, in the section's coordinates. */
export interface Spot {
  at: number[];
  radius: number;
  size: number;
  /** Elastic stress is infinite here, and within this distance the peak depends on the mesh. */
  singularWithin?: number;
}

/** Cells across the length that governs, by what happens at the spot. At the first two, stress is infinite. */
const CELLS_AT_SINGULARITY = 300;
const CELLS_AT_CORNER = 60;
const CELLS_AT_JUMP = 30;
const CELLS_AT_BEND = 16;
const CELLS_AT_PLAIN_CORNER = 3;
/** Cells through the model's depth, near anything that happens. */
const CELLS_IN_DEPTH = 10;
const DEGREE = Math.PI / 180;

/** A segment leaving a point. */
interface Ray {
  segment: number;
  angle: number;
  /** The region next to it, anticlockwise. */
  region: number;
}

export function hotSpots(model: Model, section: Section, probes: Probe[]): Spot[] {
  const [width, height] = section.extent;
  const scale = Math.min(width, height);
  const rays = raysAtPoints(section);
  const wedge = (point: number): number => groundAngle(rays[point]);
  const spots: Spot[] = [];
  const mark = (point: number, length: number, cells: number): void => {
    const singularWithin = cells > CELLS_AT_JUMP ? length / 10 : undefined;
    spots.push({ at: section.points[point], radius: 0, size: length / cells, singularWithin });
  };

  // An action that stops at a square corner meets another face, and that is no cause for small cells.
  const markEnds = (segments: number[], cells: number): void => {
    const length = Math.min(scale, lengthOf(section, segments));
    for (const point of endsOf(section, segments)) {
      const inside = rays[point].some(
        (ray) => segments.includes(ray.segment) && isInner(section, ray.segment),
      );
      if (wedge(point) > (inside ? 240 : 120) * DEGREE) mark(point, length, cells);
    }
  };
  model.loads.forEach(({ on, shape, rigid }, i) => {
    const segments = section.loadSegments[i];
    if (!shape || typeof on === 'string')
      return markEnds(segments, rigid ? CELLS_AT_SINGULARITY : CELLS_AT_JUMP);
    // A shaped load changes over the shorter of the stretches beside each point, and at once at a bare end.
    const corners = on.map((corner) => toLocal(section.origin, corner));
    const length = Math.min(scale, lengthOf(section, segments));
    corners.forEach((at, k) => {
      const changes = [k - 1, k + 1]
        .filter((other) => (shape[other] ?? 0) !== shape[k])
        .map((other) => (corners[other] ? distance(at, corners[other]) : 0));
      const over = Math.min(length, ...changes);
      if (at[0] > 0)
        spots.push({ at, radius: 0, size: Math.max(length / CELLS_AT_JUMP, over / CELLS_AT_BEND) });
    });
  });
  const boundaries = boundariesOf(model);
  boundaries.forEach((_, i) => markEnds(section.boundarySegments[i], CELLS_AT_SINGULARITY));

  // Water converges on the ends of a single drain, and on its outlet even at a corner.
  model.drains?.forEach(({ line, dischargeCapacity }, i) => {
    const segments = section.drainSegments[i];
    if (!line) return;
    const length = Math.min(scale, lengthOf(section, segments));
    for (const point of endsOf(section, segments)) {
      if (dischargeCapacity || wedge(point) > 240 * DEGREE) mark(point, length, CELLS_AT_JUMP);
    }
  });

  const held = section.segments.map(() => 0);
  boundaries.forEach((boundary, i) =>
    section.boundarySegments[i].forEach((s) => (held[s] += heldDirections(boundary))),
  );
  rays.forEach((around, point) => {
    const outer = around.filter((ray) => !isInner(section, ray.segment));
    const holds = outer.map((ray) => held[ray.segment]);
    const clampedBesideFree = holds.some((count) => count >= 2) && holds.includes(0);
    const reentrant = outer.length > 0 && wedge(point) > 195 * DEGREE;
    const layersMeetFreeFace = around.length > outer.length && holds.includes(0);
    const bends = around.length !== 2 || Math.abs(around[1].angle - around[0].angle - Math.PI) > 20 * DEGREE;
    if (clampedBesideFree || reentrant) mark(point, scale, CELLS_AT_CORNER);
    else if (layersMeetFreeFace || (outer.length === 0 && bends)) mark(point, scale, CELLS_AT_BEND);
    else if (bends) mark(point, scale, CELLS_AT_PLAIN_CORNER);
  });

  // Far along a wide site from any corner or probe, the ground is one-dimensional and cells may be long.
  const landmarks = [...section.points.map(([x]) => x), ...probes.map(({ at }) => at[0] - section.origin[0])];
  for (const x of landmarks)
    spots.push({ at: [x, height / 2], radius: 0.75 * height, size: height / CELLS_IN_DEPTH });
  return spots;
}

function raysAtPoints({ points, segments }: Section): Ray[][] {
  const rays = points.map((): Ray[] => []);
  const direction = (a: number, b: number): number =>
    Math.atan2(points[b][1] - points[a][1], points[b][0] - points[a][0]);
  segments.forEach(({ from, to, left, right }, segment) => {
    rays[from].push({ segment, angle: direction(from, to), region: left });
    rays[to].push({ segment, angle: direction(to, from), region: right });
  });
  return rays.map((around) => around.sort((a, b) => a.angle - b.angle));
}

/** The angle that ground fills round a point, radians. */
function groundAngle(around: Ray[]): number {
  return around.reduce((sum, ray, i) => {
    const next = i + 1 < around.length ? around[i + 1].angle : around[0].angle + 2 * Math.PI;
    return ray.region === OUTSIDE ? sum : sum + next - ray.angle;
  }, 0);
}

function isInner({ segments }: Section, segment: number): boolean {
  return segments[segment].left !== OUTSIDE && segments[segment].right !== OUTSIDE;
}

function endsOf(section: Section, segments: number[]): Set<number> {
  const ends = new Set<number>();
  for (const { from, to } of segments.map((segment) => section.segments[segment])) {
    for (const point of [from, to]) if (!ends.delete(point)) ends.add(point);
  }
  return ends;
}

function lengthOf({ points, segments }: Section, chosen: number[]): number {
  return chosen.reduce((sum, s) => sum + distance(points[segments[s].from], points[segments[s].to]), 0);
}

function heldDirections({ fix = [], displacement = {} }: Boundary): number {
  return fix.length + Object.keys(displacement).length;
}
