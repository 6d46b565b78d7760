<script lang="ts">
  import type { EChartsOption } from 'echarts';
  import { LineChart } from 'echarts/charts';
  import { GridComponent, LegendComponent, MarkLineComponent, TooltipComponent } from 'echarts/components';
  import { init, use } from 'echarts/core';
  import { SVGRenderer } from 'echarts/renderers';
  import { preferences } from '../ui/preferences.svelte';
  import { axisTooltip } from './tooltip';

  use([LineChart, GridComponent, LegendComponent, MarkLineComponent, TooltipComponent, SVGRenderer]);

  interface Props {
    label: string;
    option: EChartsOption;
    /** Of x and y, for the tooltip. */
    units: [string, string];
  }

  const { label, option, units }: Props = $props();

  function draw(container: HTMLElement): () => void {
    const chart = init(container, null, { renderer: 'svg' });
    const observer = new ResizeObserver(() => chart.resize());
    observer.observe(container);
    $effect(() => {
      // Merging the legend keeps the series that the user has switched off.
      chart.setOption(
        { ...option, tooltip: axisTooltip(preferences.palette, units) },
        { replaceMerge: ['series', 'xAxis', 'yAxis'], lazyUpdate: true },
      );
    });
    return () => {
      observer.disconnect();
      chart.dispose();
    };
  }
</script>

<div role="img" aria-label={label} {@attach draw}></div>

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
      max-width: 17rem;
      color: var(--text);
      font: var(--text-s) / 1.5 var(--font);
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
