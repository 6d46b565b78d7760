<script lang="ts">
  import type { Plot, Point } from '../../../src-solver/figures/plot';
  import PlotView from '../../charts/PlotView.svelte';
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
  const end = $derived(OVERRUN * Math.max(0, ...points.map(([time]) => time)) || 1);
  const plot = $derived.by((): Plot => {
    const label = pressure === undefined ? 'Factor' : 'Pressure';
    const whole = [[0, 0], [points.at(0)?.[0] ?? 0, 0], ...points, [end, points.at(-1)?.[1] ?? 0]];
    const line = whole.map(([time, factor]): Point => [time, factor * (pressure ?? 1)]);
    return {
      title: `${label} against time`,
      argument: { label: 'Time', kind: 'time', range: [0, end] },
      value: { label, kind: pressure === undefined ? 'number' : 'pressure' },
      curves: [{ name: label, run: 0, colour: 0, points: line }],
    };
  });
  const quantities = $derived(preferences.quantities.over(end));
</script>

<div class="wide">
  <PlotView {plot} {quantities} fontSize={11} />
</div>

<style>
  div {
    height: 9.5rem;
  }
</style>
