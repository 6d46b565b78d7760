<script lang="ts">
  import Chart from '../charts/Chart.svelte';
  import { consolidationChart, porePressureChart, settlementChart } from '../charts/run-charts';
  import { timeChartOption, type TimeScale } from '../charts/time-chart';
  import { preferences } from '../ui/preferences.svelte';
  import type { ResultState } from './result.svelte';

  const { result, scale }: { result: ResultState; scale: TimeScale } = $props();
  const { details, quantities, endTime, frame } = $derived(result);
  const charts = $derived(
    details?.curve.length
      ? [settlementChart, porePressureChart, consolidationChart].map((of) => of(details))
      : [],
  );
  let width = $state(0);
  const fontSize = $derived(Math.max(11, Math.min(Math.round(width / 170), 17)));
  const style = $derived({
    quantities,
    endTime,
    scale,
    fontSize,
    sharedKey: true,
    palette: preferences.palette,
    cursor: frame?.time,
  });
</script>

<div bind:clientWidth={width}>
  {#each charts as chart (chart.label)}
    <Chart
      label="{chart.label} against time"
      option={timeChartOption(chart, style)}
      units={[quantities.symbol('time'), quantities.symbol(chart.kind)]}
    />
  {/each}
</div>

<style>
  div {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template: minmax(0, 1fr) / 9fr 8fr 7fr;
  }
</style>
