/** What is wrong with a block that only shows once it is built. */
import { GROUND, type Block, type Patch, type Point3 } from '../block-types';
import type { Problem } from '../problems';
import type { Model } from '../schema';
import { OUTSIDE, type Point } from '../section-types';
import { boxAround, ringContains } from '../section/plane';
import { formatLength, formatNumber, formatPoint } from '../wording';
import { regionKind } from './areas';
import { isUpright, planeOf } from './patches';
import type { Owner } from './solids';
import { spans } from './strata';

/** The middle of each triangle of the plan, and its area. */
function samplesOf({ points, triangles }: Block): { at: Point; area: number }[] {
  return Array.from({ length: triangles.length / 3 }, (_, triangle) => {
    const corners = [...triangles.subarray(3 * triangle, 3 * triangle + 3)].map((k): Point3 => [
      ...points[k],
      0,
    ]);
    const mean = (axis: number): number => (corners[0][axis] + corners[1][axis] + corners[2][axis]) / 3;
    return { at: [mean(0), mean(1)], area: planeOf(corners).area };
  });
}

function inModel({ origin }: Block, point: number[]): number[] {
  return point.map((value, axis) => Number((origin[axis] + value).toFixed(4)));
}

export function* regionFaults(block: Block, regions: Model['regions'], owners: Owner[]): Generator<Problem> {
  const { horizons, tolerance } = block;
  const isGround = regions.map((region) => ['box', 'layer'].includes(regionKind(region)));
  const faults = new Map<number, Problem>();
  const refuse = (region: number, fault: string, at?: number[]): void => {
    const { path, label } = owners[region];
    if (!faults.has(region)) faults.set(region, { path, message: `${label} ${fault}`, at });
  };
  for (const { at } of samplesOf(block)) {
    const heights = horizons.map((horizon) => horizon(at));
    const stack = block.regions
      .map((solid, region) => ({ ...solid, region, low: heights[solid.bottom], high: heights[solid.top] }))
      .filter(({ ring, bottom, top }) => bottom !== GROUND && top !== GROUND && ringContains(ring, at));
    for (const { region, low, high } of stack) {
      if (high < low - tolerance)
        refuse(region, `has its top below its bottom at ${formatPoint(inModel(block, at))}`);
    }
    const ground = stack.filter(({ region, low, high }) => isGround[region] && high > low + tolerance);
    ground.sort((a, b) => a.low - b.low);
    for (let k = 1; k < ground.length; k++) {
      const [under, over] = [ground[k - 1], ground[k]];
      const [later, earlier] = [Math.max(under.region, over.region), Math.min(under.region, over.region)];
      const place = inModel(block, [...at, over.low]);
      const gap = over.low - under.high;
      const isBridged = stack.some(
        ({ low, high }) => low <= under.high + tolerance && high >= over.low - tolerance,
      );
      if (gap < -tolerance)
        refuse(later, `overlaps ${owners[earlier].label} at ${formatPoint(place)}`, place);
      else if (gap > tolerance && !isBridged && gap < 0.02 * block.extent[2]) {
        const fault = `is ${formatLength(gap)} from ${owners[earlier].label} at ${formatPoint(place)}. The gap would act as an open crack: give both the same level there`;
        refuse(later, fault, place);
      }
    }
  }
  const present = new Set(block.segments.flatMap(({ left, right }) => [left, right]));
  regions.forEach((region, i) => {
    // A layer may pinch out before it reaches the model, or be dug out whole.
    if (present.has(i) || regionKind(region) === 'layer') return;
    refuse(i, 'has no volume: it lies off the ground, has no thickness, or other regions take its place');
  });
  yield* faults.values();
}

/** An outline may cross a side of the model only where the site is mirrored. */
export function overhang(
  block: Block,
  ring: Point[],
  mirrored: readonly string[],
  { path, label }: Owner,
): Problem[] {
  const [west, south, east, north] = boxAround(ring);
  const beyond = { left: -west, front: -south, right: east - block.extent[0], back: north - block.extent[1] };
  return Object.entries(beyond)
    .filter(([side, by]) => by > block.tolerance && !mirrored.includes(side))
    .slice(0, 1)
    .map(([side, by]) => ({
      path,
      message: `${label} reaches ${formatLength(by)} beyond the model's ${side} side. Widen the model or, if the site is mirrored there, list "${side}" in symmetry`,
    }));
}

export function patchFaults(block: Block, patch: Patch, faces: number[], { path, label }: Owner): Problem[] {
  const panels = block.panels.filter(({ face }) => faces.includes(face));
  const refusal = (fault: string, key: string = 'on'): Problem[] => [
    { path: [...path, key], message: `${label} ${fault}` },
  ];
  const inPlan = (ring: Point[]): number =>
    samplesOf(block).reduce((sum, { at, area }) => sum + (ringContains(ring, at) ? area : 0), 0);
  const projected = panels.reduce((sum, { area, normal }) => sum + area * Math.abs(normal[2]), 0);
  if ('side' in patch) {
    if (panels.length === 0)
      return patch.ring
        ? refusal('lies off the ground', 'area')
        : refusal(`has no ground on its "${patch.side}" side`);
    const share = patch.ring ? projected / inPlan(patch.ring) : 1;
    return share < 0.999 ? refusal(`is only ${formatNumber(100 * share, 3)} % over the ground`, 'area') : [];
  }
  const { normal, area } = planeOf(patch.corners);
  const share = isUpright(normal)
    ? panels.reduce((sum, panel) => sum + panel.area, 0) / area
    : projected / inPlan(patch.corners.map(([x, y]) => [x, y]));
  if (share >= 0.999) return [];
  const where = path[0] === 'loads' ? "the model's surface" : "the model's surface or level within it";
  const how = share > 0 ? `is only ${formatNumber(100 * share, 3)} % on` : 'is not on';
  const isOnSurface = panels.some(({ face }) => block.segments[face].right === OUTSIDE);
  const hint =
    isUpright(normal) || (panels.length > 0 && !isOnSurface)
      ? ''
      : '. To follow the ground, use "on": "top" with an area';
  return refusal(`${how} ${where}${hint}`);
}

export function zoneFaults(block: Block, zone: number, owners: Owner[]): Problem[] {
  const { path, label } = owners[zone];
  const rivals = block.prismZone.flatMap((zones, triangle) => {
    const corners = [...block.triangles.subarray(3 * triangle, 3 * triangle + 3)];
    const mean = (of: (corner: number) => number): number =>
      (of(corners[0]) + of(corners[1]) + of(corners[2])) / 3;
    const at: Point = [mean((k) => block.points[k][0]), mean((k) => block.points[k][1])];
    if (!ringContains(block.zones[zone].ring, at)) return [];
    const heights = block.horizons.map((horizon) => horizon(at));
    const middleOf = (slab: number): number =>
      mean((k) => (block.levels[k][slab] + block.levels[k][slab + 1]) / 2);
    return [...zones].filter(
      (other, slab) => other >= 0 && spans(block.zones[zone], heights, middleOf(slab)),
    );
  });
  const other = rivals.find((each) => each !== zone);
  if (other !== undefined)
    return [
      {
        path,
        message: `${label} overlaps ${owners[other].label}. Give the ground that they share one zone, with its real spacing`,
      },
    ];
  return block.drainSegments[zone].length > 0 ? [] : [{ path, message: `${label} lies outside the ground` }];
}
