<script lang="ts">
  import { fieldLabel } from '../../src-solver/results/fields';
  import { continuousFields } from '../../src-solver/figures/field-kind';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import type { Quantities } from '../../src-solver/figures/quantities';
  import type { Choice } from '../ui/types';
  import type { ChartState } from './charts.svelte';
  import ListField from './ListField.svelte';
  import { actionsOf } from '../../src-solver/figures/load-displacement';
  import PickedPoints from './PickedPoints.svelte';
  import type { Scale } from '../../src-solver/figures/plot';
  import type { OverviewPart, TimesMode } from '../../src-solver/figures/request';
  import type { RunSource } from '../../src-solver/figures/run-source';

  interface Props {
    charts: ChartState;
    source: RunSource;
    quantities: Quantities;
    /** That of the figure in view, which may have been chosen for the user. */
    scale: Scale;
  }

  const { charts, source, quantities, scale }: Props = $props();
  const { kind, choices } = $derived(charts);
  const { dimension } = $derived(source.head.mesh);
  const line = $derived(kind.line?.(source, choices));
  const fields = $derived(
    [...new Set([...continuousFields(source.head), choices.field])].map((value) => ({
      value,
      label: fieldLabel(value, dimension),
    })),
  );

  const actions = $derived(
    kind.controls.includes('action')
      ? actionsOf(source).map(({ name }) => ({ value: name, label: name }))
      : [],
  );

  const movements = $derived(
    (['settlement', 'ux'] as const).map((value) => ({ value, label: fieldLabel(value, dimension) })),
  );
  const PARTS: Choice<OverviewPart>[] = [
    { value: 'all', label: 'All three' },
    { value: 'settlement', label: 'Settlement' },
    { value: 'pressure', label: 'Pore pressure' },
    { value: 'degree', label: 'Consolidation' },
  ];
  const SCALES: Choice<Scale>[] = [
    { value: 'linear', label: 'Linear' },
    { value: 'log', label: 'Log' },
    { value: 'root', label: 'Root time' },
  ];
  const TIMES: Choice<TimesMode>[] = [
    { value: 'outputs', label: 'Output times' },
    { value: 'shown', label: 'Time on the slider' },
    { value: 'chosen', label: 'Chosen times' },
  ];

  function chooseTimes(times: TimesMode): void {
    charts.choose({
      times,
      chosenTimes: choices.chosenTimes.length ? choices.chosenTimes : source.outputTimes.slice(-1),
    });
  }

  function chooseLine(choice: 'line' | 'path', from: number[], to: number[]): string | void {
    if (String(from) === String(to)) return 'the ends must differ';
    charts.choose({ [choice]: [from, to] });
  }
</script>

{#each kind.controls as control (control)}
  {#if control === 'part'}
    <Select
      label="Plots"
      hideLabel
      choices={PARTS}
      value={choices.part}
      onchange={(part) => charts.choose({ part })}
    />
  {:else if control === 'field'}
    <span class="narrow">
      <Select
        label="Quantity to chart"
        hideLabel
        choices={fields}
        value={choices.field}
        onchange={(field) => charts.choose({ field })}
      />
    </span>
  {:else if control === 'action' && actions.length > 0}
    <span class="narrow">
      <Select
        label="Load to chart"
        hideLabel
        choices={actions}
        value={(actions.find(({ value }) => value === choices.action) ?? actions[0]).value}
        onchange={(action) => charts.choose({ action })}
      />
    </span>
    <Select
      label="Movement to chart"
      hideLabel
      choices={movements}
      value={choices.field === 'ux' ? 'ux' : 'settlement'}
      onchange={(field) => charts.choose({ field })}
    />
  {:else if control === 'scale'}
    <Segmented
      label="Scale of time"
      choices={SCALES}
      bind:value={() => scale, (scale) => charts.choose({ scale })}
    />
    <ListField
      label="Up to"
      kind="time"
      count={1}
      optional
      placeholder="end"
      {quantities}
      values={choices.until ? [choices.until] : []}
      onenter={([until]) => charts.choose({ until })}
    />
  {:else if control === 'point'}
    <PickedPoints {source} />
  {:else if control === 'vertical' && line}
    <ListField
      label={dimension === 3 ? 'At x, y' : 'At x'}
      kind="length"
      count={dimension - 1}
      {quantities}
      values={line[0].slice(0, -1)}
      onenter={([x, y]) => charts.choose({ x, y })}
    />
  {:else if (control === 'line' || control === 'path') && line}
    {@const count = control === 'path' ? 2 : dimension}
    {@const [from, to] = line.map((end) => end.slice(0, count))}
    <span class="ends">
      <ListField
        label="From"
        kind="length"
        {count}
        {quantities}
        values={from}
        onenter={(end) => chooseLine(control, end, to)}
      />
      <ListField
        label="To"
        kind="length"
        {count}
        {quantities}
        values={to}
        onenter={(end) => chooseLine(control, from, end)}
      />
    </span>
  {:else if control === 'times'}
    <Select label="Curves at" hideLabel choices={TIMES} value={choices.times} onchange={chooseTimes} />
    {#if choices.times === 'chosen'}
      <ListField
        label="Times"
        kind="time"
        placeholder="30 days, 1 year"
        {quantities}
        values={choices.chosenTimes}
        onenter={(chosenTimes) => charts.choose({ chosenTimes })}
      />
    {/if}
  {/if}
{/each}

<style>
  .ends {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-2);
  }
  .narrow {
    display: flex;
    max-width: 12rem;
  }
</style>
