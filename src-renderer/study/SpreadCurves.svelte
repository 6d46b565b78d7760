<script lang="ts">
  import type { Scale } from '../../src-solver/figures/plot';
  import type { Quantities } from '../../src-solver/figures/quantities';
  import { spreadFigure } from '../../src-solver/figures/study-curves';
  import { OUTCOMES } from '../../src-solver/figures/study-tables';
  import { probeNames } from '../../src-solver/sampling/outcomes';
  import { PROBE_FIELDS, type ParameterStudy, type ProbeField } from '../../src-solver/sampling/types';
  import { ChartState } from '../charts/charts.svelte';
  import FigureActions from '../charts/FigureActions.svelte';
  import FigureView from '../charts/FigureView.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import type { Choice } from '../ui/types';

  const { study, quantities }: { study: ParameterStudy; quantities: Quantities } = $props();
  const FIELDS = PROBE_FIELDS.map((value) => ({ value, label: OUTCOMES[value].label }));
  const SCALES: Choice<Scale>[] = [
    { value: 'linear', label: 'Time' },
    { value: 'log', label: 'Log time' },
  ];
  const charts = new ChartState();
  let chosenProbe = $state('');
  let quantity = $state<ProbeField>('settlement');
  let scale = $state<Scale>('log');

  const names = $derived(probeNames(study));
  const probe = $derived(names.includes(chosenProbe) ? chosenProbe : names[0]);
</script>

{#if names.length === 0 || study.times.length < 2}
  <p class="muted">There are no curves: they need a solved case, and output times in the model.</p>
{:else}
  {@const figure = spreadFigure(study, { probe, quantity, scale }, quantities)}
  <div class="tools">
    <Select label="Quantity" hideLabel choices={FIELDS} bind:value={quantity} />
    <Select
      label="Probe"
      hideLabel
      choices={names.map((name) => ({ value: name, label: name }))}
      value={probe}
      onchange={(name) => (chosenProbe = name)}
    />
    <Segmented label="Time axis" choices={SCALES} bind:value={scale} />
    <span class="muted note">{figure.notes[0]}</span>
    <FigureActions {figure} outputsOnly={false} />
  </div>
  <div class="chart"><FigureView {figure} {charts} /></div>
{/if}

<style>
  .tools {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  .note {
    flex: 1;
    font-size: var(--text-s);
  }
  .chart {
    position: relative;
    flex: 1;
    min-height: 18rem;
  }
</style>
