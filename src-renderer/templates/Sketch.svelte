<script lang="ts">
  import type { ModelInput } from '../../src-solver/model/schema';
  import { soilNames } from '../profile/layer-edits';
  import { baseDepths, boreholesOf } from '../profile/profile';
  import { soilColour } from '../../src-solver/figures/palette';
  import { preferences } from '../ui/preferences.svelte';
  import CellSketch from './CellSketch.svelte';
  import type { Given, Structure } from './template';

  interface Props {
    structure: Structure;
    given: Given;
    ground: ModelInput;
    /** Small, and without words. */
    plain?: boolean;
  }

  const { structure, given, ground, plain = false }: Props = $props();
  const [width, height, margin] = $derived(plain ? [240, 84, 10] : [672, 176, 22]);
  const { outline, specimenHeight } = $derived(structure);
  const halfWidth = $derived(Math.max(...outline.map(([x]) => x)));
  const rise = $derived(Math.max(...outline.map(([, y]) => y)));
  const borehole = $derived(
    specimenHeight
      ? { ...boreholesOf(ground)[0], layers: [{ material: 'Specimen', thickness: specimenHeight }] }
      : boreholesOf(ground)[0],
  );
  const depths = $derived(baseDepths(borehole));
  const depth = $derived(depths.at(-1) ?? 0);
  const scale = $derived(Math.min((0.4 * width) / halfWidth, (height - 1.5 * margin) / (rise + depth)));
  const surface = $derived(margin + rise * scale);
  const left = $derived(specimenHeight ? width / 2 - halfWidth * scale : 0);
  const points = $derived(
    outline.map(([x, y]) => `${width / 2 + x * scale},${surface - y * scale}`).join(' '),
  );
  const length = (metres: number): string =>
    preferences.quantities.text(metres, specimenHeight ? 'displacement' : 'length');
</script>

{#if structure.cell}<CellSketch cell={structure.cell} {plain} />{:else}
  <svg viewBox="0 0 {width} {height}" aria-hidden="true">
    {#each borehole.layers as { material, thickness }, i (i)}
      {@const top = surface + (depths[i] - thickness) * scale}
      <rect
        x={left}
        y={top}
        width={width - 2 * left}
        height={thickness * scale}
        fill={soilColour(soilNames(ground).indexOf(material))}
      />
      {#if !plain && thickness * scale > 11}
        <text class="soil" x={left + 8} y={top + (thickness * scale) / 2}>
          {material}, {length(thickness)}
        </text>
      {/if}
    {/each}
    {#if given.amount.waterDepth <= depth}
      <path class="water" d="M{plain ? 0 : width / 4},{surface + given.amount.waterDepth * scale}H{width}" />
    {/if}
    <path
      class="base"
      class:drained={given.choice.base === 'drained'}
      d="M{left},{surface + depth * scale + 1.5}H{width - left}"
    />
    <polygon {points} />
    {#if !plain}<text class="size" x={width / 2} y={margin / 2}>{length(2 * halfWidth)} across</text>{/if}
  </svg>
{/if}

<style>
  svg {
    display: block;
    width: 100%;
    background: var(--surface-sunken);
    font-size: 11px;
    dominant-baseline: central;
  }
  text {
    dominant-baseline: central;
  }
  polygon {
    fill: var(--border-strong);
    stroke: var(--text-muted);
    stroke-linejoin: round;
  }
  .soil {
    fill: #1b2530;
  }
  .size {
    fill: var(--text-muted);
    text-anchor: middle;
  }
  .water {
    stroke: var(--water);
    stroke-dasharray: 8 3;
  }
  .base {
    stroke: var(--text-muted);
    stroke-width: 3;
  }
  .drained {
    stroke: var(--water);
    stroke-dasharray: 3 3;
  }
</style>
