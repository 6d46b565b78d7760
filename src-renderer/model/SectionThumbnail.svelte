<script lang="ts">
  import type { CheckedModel } from '../../src-solver/model/read';
  import { drawingOf } from './drawing';
  import SectionShapes from './SectionShapes.svelte';
  import type { Projection } from './symbols';

  const { checked }: { checked: CheckedModel } = $props();
  const { model, section } = $derived(checked);

  function fitting([width, height]: number[]): Projection {
    const scale = Math.min(208 / width, 68 / height);
    return ([x, y]) => [120 + (x - width / 2) * scale, 63 - (y - height / 2) * scale];
  }
</script>

<svg viewBox="0 0 240 112" aria-hidden="true">
  {#if model && section}
    <SectionShapes
      drawing={drawingOf(model, section)}
      project={fitting(section.extent)}
      width={section.extent[0]}
      plain
    />
  {/if}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    background: var(--surface-sunken);
  }
</style>
