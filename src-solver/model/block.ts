/** Joins a 3D model's regions, boundaries, loads and drains into one block of ground. */
import type { Block, Patch, Solid, Solids } from './block-types';
import { regionKind } from './block/areas';
import { overhang, patchFaults, regionFaults, zoneFaults } from './block/faults';
import { frameOf, type Frame } from './block/frame';
import { crossingLines } from './block/levels';
import { planOf } from './block/plan';
import { prismsOf } from './block/prisms';
import { BUILDING_ORDER, SolidBuilder, type Owner } from './block/solids';
import { boundariesOf, boundaryName, drainName, loadName } from './boundaries';
import { LIMITS } from './limits';
import type { Problem } from './problems';
import type { Model, Region } from './schema';
import type { Point } from './section-types';
import { trianglesOf } from './section/triangles';
import { formatCount, quote } from './wording';

export type BlockGeometry = Pick<
  Model,
  'regions' | 'boundaries' | 'loads' | 'drains' | 'extent' | 'symmetry'
>;

/** Every horizon adds a level of nodes over the whole plan, so far fewer than this can be solved. */
const MOST_HORIZONS = 200;

/** The block with every problem in its geometry. It is null where there is none to draw. */
export function joinBlock(model: BlockGeometry): { block: Block | null; problems: Problem[] } {
  const { regions, loads, drains = [], symmetry = [] } = model;
  const refusal = (message: string): { block: null; problems: Problem[] } => ({
    block: null,
    problems: [{ path: ['regions'], message }],
  });
  const frame = frameOf(regions, model.extent);
  if (!frame)
    return refusal('there is no ground for fills or pits to lie on. Add boreholes, a layer or a box');
  if (Math.min(...frame.extent) <= frame.tolerance) return refusal('the ground has no volume');

  const boundaries = boundariesOf({ ...model, analysis: '3d' });
  const ownersOf = <Item>(list: string, items: Item[], label: (item: Item, i: number) => string): Owner[] =>
    items.map((item, i) => ({ path: [list, i], label: label(item, i) }));
  const owners = {
    regions: ownersOf('regions', regions, ({ name }) => `region ${quote(name)}`),
    boundaries: ownersOf('boundaries', boundaries, (boundary, i) => quote(boundaryName(boundary, i))),
    loads: ownersOf('loads', loads, (load, i) => quote(loadName(load, i))),
    drains: ownersOf('drains', drains, (drain, i) => quote(drainName(drain, i))),
  };

  const { origin, extent } = frame;
  const builder = new SolidBuilder(frame, { rectangle: [origin, origin.map((x, axis) => x + extent[axis])] });
  const bodies: Solid[] = [];
  for (const i of BUILDING_ORDER.flatMap((kind) => indicesOf(regions, [kind])))
    bodies[i] = builder.region(regions[i], owners.regions[i]);
  const solids = withPlan(builder, frame, {
    regions: bodies,
    precedence: [
      ...indicesOf(regions, ['prism', 'pit']).reverse(),
      ...indicesOf(regions, ['box', 'layer']),
      ...indicesOf(regions, ['fill']),
    ],
    zones: drains.map((drain, i) => builder.zone(drain, owners.drains[i])),
    boundaryPatches: boundaries.map((boundary, i) => builder.patch(boundary, owners.boundaries[i])),
    loadPatches: loads.map((load, i) => builder.patch(load, owners.loads[i])),
  });
  if (builder.problems.length > 0) return { block: null, problems: builder.problems };
  if (typeof solids === 'string') return refusal(solids);

  const prisms = prismsOf(solids, solids.plan.points, trianglesOf(solids.plan).cells);
  const height = prisms.panels.reduce(
    (most, { corners }) => Math.max(most, ...corners.map(([, , z]) => z)),
    0,
  );
  if (prisms.panels.length === 0) return refusal('the ground has no volume');
  const block: Block = { ...solids, ...prisms, extent: [extent[0], extent[1], height] };

  const placeFaults = (patch: Patch, faces: number[], owner: Owner): Problem[] => {
    const ring = 'side' in patch ? patch.ring : patch.corners.map(([x, y]): Point => [x, y]);
    const beyond = ring ? overhang(block, ring, symmetry, owner) : [];
    return beyond.length > 0 ? beyond : patchFaults(block, patch, faces, owner);
  };
  const problems = [
    ...regionFaults(block, regions, owners.regions),
    ...bodies.flatMap(({ ring }, i) =>
      regions[i].area ? overhang(block, ring, symmetry, owners.regions[i]) : [],
    ),
    // A default boundary may name a side that the model lacks.
    ...(model.boundaries ?? []).flatMap((_, i) =>
      placeFaults(block.boundaryPatches[i], block.boundarySegments[i], owners.boundaries[i]),
    ),
    ...loads.flatMap((_, i) => placeFaults(block.loadPatches[i], block.loadSegments[i], owners.loads[i])),
    ...drains.flatMap((_, i) => zoneFaults(block, i, owners.drains)),
  ];
  return { block, problems };
}

function indicesOf(regions: Region[], kinds: string[]): number[] {
  return [...regions.keys()].filter((i) => kinds.includes(regionKind(regions[i])));
}

/** The solids with their plan, or why there is none. */
function withPlan(
  { horizons, lines, problems }: SolidBuilder,
  frame: Frame,
  parts: Omit<Solids, keyof Frame | 'plan' | 'horizons'>,
): Solids | string {
  if (problems.length > 0) return problems[0].message;
  if (horizons.length > MOST_HORIZONS)
    return `the regions, loads and drains have ${formatCount(horizons.length)} different levels; the limit is ${MOST_HORIZONS}`;
  const tangled = `the outlines cross each other more than the limit of ${formatCount(LIMITS.crossings)} times`;
  const first = planOf(lines, frame);
  if (!first) return tangled;
  const solids = { ...frame, ...parts, horizons, plan: first };
  const crossings = crossingLines(solids, first.points, trianglesOf(first).cells);
  const plan = crossings.length > 0 ? planOf([...lines, ...crossings], frame) : first;
  return plan ? { ...solids, plan } : tangled;
}
