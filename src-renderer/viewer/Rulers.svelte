<script lang="ts">
  import { formatNumber } from '../ui/format';
  import { preferences } from '../ui/preferences.svelte';
  import { ticksWithin } from '../ui/ticks';
  import type { Camera } from './camera.svelte';

  const { camera, origin }: { camera: Camera; origin: number[] } = $props();

  const LEFT = 48;
  const BOTTOM = 22;
  const units = $derived(preferences.quantities);
  const foot = $derived(camera.height - BOTTOM);

  /** Round values of the model's own coordinate between two pixels along an axis. */
  function ticks(axis: 0 | 1, from: number, to: number, spacing: number): { at: number; text: string }[] {
    const [low, high] = [from, to].map((pixel) =>
      units.toDisplay(camera.toSection([pixel, pixel])[axis] + origin[axis], 'length'),
    );
    return ticksWithin(low, high, Math.abs(to - from) / spacing).map((value) => {
      const shifted = units.fromDisplay(value, 'length') - origin[axis];
      return { at: camera.toScreen([shifted, shifted])[axis], text: formatNumber(value, 11) };
    });
  }
</script>

<svg aria-hidden="true">
  <path class="band" d="M0 0H{LEFT}V{foot}H{camera.width}V{camera.height}H0Z" />
  <path d="M{LEFT} 0V{foot}H{camera.width}" />
  {#each ticks(0, LEFT + 16, camera.width - 24, 70) as { at, text } (at)}
    <path d="M{at} {foot}v4" />
    <text x={at} y={foot + 13} text-anchor="middle">{text}</text>
  {/each}
  {#each ticks(1, foot - 8, 8, 36) as { at, text } (at)}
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
