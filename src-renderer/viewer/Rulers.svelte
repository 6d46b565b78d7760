<script lang="ts">
  import { preferences } from '../ui/preferences.svelte';
  import type { Camera } from './camera.svelte';
  import { BOTTOM, LEFT, rulerTicks } from './ruler-ticks';

  const { camera, origin }: { camera: Camera; origin: number[] } = $props();

  const units = $derived(preferences.quantities);
  const foot = $derived(camera.height - BOTTOM);
</script>

<svg aria-hidden="true">
  <path class="band" d="M0 0H{LEFT}V{foot}H{camera.width}V{camera.height}H0Z" />
  <path d="M{LEFT} 0V{foot}H{camera.width}" />
  {#each rulerTicks(camera, origin, units, 0) as { at, text } (at)}
    <path d="M{at} {foot}v4" />
    <text x={at} y={foot + 13} text-anchor="middle">{text}</text>
  {/each}
  {#each rulerTicks(camera, origin, units, 1) as { at, text } (at)}
    <path d="M{LEFT} {at}h-4" />
    <text x={LEFT - 7} y={at} text-anchor="end">{text}</text>
  {/each}
  <text x={LEFT / 2} y={foot + 13} text-anchor="middle">{units.symbol('length')}</text>
</svg>

<style>
  svg {
    pointer-events: none;
  }
  path {
    fill: none;
    stroke: var(--border-strong);
    shape-rendering: crispEdges;
  }
  .band {
    fill: var(--surface);
    stroke: none;
  }
  text {
    fill: var(--text-muted);
    font-size: min(0.6875rem, 14px);
    dominant-baseline: central;
  }
</style>
