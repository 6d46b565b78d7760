import { briefOf, obstaclesToDesign, type Brief, type Choices } from '../../src-solver/drains/design/brief';
import { Designer, type Standing } from '../../src-solver/drains/design/designer';
import { appraise, curveTimes, type Appraisal } from '../../src-solver/drains/design/findings';
import { SEARCHES, type Answer, type Unknown } from '../../src-solver/drains/design/search';
import { tidy, withChoices } from '../../src-solver/drains/design/written';
import { PreloadSolver } from '../../src-solver/drains/semi-analytical/solver';
import { safelyRounded } from '../../src-solver/figures/design-text';
import { InputError, type Problem } from '../../src-solver/model/problems';
import type { CheckedModel } from '../../src-solver/model/read';
import type { ModelInput } from '../../src-solver/model/schema';
import type { ProjectState } from '../project/project.svelte';
import { preferences } from '../ui/preferences.svelte';

/** Why a scenario has no design to show. */
export interface Hindrance {
  kind: 'errors' | 'outside' | 'no drains' | 'faults';
  problems: Problem[];
}

/** It outlives the tab, so that coming back to the same ground repeats no elastic work. */
const solver = new PreloadSolver();

export function designerFor({ model, section, block, errors }: CheckedModel): Designer | Hindrance {
  const terrain = section ?? block;
  if (!model || !terrain || errors.length > 0) return { kind: 'errors', problems: errors };
  try {
    return new Designer(briefOf(model, terrain), solver);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (obstaclesToDesign(model, terrain).length > 0) return { kind: 'outside', problems: error.problems };
    return { kind: model.drains?.length ? 'faults' : 'no drains', problems: error.problems };
  }
}

/**
 * The design on screen. While a slider is held its value is only a draft, so the model is not read again on each
 * move. Letting go makes it an edit of the scenario.
 */
export class DesignState {
  private draft = $state.raw<Partial<Choices>>({});
  /** The last search, with the model that it left. */
  private search = $state.raw<{ unknown: Unknown; answer: Answer; model: ModelInput } | null>(null);

  readonly choices: Choices;
  readonly design: Appraisal;
  readonly withoutDrains: Standing[];

  constructor(
    private readonly project: ProjectState,
    private readonly current: () => Designer,
  ) {
    this.choices = $derived({ ...this.brief.choices, ...this.draft });
    this.design = $derived(appraise(this.designer, this.choices));
    const surcharge = $derived(this.choices.surcharge);
    this.withoutDrains = $derived(
      this.designer.standings({ ...this.brief.choices, surcharge }, curveTimes(this.brief), false),
    );
  }

  get designer(): Designer {
    return this.current();
  }

  get brief(): Brief {
    return this.designer.brief;
  }

  get isDrafting(): boolean {
    return Object.keys(this.draft).length > 0;
  }

  /** Until the design changes again. */
  get lastSearch(): { unknown: Unknown; answer: Answer } | null {
    return this.search?.model === this.project.model && !this.isDrafting ? this.search : null;
  }

  preview(changes: Partial<Choices>): void {
    this.draft = { ...this.draft, ...changes };
  }

  /** Makes the draft, with any further changes, one step to undo. */
  commit(changes: Partial<Choices> = {}): void {
    const { brief } = this;
    const choices = { ...this.choices, ...changes };
    this.draft = {};
    if (JSON.stringify(choices) === JSON.stringify(brief.choices)) return;
    this.project.setModel(withChoices(this.project.model, brief, choices), Symbol());
  }

  /** The surcharge stays as it is, on top of the new permanent load. */
  setPermanent(permanent: number): void {
    const { brief, project } = this;
    const surcharge = Math.max(brief.choices.surcharge, -permanent);
    const rebased = { ...brief, permanent, choices: { ...brief.choices, surcharge: NaN } };
    const model = withChoices(project.model, rebased, { ...brief.choices, surcharge });
    project.setModel({ ...model, design: { ...model.design, permanent } }, Symbol());
  }

  solve(unknown: Unknown): void {
    this.commit();
    const answer = SEARCHES[unknown](this.designer, this.choices);
    if (answer.value) {
      const value = tidy(safelyRounded(unknown, answer.value, preferences.quantities));
      if (unknown === 'time') this.project.set(['design', 'target', 'time'], value, Symbol());
      else this.commit({ [unknown]: value });
    } else if (unknown === 'surcharge' && answer.outcome === 'unneeded' && this.choices.surcharge > 0) {
      this.commit({ surcharge: 0 });
    }
    this.search = { unknown, answer, model: this.project.model };
  }
}
