<script lang="ts">
  import Chart from '../../charts/Chart.svelte';
  import { timeChartOption } from '../../charts/time-chart';
  import { preferences } from '../../ui/preferences.svelte';

  interface Props {
    /** Days and factors. */
    points: [number, number][];
    /** kPa at a factor of 1. Without it the chart shows the factor. */
    pressure?: number;
  }

  /** The chart runs on past the last point, to show that the factor stays. */
  const OVERRUN = 1.25;

  const { points, pressure }: Props = $props();
  const kind = $derived(pressure === undefined ? 'number' : 'pressure');
  const label = $derived(pressure === undefined ? 'Factor' : 'Pressure');
  const endTime = $derived(OVERRUN * Math.max(...points.map(([time]) => time)) || 1);
  const quantities = $derived(preferences.quantities.over(endTime));
  const option = $derived.by(() => {
    const whole = [[0, 0], [points[0][0], 0], ...points, [endTime, points[points.length - 1][1]]];
    const line = whole.map(([time, factor]): [number, number] => [time, factor * (pressure ?? 1)]);
    return timeChartOption(
      { label, kind, series: [{ name: label, points: line, colour: 0 }] },
      { quantities, palette: preferences.palette, scale: 'linear', endTime, sharedKey: true },
    );
  });
</script>

<div class="wide">
  <Chart label="{label} against time" {option} units={[quantities.symbol('time'), quantities.symbol(kind)]} />
</div>

<style>
  div {
    height: 10.5rem;
  }
</style>
