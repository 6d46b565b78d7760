<script lang="ts">
  import type { Figure } from '../../../src-solver/figures/plot';
  import { ChartState } from '../../charts/charts.svelte';
  import FigureView from '../../charts/FigureView.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Select from '../../ui/Select.svelte';

  const { figures }: { figures: Figure[] } = $props();
  const charts = new ChartState();
  let title = $state('');
  const figure = $derived(figures.find((each) => each.title === title) ?? figures.at(0));
</script>

<Panel title="Before and after" hideTitle>
  {#snippet tools()}
    {#if figure}
      <Select
        label="Instrument"
        hideLabel
        value={figure.title}
        choices={figures.map((each) => ({ value: each.title, label: each.title }))}
        onchange={(chosen) => (title = chosen)}
      />
    {/if}
  {/snippet}
  {#if figure}<FigureView {figure} {charts} />{/if}
  {#snippet footer()}
    <p class="muted">{figure?.notes.join(' ') || 'Dashed: the 95 % interval of the fitted curve.'}</p>
  {/snippet}
</Panel>

<style>
  p {
    font-size: var(--text-s);
  }
</style>
