import type { PickListener } from '../results/picks.svelte';
import { CHART_KINDS, USUAL_CHOICES, type ChartKindName } from '../../src-solver/figures/kinds';
import type { ChartChoices } from '../../src-solver/figures/request';
import type { Line } from '../../src-solver/figures/run-source';

export type ResultsLayout = 'stacked' | 'beside' | 'contours' | 'charts';

/** Which chart the engineer has chosen, and how. It holds from one run to the next. */
export class ChartState implements PickListener {
  /** The run in view takes no time, so charts against time would say little. */
  timeless = $state(false);
  private chosenKind = $state<ChartKindName | null>(null);
  view = $state<'chart' | 'table'>('chart');
  layout = $state<ResultsLayout>('stacked');
  /** The part of the room that the contours take, once the user has moved the divider. */
  shares = $state<Partial<Record<ResultsLayout, number>>>({});
  /** Whether a table against time leaves out the steps between the output times. */
  outputsOnly = $state(true);
  private made = $state.raw<Partial<Record<ChartKindName, Partial<ChartChoices>>>>({});
  private switchedOff = $state.raw<Partial<Record<ChartKindName, string[]>>>({});

  readonly kind = $derived(CHART_KINDS[this.kindName]);
  readonly choices: ChartChoices = $derived({
    ...USUAL_CHOICES,
    ...this.kind.choices,
    ...this.made[this.kindName],
  });
  /** Names of the curves switched off in the key. */
  readonly hidden = $derived(this.switchedOff[this.kindName] ?? []);

  get kindName(): ChartKindName {
    return this.chosenKind ?? (this.timeless ? 'loadDisplacement' : 'overview');
  }

  set kindName(name: ChartKindName) {
    this.chosenKind = name;
  }

  choose(changes: Partial<ChartChoices>): void {
    this.made = { ...this.made, [this.kindName]: { ...this.made[this.kindName], ...changes } };
  }

  toggle(name: string): void {
    const { hidden } = this;
    const names = hidden.includes(name) ? hidden.filter((other) => other !== name) : [...hidden, name];
    this.switchedOff = { ...this.switchedOff, [this.kindName]: names };
  }

  pointPicked(): void {
    if (!this.kind.controls.includes('point')) this.kindName = 'history';
  }

  /** A vertical is charted against depth, and any other line against distance. */
  lineDrawn(line: Line): void {
    const [from, to] = line.map((end) => end.slice(0, -1));
    const { controls } = this.kind;
    if (String(from) !== String(to)) this.kindName = 'cut';
    else if (!controls.includes('vertical') && !controls.includes('line')) this.kindName = 'isochrones';
    this.choose(this.kind.controls.includes('vertical') ? { x: from[0], y: from[1] } : { line });
  }

  pathDrawn(path: Line): void {
    this.kindName = 'trough';
    this.choose({ path });
  }
}
