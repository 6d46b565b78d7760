import { withJoinedRegions } from '../../../src-solver/model/checks/boreholes';
import { entriesAt, listAt } from '../../../src-solver/model/raw';
import {
  modelSchema,
  type Model,
  type ModelInput,
  type Region,
  type Stage,
} from '../../../src-solver/model/schema';
import { configurationsOf, type Configuration } from '../../../src-solver/model/stages';
import { lengthAt, regionsOf, textAt } from '../../profile/profile';
import type { Selection } from '../editor.svelte';
import { writtenBoundaries } from '../forms/boundaries';

/** The place of the initial state among the stages. */
export const INITIAL = -1;

/** The lists whose items a stage names. */
export type NamedList = 'regions' | 'loads' | 'boundaries' | 'sources' | 'drains';

/** As much of the sequence of construction as can be read from a model that may be half written. */
export interface Plan {
  stages: Stage[];
  regions: Region[];
  /** At the start, and after each stage. */
  sites: Configuration[];
}

/** In step with the list, with '' for an item that has no name. */
export function namesIn(model: ModelInput, list: NamedList): string[] {
  const items = list === 'boundaries' ? writtenBoundaries(model) : listAt(withJoinedRegions(model), [list]);
  return items.map((item) => textAt(item, ['name']));
}

/** In base units, without the keys that have errors. */
function readStage(written: unknown): Stage {
  const schema = modelSchema.shape.stages.unwrap().element;
  const sound = entriesAt(written, []).filter(([key, value]) => schema.safeParse({ [key]: value }).success);
  return schema.parse(Object.fromEntries(sound));
}

export function planOf(model: ModelInput): Plan {
  const stages = listAt(model, ['stages']).map(readStage);
  const regions = regionsOf(withJoinedRegions(model));
  const named = (list: NamedList): { name?: string }[] =>
    namesIn(model, list).map((name) => ({ name: name || undefined }));
  // Configurations go by names alone.
  const outline = {
    regions,
    stages,
    loads: named('loads'),
    boundaries: named('boundaries'),
    sources: named('sources'),
    drains: named('drains'),
    water: { level: lengthAt(model, ['water', 'level']) },
  } as Model;
  return { stages, regions, sites: configurationsOf(outline) };
}

export function chosenStage(selection: Selection | null, count: number): number {
  return selection?.list === 'stages' ? Math.min(selection.index, count - 1) : INITIAL;
}

export function stageName({ name }: Stage, index: number): string {
  return name || `Stage ${index + 1}`;
}
