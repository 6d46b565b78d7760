import { joinBoreholesInPlan } from '../borehole-layers';
import { boreholeThrough, CLOSEST_BOREHOLES, joinBoreholes } from '../boreholes';
import type { Problem } from '../problems';
import { entriesAt, isRecord, isSolid, listAt, valueAt } from '../raw';
import { modelSchema, type Borehole, type Model } from '../schema';
import { formatNumber, quote } from '../wording';
import { checkAdmission } from './admission';
import { unknownMaterial } from './materials';

/** Layers that are already among the regions are not added again, so joining twice changes nothing. */
function withLayers(regions: unknown[], boreholes: Borehole[]): unknown[] {
  const written = new Set(regions.map((region) => JSON.stringify(region)));
  return [
    ...regions,
    ...joinBoreholesInPlan(boreholes).filter((layer) => !written.has(JSON.stringify(layer))),
  ];
}

/**
 * The model with regions joined from its boreholes, if they are sound. A section takes them only if it has no regions
 * of its own. A 3D model always does, after its own.
 */
export function withJoinedRegions<T>(input: T): T {
  if (!isRecord(input) || input.boreholes === undefined) return input;
  const { regions = [] } = input;
  const isOpen = isSolid(input) || input.regions === undefined;
  if (!isOpen || !Array.isArray(regions) || checkAdmission(input).length > 0) return input;
  const boreholes = modelSchema.shape.boreholes.safeParse(input.boreholes).data;
  if (boreholes && isSolid(input)) return { ...input, regions: withLayers(regions, boreholes) };
  const extent = modelSchema.shape.extent.safeParse(input.extent).data;
  return boreholes && extent ? { ...input, regions: joinBoreholes(boreholes, extent) } : input;
}

/** A layer joined in 3D is not in the file, so its problems belong to the boreholes, which report its soil themselves. */
export function tracedToBoreholes(problems: Problem[], written: unknown, joined: unknown): Problem[] {
  if (!isSolid(written)) return problems;
  if (written === joined) {
    // Faulty boreholes are not joined, and the lack of regions is then only an echo.
    const isEcho =
      valueAt(written, ['regions']) === undefined && problems.some(({ path }) => path[0] === 'boreholes');
    return isEcho ? problems.filter(({ path }) => path[0] !== 'regions') : problems;
  }
  const own = listAt(written, ['regions']).length;
  return problems.flatMap((problem) => {
    const [list, index, key] = problem.path;
    if (list !== 'regions' || typeof index !== 'number' || index < own) return [problem];
    return key === 'material' ? [] : [{ ...problem, path: ['boreholes'] }];
  });
}

export function* checkBoreholes(
  { boreholes = [], extent }: Partial<Model>,
  input: unknown,
): Generator<Problem> {
  if (!isSolid(input) && boreholes.length > 0 && valueAt(input, ['extent']) === undefined) {
    const message = 'boreholes need the ends of the section, such as "extent": { "left": -40, "right": 40 }';
    yield { path: ['extent'], message };
  }
  if (extent && extent.right <= extent.left) {
    const message = `the right end must be beyond the left end, ${formatNumber(extent.left, 12)} m`;
    yield { path: ['extent', 'right'], message };
  }
  const materials = entriesAt(input, ['materials']).map(([name]) => name);
  for (const [i, { name, x, y = 0, level, layers }] of boreholes.entries()) {
    const at = isSolid(input) ? [x, y, level] : [x, level];
    const twin = boreholes
      .slice(0, i)
      .find((other) => Math.hypot(other.x - x, (other.y ?? 0) - y) < CLOSEST_BOREHOLES);
    if (twin) {
      const message = `borehole ${quote(name)} is at the same place as ${quote(twin.name)}. Move or remove one`;
      yield { path: ['boreholes', i, 'x'], message, at };
    }
    if (!layers.some(({ thickness }) => thickness > 0)) {
      const message = `borehole ${quote(name)} has no soil in it. Give it a layer with a thickness`;
      yield { path: ['boreholes', i, 'layers'], message, at };
    }
    const unknown = layers.findIndex(({ material }) => !materials.includes(material));
    if (unknown < 0) continue;
    const message = unknownMaterial(layers[unknown].material, materials);
    yield { path: ['boreholes', i, 'layers', unknown, 'material'], message };
  }
}

/** The length of `logged` over which `found` has the same soil at the same level, m. */
function agreement(...[logged, found]: Pick<Borehole, 'level' | 'layers'>[]): number {
  let agreed = 0;
  let top = logged.level;
  for (const { material, thickness } of logged.layers) {
    let foundTop = found.level;
    for (const other of found.layers) {
      const overlap = Math.min(top, foundTop) - Math.max(top - thickness, foundTop - other.thickness);
      if (other.material === material && overlap > 0) agreed += overlap;
      foundTop -= other.thickness;
    }
    top -= thickness;
  }
  return agreed;
}

/** Editing a borehole in a file that also has regions would otherwise change nothing, and say nothing. */
export function* boreholeWarnings({ boreholes = [], regions }: Model): Generator<Problem> {
  for (const [i, borehole] of boreholes.entries()) {
    const found = boreholeThrough(regions, borehole.x);
    const depth = borehole.layers.reduce((sum, { thickness }) => sum + thickness, 0);
    if (!found || agreement(borehole, found) >= depth * (1 - 1e-3)) continue;
    const message = `the regions do not match the layers of borehole ${quote(borehole.name)}. It is the regions that are solved`;
    yield { path: ['boreholes', i], message, at: [borehole.x, borehole.level] };
  }
}
