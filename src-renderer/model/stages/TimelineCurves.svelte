<script lang="ts">
  import { preferences } from '../../ui/preferences.svelte';
  import { ticksWithin } from '../../../src-solver/figures/ticks';
  import type { Curve, Span } from './schedule';

  /** `reach` is the time at the right-hand end, days. */
  const { curves, spans, reach }: { curves: Curve[]; spans: Span[]; reach: number } = $props();
  const units = $derived(preferences.quantities.over(reach));
  const colours = $derived(preferences.palette.series);
  /** Past the start of an open-ended wait, times are not known. */
  const known = $derived(spans.find(({ isOpen }) => isOpen)?.built ?? reach);
  const ticks = $derived(
    ticksWithin(0, units.toDisplay(reach, 'time'), 5)
      .map((tick) => units.fromDisplay(tick, 'time'))
      .filter((time) => time <= known && time < 0.96 * reach),
  );

  function peakOf({ values }: Curve): number {
    return Math.max(...values.map(Math.abs));
  }

  /** In a box of 100 by 100. Curves of one kind share a scale, and that of pressures is lower, to part them. */
  function pointsOf({ kind, values }: Curve): string {
    const all = curves.filter((other) => other.kind === kind).flatMap((other) => other.values);
    const [low, high] = [Math.min(0, ...all), Math.max(0, ...all)];
    const height = kind === 'length' ? 92 : 76;
    const at = (time: number, value: number): string =>
      `${(100 * time) / reach},${97 - (height * (value - low)) / (high - low)}`;
    const ramps = spans.flatMap(({ start, built }, i) => [at(start, values[i]), at(built, values[i + 1])]);
    return [...ramps, at(reach, values[spans.length])].join(' ');
  }
</script>

{#if curves.length}
  <ul aria-label="Greatest values">
    {#each curves as curve, i (i)}
      <li class="truncate">
        <i style:background={colours[i]}></i>{curve.label}
        {units.text(peakOf(curve), curve.kind)}
      </li>
    {/each}
  </ul>
  <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
    {#each curves as curve, i (i)}<polyline points={pointsOf(curve)} stroke={colours[i]} />{/each}
  </svg>
{/if}
<span class="title muted" aria-hidden="true">{units.heading('Time', 'time')}</span>
<div class="axis muted numeric" aria-hidden="true">
  {#each ticks as time (time)}
    <span style:left="{(100 * time) / reach}%">{units.number(time, 'time')}</span>
  {/each}
</div>

<style>
  ul,
  .title {
    grid-column: 1;
    align-self: end;
    min-width: 0;
  }
  i {
    display: inline-block;
    width: 0.75rem;
    height: 2px;
    margin-right: var(--space-1);
    vertical-align: middle;
  }
  svg {
    width: 100%;
    height: 100%;
    min-height: 2.75rem;
    contain: size;
    overflow: visible;
  }
  polyline {
    fill: none;
    stroke-width: 2;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
  .axis {
    position: relative;
    height: 1.125rem;
    border-top: 1px solid var(--border-strong);
  }
  .axis span {
    position: absolute;
    padding-left: 2px;
    border-left: 1px solid var(--border-strong);
  }
</style>
