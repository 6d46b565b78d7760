import { freeName } from '../../../src-solver/model/boreholes';
import { LIMITS } from '../../../src-solver/model/limits';
import { entriesAt, listAt } from '../../../src-solver/model/raw';
import type { Area, ModelInput } from '../../../src-solver/model/schema';
import type { Point } from '../../../src-solver/model/section-types';
import { boxAround, distance, perimeter, signedArea } from '../../../src-solver/model/section/plane';
import { ringOf } from '../../../src-solver/model/block/areas';
import { boreholesOf } from '../../profile/profile';
import { withProbesFollowing } from '../../profile/solid-profile';
import { typicalSoil } from '../../templates/ground';
import { roundDown } from '../../../src-solver/figures/ticks';
import { withValue } from '../edits';
import { USUAL_DRAINS } from '../forms/drains';
import { append, nameFor, type Addition, type Defaults } from '../section/additions';
import { tidy } from '../section/moves';
import { withRegionStaged } from '../stages/additions';
import { namesIn } from '../stages/plan';
import { clampedTo, groundLevel, surfaceAt } from './ground';
import { radiusTo, type AreaShape } from './items';
import type { PlanSketch } from './sketch';

const FILL = 'Granular fill';
/** Of a new fill or pit: m, and across for each unit of height. */
const USUAL = { height: 2, slope: 2 };

/** The area that a tool's points make. Text says why they make none. */
export function areaFrom(shape: AreaShape, given: Point[]): Area | string {
  const points = given.map(tidy);
  if (shape === 'polygon')
    return points.length < 3 ? 'A polygon needs three corners or more' : { polygon: points };
  const [a, b] = points;
  if (shape === 'circle') return { circle: { centre: a, radius: radiusTo(a, b) } };
  if (a[0] === b[0] || a[1] === b[1]) return 'A rectangle needs both a length and a width';
  const box = boxAround(points);
  return { rectangle: [box.slice(0, 2), box.slice(2)] };
}

/** The usual height, or less where the slopes would meet. */
function heightWithin(area: Area): number {
  const ring = ringOf(area);
  const reach = Math.abs(signedArea(ring)) / perimeter(ring);
  return reach > 0 ? Math.min(USUAL.height, roundDown((0.9 * reach) / USUAL.slope)) : USUAL.height;
}

function withRegion(model: ModelInput, wanted: string, body: object, change: 'place' | 'remove'): Addition {
  const name = freeName(wanted, namesIn(model, 'regions'));
  const added = append(model, 'regions', { name, ...body });
  return 'problem' in added ? added : { ...added, model: withRegionStaged(added.model, name, change) };
}

export function addLoad({ model }: PlanSketch, area: Area, { pressure }: Defaults): Addition {
  return append(model, 'loads', { name: nameFor(model, 'loads', 'Load'), on: 'top', area, pressure });
}

/** It is of the soil that is called fill, or else of a new one, and a new stage places it. */
export function addFill({ model }: PlanSketch, area: Area): Addition {
  const known = entriesAt(model, ['materials']).find(([name]) => /fill/i.test(name))?.[0];
  const stocked = known ? model : withValue(model, ['materials', FILL], typicalSoil(FILL));
  const body = { material: known ?? FILL, area, height: heightWithin(area), slope: USUAL.slope };
  return withRegion(stocked, 'Fill', body, 'place');
}

/** It is of the soil at the surface there, and a new stage digs it out. */
export function addPit({ model, block, box, soils }: PlanSketch, area: Area): Addition {
  const [left, front, right, back] = boxAround(ringOf(area));
  const surface = box && surfaceAt(model, block, clampedTo(box, [(left + right) / 2, (front + back) / 2]));
  const material = soils[surface?.region ?? 0];
  if (!material) return { problem: 'There is no ground to dig yet. Fill in the soil profile' };
  return withRegion(
    model,
    'Pit',
    { material, area, depth: heightWithin(area), slope: USUAL.slope },
    'remove',
  );
}

export function addDrains({ model, block }: PlanSketch, area: Area): Addition {
  const levels = block ? groundLevel(model, block, ringOf(area)[0]) - block.origin[2] : 10;
  const depth = Number((0.8 * levels).toPrecision(2));
  return append(model, 'drains', { name: nameFor(model, 'drains', 'Drains'), area, depth, ...USUAL_DRAINS });
}

export function addProbe({ model, block }: PlanSketch, [point]: Point[]): Addition {
  const at = [...tidy(point), groundLevel(model, block, point)];
  return append(model, 'probes', { name: nameFor(model, 'probes', 'Probe'), at });
}

export function addRefinement({ model, block }: PlanSketch, [centre, rim]: Point[]): Addition {
  const radius = Number(distance(centre, rim).toPrecision(4));
  const at = [...tidy(centre), groundLevel(model, block, centre)];
  return append(model, 'refine', { at, radius, size: roundDown(radius / 2) });
}

/** It starts with the layers of the nearest one. */
export function addBorehole({ model, block }: PlanSketch, [point]: Point[]): Addition {
  const gaps = boreholesOf(model).map(({ x, y = 0 }) => distance([x, y], point));
  if (gaps.length === 0) return { problem: 'Enter the first borehole on the Profile page' };
  if (gaps.length >= LIMITS.boreholes) return { problem: `The limit is ${LIMITS.boreholes} boreholes` };
  const layers = listAt(model, ['boreholes', gaps.indexOf(Math.min(...gaps)), 'layers']);
  const [name, [x, y]] = [nameFor(model, 'boreholes', `BH${gaps.length + 1}`), tidy(point)];
  const added = append(model, 'boreholes', { name, x, y, level: groundLevel(model, block, point), layers });
  return 'problem' in added ? added : { ...added, model: withProbesFollowing(model, added.model) };
}
