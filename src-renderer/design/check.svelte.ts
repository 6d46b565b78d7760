import type { RunDetails, RunInfo } from '../../src-main/api';
import { checkingModel, compareCheck, type DesignCheck } from '../../src-solver/drains/design/check';
import type { ModelInput } from '../../src-solver/model/schema';
import { modelPoint } from '../../src-solver/model/verticals';
import type { Workspace } from '../project/workspace.svelte';
import { toasts } from '../ui/toasts.svelte';
import type { DesignState } from './design.svelte';

/** Checks are runs of a scenario of their own, so that the designed one keeps its outputs, probes and method. */
export const CHECK_SCENARIO = 'Design check';

/** The finite element check of the design on screen. */
export class CheckState {
  isStarting = $state(false);
  private details = $state.raw<RunDetails | null>(null);

  /** The latest, whichever design it was for. */
  readonly run: RunInfo | undefined;
  private readonly model: ModelInput;
  /** That run is of this very design. */
  readonly isCurrent: boolean;
  readonly outcome: DesignCheck | null;

  constructor(
    private readonly workspace: Workspace,
    state: DesignState,
  ) {
    const { project, runs } = workspace;
    this.run = $derived(
      runs.list.findLast(
        ({ scenarioId, checkedRunId }) =>
          checkedRunId === null && project.scenarioName(scenarioId) === CHECK_SCENARIO,
      ),
    );
    this.model = $derived(
      checkingModel(project.model, state.brief, modelPoint(state.brief.terrain, state.designer.at)),
    );
    const isSame = $derived(
      this.details?.id === this.run?.id && JSON.stringify(this.details?.model) === JSON.stringify(this.model),
    );
    this.isCurrent = $derived(isSame && !state.isDrafting);
    this.outcome = $derived(
      this.isCurrent && this.details?.status === 'done' && this.details.summary
        ? compareCheck(state.design, this.details.summary, this.details.curve)
        : null,
    );
    const id = $derived(this.run?.id);
    const status = $derived(this.run?.status);
    $effect(() => {
      if (id === undefined || !status) return;
      let isWanted = true;
      void toasts
        .attempt(() => workspace.api.getRun(id))
        .then((details) => isWanted && (this.details = details ?? null));
      return () => (isWanted = false);
    });
  }

  async start(): Promise<void> {
    const { project, runs } = this.workspace;
    const { model } = this;
    this.isStarting = true;
    const known = project.scenarios.find(({ name }) => name === CHECK_SCENARIO);
    if (known) {
      // As an edit of that scenario, so that anything which was changed there by hand can be had back.
      const designed = project.scenarioId;
      project.scenarioId = known.id;
      project.setModel(model, Symbol());
      project.scenarioId = designed;
    }
    const scenario = known ?? (await toasts.attempt(() => project.addScenario(CHECK_SCENARIO, model)));
    if (scenario && (await this.workspace.flush())) await runs.start(scenario.id);
    this.isStarting = false;
  }
}
