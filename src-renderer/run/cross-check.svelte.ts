import { untrack } from 'svelte';
import type { Api, RunDetails, RunInfo } from '../../src-main/api';
import type { FormulationName } from '../../src-solver/model/methods';
import { checkModel } from '../../src-solver/model/read';
import { crossCheckOptions, type CrossCheckOptions } from '../../src-solver/model/second-method';
import { compareRuns, type CrossCheck } from '../../src-solver/results/cross-check';
import { toasts } from '../ui/toasts.svelte';
import type { Tone } from '../ui/types';
import type { RunState } from './runs.svelte';
import { isActive } from './status';

type Kept = Pick<RunDetails, 'summary' | 'model'>;

function givesResults(run: RunInfo): boolean {
  return run.status === 'done' || isActive(run);
}

export const AGREEMENTS: Record<CrossCheck['agreement'], { label: string; tone: Tone }> = {
  agree: { label: 'The cross-check agrees', tone: 'success' },
  close: { label: 'The cross-check is close', tone: 'warning' },
  disagree: { label: 'The cross-check disagrees', tone: 'danger' },
  assumptions: { label: 'The methods differ in their assumptions', tone: 'warning' },
};

/** The selected run and its cross-check, whichever of the two is the selected one. */
export class CrossCheckState {
  showsDetails = $state(false);
  /** By run id. */
  private kept = $state.raw<Record<number, Kept | undefined>>({});

  readonly checked: RunInfo | null;
  /** Of several checks, the one that is on the charts, or else the latest. */
  readonly check: RunInfo | null;
  /** Null until both runs are done. */
  readonly outcome: CrossCheck | null;
  /** Null until the checked run has been read. */
  readonly options: CrossCheckOptions | null;

  constructor(
    private readonly api: Api,
    private readonly runs: RunState,
  ) {
    this.checked = $derived(runs.list.find(({ id }) => id === runs.selected?.checkedRunId) ?? runs.selected);
    this.check = $derived.by(() => {
      const checks = runs.list.filter(({ checkedRunId }) => checkedRunId === this.checked?.id);
      const shown = (run: RunInfo): boolean => runs.ticked.includes(run.id);
      return (
        checks.find(({ id }) => id === runs.selected?.id) ?? checks.findLast(shown) ?? checks.at(-1) ?? null
      );
    });
    const input = $derived(this.checked && this.kept[this.checked.id]?.model);
    const valid = $derived.by(() => {
      const { model, errors } = checkModel(input);
      return errors.length === 0 ? model : null;
    });
    this.options = $derived(input && valid ? crossCheckOptions(input) : null);
    this.outcome = $derived.by(() => {
      const [first, second] = [this.checked, this.check].map(
        (run) => run?.status === 'done' && this.kept[run.id]?.summary,
      );
      return first && second ? compareRuns(first, second, first.accuracy) : null;
    });
  }

  get checkFormulation(): FormulationName | undefined {
    return this.check ? this.kept[this.check.id]?.model.method?.formulation : undefined;
  }

  get checkWarnings(): string[] {
    return (this.check && this.kept[this.check.id]?.summary?.warnings) ?? [];
  }

  get isPossible(): boolean {
    return this.checked !== null && givesResults(this.checked);
  }

  /** There is a check that is done, or on its way. */
  get isMade(): boolean {
    return this.check !== null && givesResults(this.check);
  }

  /** Reads each of the two runs as it ends. Call it within an effect's root. */
  follow(): void {
    $effect(() => {
      for (const { id, status } of this.check && this.checked ? [this.checked, this.check] : []) {
        const kept = untrack(() => this.kept[id]);
        if (!kept || (status === 'done' && !kept.summary)) void this.read(id);
      }
    });
  }

  /** Starts a check by the most independent formulation, unless there is one to show, or a reason to give. */
  async perform(): Promise<void> {
    const { checked, check } = this;
    if (!checked) return;
    await this.read(checked.id);
    if (checked.id !== this.checked?.id) return;
    if (check && givesResults(check)) {
      this.chart(checked, check);
      this.showsDetails = true;
    } else if (this.options?.refusal) {
      this.showsDetails = true;
    } else {
      await this.start();
    }
  }

  async start(formulation?: FormulationName): Promise<void> {
    const { checked } = this;
    if (!checked) return;
    const check = await toasts.attempt(() => this.api.startCrossCheck(checked.id, formulation));
    if (check) this.chart(checked, check);
  }

  /** A check was ticked for the run that it checks, and says nothing of a new one. */
  takeOffCharts(): void {
    for (const { id, checkedRunId } of this.runs.list) if (checkedRunId !== null) this.runs.tick(id, false);
  }

  private chart(checked: RunInfo, check: RunInfo): void {
    this.runs.select(checked.id);
    this.runs.ticked = [check.id];
  }

  private async read(id: number): Promise<void> {
    const details = await toasts.attempt(() => this.api.getRun(id));
    if (!details) return;
    this.kept = { ...this.kept, [id]: { summary: details.summary, model: details.model } };
  }
}
