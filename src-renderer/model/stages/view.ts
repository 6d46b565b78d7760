import type { ModelInput } from '../../../src-solver/model/schema';
import type { Configuration } from '../../../src-solver/model/stages';
import type { EditorState } from '../editor.svelte';
import { withValue } from '../edits';
import type { Item } from '../section/items';
import { chosenStage, INITIAL, planOf, stageName } from './plan';

/** The site either side of the stage that is chosen. */
export interface StageView {
  title: string;
  before: Configuration;
  after: Configuration;
}

/** Null unless the Stages page is open on a model that has some. */
export function stageViewOf(
  model: ModelInput,
  editor: Pick<EditorState, 'part' | 'selection'>,
): StageView | null {
  if (editor.part !== 'stages') return null;
  const { stages, sites } = planOf(model);
  if (stages.length === 0) return null;
  const index = chosenStage(editor.selection, stages.length);
  return {
    title: index === INITIAL ? 'Initial state' : `End of “${stageName(stages[index], index)}”`,
    before: sites[Math.max(index, 0)],
    after: sites[index + 1],
  };
}

/** The model with the soils and the water level that the stage leaves. */
export function asStaged(model: ModelInput, { after }: StageView): ModelInput {
  return after.materials.reduce(
    (whole, soil, i) => withValue(whole, ['regions', i, 'material'], soil),
    withValue(model, ['water', 'level'], after.waterLevel ?? undefined),
  );
}

/** Whether an item is absent or switched off at the end of the stage. */
export function isOff(view: StageView | null, { kind, index }: Pick<Item, 'kind' | 'index'>): boolean {
  if (!view) return false;
  const { present, loads, installed } = view.after;
  const states: Record<string, (boolean | number)[] | undefined> = {
    regions: present,
    loads,
    drains: installed,
    drainLines: installed,
  };
  return !(states[kind]?.[index] ?? true);
}
