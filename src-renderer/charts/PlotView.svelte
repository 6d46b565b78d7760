<script lang="ts">
  import { preferences } from '../ui/preferences.svelte';
  import type { Quantities } from '../../src-solver/figures/quantities';
  import { init } from '../../src-solver/figures/engine';
  import type { Plot } from '../../src-solver/figures/plot';
  import { plotOption } from '../../src-solver/figures/plot-option';
  import { plotTooltip } from './tooltip';

  interface Props {
    plot: Plot;
    quantities: Quantities;
    /** Their names, where several are compared. */
    runs?: string[];
    fontSize?: number;
    /** Days. */
    cursor?: number;
  }

  const { plot, quantities, runs = [], fontSize, cursor }: Props = $props();
  const time = $derived(plot.argument.kind === 'time' ? cursor : undefined);

  function draw(container: HTMLElement): () => void {
    const chart = init(container, null, { renderer: 'svg' });
    const observer = new ResizeObserver(() => chart.resize());
    observer.observe(container);
    $effect(() => {
      const { theme } = preferences;
      const option = plotOption(plot, { quantities, theme, fontSize, cursor: time });
      chart.setOption(
        { ...option, tooltip: plotTooltip(plot, { quantities, runs }, theme) },
        { replaceMerge: ['series', 'xAxis', 'yAxis'] },
      );
    });
    return () => {
      observer.disconnect();
      chart.dispose();
    };
  }
</script>

<div role="img" aria-label={plot.title} {@attach draw}></div>

<style>
  div {
    min-width: 0;
    height: 100%;
    min-height: 0;
    contain: strict;
  }
  div :global {
    .chart-tooltip {
      display: grid;
      grid-template-columns: auto minmax(0, auto) auto;
      align-items: center;
      gap: 0 var(--space-2);
      max-width: 20rem;
      color: var(--text);
      font: var(--text-s) / 1.35 var(--font);
    }
    .chart-tooltip strong {
      grid-column: 1 / -1;
      font-weight: 600;
    }
    .chart-tooltip i {
      width: 0.6rem;
      height: 2px;
    }
    .chart-tooltip b {
      font-weight: 500;
      text-align: right;
    }
  }
</style>
