<script lang="ts">
  import type { ChartState } from './charts.svelte';
  import FigureKey from './FigureKey.svelte';
  import { withoutCurves, type Figure } from '../../src-solver/figures/plot';
  import PlotView from './PlotView.svelte';

  const { figure, charts, cursor }: { figure: Figure; charts: ChartState; cursor?: number } = $props();
  const shown = $derived(withoutCurves(figure, charts.hidden));
  let width = $state(0);
  let height = $state(0);
  const fontSize = $derived(Math.max(11, Math.min(Math.round(Math.sqrt(width * height) / 62), 18)));
  const single = $derived(figure.plots.length === 1);
  const wide = $derived(width > 1.3 * height);
  const keyBeside = $derived(single && wide);
</script>

<div class="figure" class:keyBeside bind:clientWidth={width} bind:clientHeight={height}>
  <div
    class="plots"
    class:row={!single && width > 2.4 * height}
    class:lead={!single && wide && width <= 2.4 * height}
  >
    {#each shown.plots as plot (plot.title)}
      <PlotView {plot} quantities={figure.quantities} runs={figure.runs} {fontSize} {cursor} />
    {/each}
  </div>
  <FigureKey {figure} {charts} column={keyBeside} />
</div>

<style>
  .figure {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
  }
  .keyBeside {
    flex-direction: row;
  }
  .plots {
    display: grid;
    flex: 1;
    grid-auto-rows: minmax(0, 1fr);
    min-width: 0;
    min-height: 0;
  }
  .row {
    grid-auto-flow: column;
    grid-template-columns: 10fr 8fr 7fr;
  }
  .lead {
    grid-template-columns: 3fr 2fr;
  }
  .lead > :global(:first-child) {
    grid-row: span 2;
  }
</style>
