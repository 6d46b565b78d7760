/** Sources, and permeability that varies from place to place. */
import { rangeInRegion, type KVariation } from '../permeability';
import type { Problem } from '../problems';
import type { Model } from '../schema';
import { actsIn } from '../sources';
import { formatNumber, quote } from '../wording';
import type { Layout } from './layout';
import { nameChecker } from './stages';

/** Within a region, permeability may be this many times larger or smaller than the soil's own. */
const WIDEST_FACTOR = 1e6;
/** The automatic mesh has been checked on a range of up to this much within one region. */
const TRUSTED_RANGE = 1001;
const NO_Z = 'a section has no z direction: x is horizontal and y is upward';
const AXIS_ACROSS = { left: 'x', right: 'x', front: 'y', back: 'y' } as const;

function* sourceProblems({
  analysis,
  sources = [],
  regions,
  symmetry = [],
}: Partial<Model>): Generator<Problem> {
  const faultIn = regions && nameChecker('region', 'regions', regions);
  for (const [i, { bodyForce = {}, water, regions: names = [] }] of sources.entries()) {
    const path = ['sources', i];
    if (water === undefined && Object.values(bodyForce).every((part) => part === undefined))
      yield { path, message: 'this source sets nothing. Give it a bodyForce or water, or remove it' };
    if (analysis !== '3d' && bodyForce.z !== undefined)
      yield { path: [...path, 'bodyForce', 'z'], message: NO_Z };
    const mirror = symmetry.find((side) => bodyForce[AXIS_ACROSS[side]]);
    if (mirror) {
      yield {
        path: [...path, 'bodyForce', AXIS_ACROSS[mirror]],
        message: `beyond the ${mirror} side, which is a plane of symmetry, this force would act the other way. Remove it, or take "${mirror}" out of symmetry`,
      };
    }
    for (const [j, name] of names.entries()) {
      const message = faultIn?.(name);
      if (message) yield { path: [...path, 'regions', j], message };
    }
  }
}

function* variationProblems({ analysis, materials = {} }: Partial<Model>): Generator<Problem> {
  for (const [name, { kVariation }] of Object.entries(materials)) {
    if (!kVariation) continue;
    const path = ['materials', name, 'kVariation'];
    const lengths = Object.entries(kVariation.tenfoldOver).filter(([, length]) => length !== undefined);
    if (kVariation.at.length !== (analysis === '3d' ? 3 : 2)) {
      const form = analysis === '3d' ? 'in 3D is [x, y, z]' : 'in a section is [x, y]';
      yield { path: [...path, 'at'], message: `a point ${form}` };
    }
    if (lengths.length === 0) {
      const message = 'give the distance along at least one axis, or remove the variation';
      yield { path: [...path, 'tenfoldOver'], message };
    }
    for (const [axis, length] of lengths) {
      const at = [...path, 'tenfoldOver', axis];
      if (axis === 'z' && analysis !== '3d') yield { path: at, message: NO_Z };
      else if (length === 0)
        yield {
          path: at,
          message: 'cannot be zero. Leave it out if permeability is constant along this axis',
        };
    }
  }
}

/** The rules that need no geometry. */
export function* checkSourceFields(parts: Partial<Model>): Generator<Problem> {
  if (!parts.analysis) return;
  yield* sourceProblems(parts);
  yield* variationProblems(parts);
}

interface VaryingSoil {
  path: Problem['path'];
  variation: KVariation;
  /** Its name, quoted. */
  region: string;
  range: [number, number];
}

/** Each varying soil in each region that ever has it. */
function varyingSoils({ model, terrain, configurations }: Layout): VaryingSoil[] {
  return model.regions.flatMap(({ name }, i) =>
    [...new Set(configurations.map(({ materials }) => materials[i]))].flatMap((material) => {
      const variation = model.materials[material]?.kVariation;
      if (!variation) return [];
      const path = ['materials', material, 'kVariation'];
      return [{ path, variation, region: quote(name), range: rangeInRegion(variation, terrain, i) }];
    }),
  );
}

function isTooWide([least, greatest]: [number, number]): boolean {
  return least * WIDEST_FACTOR < 1 || greatest > WIDEST_FACTOR;
}

export function* checkSources(layout: Layout): Generator<Problem> {
  const { sources = [], regions } = layout.model;
  for (const [i, source] of sources.entries()) {
    const dry = regions.filter(
      (region, j) => actsIn(source, region) && !layout.everDrainsAs(j, 'consolidating'),
    );
    if (!source.water || dry.length < (source.regions ? 1 : regions.length)) continue;
    yield {
      path: ['sources', i, 'water'],
      message: `region ${quote(dry[0].name)} has no excess pore pressure, and would ignore this water. Supply it to consolidating soil only`,
    };
  }
  for (const { path, region } of varyingSoils(layout).filter(({ range }) => isTooWide(range))) {
    yield {
      path,
      message: `in region ${region} this changes the permeability by more than a million times. Check that the point is in or near the region, and the distances`,
    };
  }
}

export function* variationWarnings(layout: Layout): Generator<Problem> {
  for (const { path, variation, region, range } of varyingSoils(layout)) {
    const ratio = range[1] / range[0];
    if (ratio > TRUSTED_RANGE && !isTooWide(range)) {
      const message = `the permeability varies by ${formatNumber(ratio, 2)} times within region ${region}, which the automatic mesh may not follow. Divide the region, or check the result at a finer accuracy`;
      yield { path, message };
    }
    const mirror = layout.model.symmetry?.find((side) => variation.tenfoldOver[AXIS_ACROSS[side]]);
    if (mirror) {
      const message = `beyond the ${mirror} side, which is a plane of symmetry, the permeability of region ${region} is the mirror image of this, and does not go on changing the same way`;
      yield { path, message };
    }
  }
}
