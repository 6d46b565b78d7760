<script lang="ts">
  import type { UnitCell } from '../../src-solver/drains/unit-cell';
  import { soilColour } from '../../src-solver/figures/palette';
  import { preferences } from '../ui/preferences.svelte';

  /** `plain` is small, and without words. A cell is slender, so only its widths are to scale. */
  const { cell, plain }: { cell: Required<UnitCell>; plain: boolean } = $props();
  const [width, height, margin] = $derived(plain ? [240, 84, 10] : [672, 176, 22]);
  const units = $derived(preferences.quantities);
  const half = $derived(0.7 * height);
  const rings = $derived([
    { name: 'Clay', radius: cell.radius, fill: soilColour(0) },
    { name: 'Smear', radius: cell.smear.radius, fill: soilColour(1) },
    { name: 'Drain', radius: cell.drainRadius, fill: 'var(--water)' },
  ]);
</script>

<svg viewBox="0 0 {width} {height}" aria-hidden="true">
  {#each rings as { name, radius, fill }, i (name)}
    {@const reach = half * Math.min(radius / cell.radius, 1)}
    <rect x={width / 2 - reach} y={1.5 * margin} width={2 * reach} height={height - 2 * margin} style:fill />
    {#if !plain}
      {@const y = height / 2 + (i - 0.7) * 24}
      <rect x={width / 2 + half + 20} y={y - 5} width="10" height="10" style:fill />
      <text x={width / 2 + half + 36} {y}>
        {name}, {units.text(2 * radius, i ? 'displacement' : 'length')} across
      </text>
    {/if}
  {/each}
  <rect class="load" x={width / 2 - half} y={0.8 * margin} width={2 * half} height={0.7 * margin} />
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    background: var(--surface-sunken);
    font-size: 11px;
  }
  text {
    fill: var(--text-muted);
    dominant-baseline: central;
  }
  .load {
    fill: var(--border-strong);
    stroke: var(--text-muted);
  }
</style>
