import type { Problem } from '../problems';
import { checkModel } from '../read';
import type { ModelInput } from '../schema';
import { formatCount, quote } from '../wording';
import type { CadSection, Skipped } from './types';

/** A soil that is known only by name. The model cannot be run until it is filled in. */
const BLANK_SOIL = { E: '', nu: 0.3, k: '' };

export interface Imported {
  model: ModelInput;
  /** The soils that were added with no values. */
  blank: string[];
  /** What the model's checks find wrong with the regions. */
  faults: Problem[];
  /** What they find wrong with the rest, such as a load that is now off the ground. */
  others: Problem[];
}

/**
 * The model with the section in place of its regions. `soils` names the soil of each region, or has null to leave
 * it out. A soil that the model lacks comes from `library`, or is added blank.
 */
export function withSection(
  model: ModelInput,
  { regions: all, waterLevel }: CadSection,
  soils: (string | null)[],
  library: ModelInput['materials'] = {},
): Imported {
  const regions = all.flatMap(({ name, polygon }, i) => {
    const material = soils[i];
    return material === null ? [] : { name, material, polygon };
  });
  const added = [...new Set(regions.map(({ material }) => material))].filter(
    (name) => !Object.hasOwn(model.materials ?? {}, name),
  );
  const blank = added.filter((name) => !Object.hasOwn(library, name));
  const materials = {
    ...model.materials,
    ...Object.fromEntries(added.map((name) => [name, blank.includes(name) ? BLANK_SOIL : library[name]])),
  };
  const water = waterLevel === null ? {} : { water: { ...model.water, level: waterLevel } };
  const result = { ...model, ...water, materials, regions };
  const errors = checkModel(result).errors.filter(({ path }) => path[0] !== 'materials');
  return {
    model: result,
    blank,
    faults: errors.filter(({ path }) => path[0] === 'regions'),
    others: errors.filter(({ path }) => path[0] !== 'regions'),
  };
}

export function describeSkipped({ type, layer, reason, count }: Skipped): string {
  return `${formatCount(count)} ${type} on layer ${quote(layer)}: ${reason}`;
}

/** What a section goes into where there is no model yet. */
export function modelFor(fileName: string): ModelInput {
  const title = fileName.replace(/\.\w+$/, '');
  return {
    version: 1,
    title,
    analysis: 'plane-strain',
    materials: {},
    regions: [],
    loads: [],
    time: { outputs: [] },
    probes: [],
  };
}
