<script lang="ts">
  import type { CheckedModel } from '../../src-solver/model/read';
  import type { Box } from '../../src-solver/model/section/plane';
  import Drains from './section/Drains.svelte';
  import Ground from './section/Ground.svelte';
  import { loadBlocks } from './section/load-blocks';
  import Loads from './section/Loads.svelte';
  import { Sketch } from './section/sketch';
  import type { Projection } from './section/symbols';

  const { checked }: { checked: CheckedModel } = $props();
  const sketch = $derived(checked.model && new Sketch(checked.model));

  function fitting([left, bottom, right, top]: Box): Projection {
    const scale = Math.min(208 / (right - left), 68 / (top - bottom), 1e9);
    return ([x, y]) => [120 + (x - (left + right) / 2) * scale, 63 - (y - (bottom + top) / 2) * scale];
  }
</script>

<svg viewBox="0 0 240 112" aria-hidden="true">
  {#if sketch?.box}
    {@const project = fitting(sketch.box)}
    <Ground {sketch} {project} />
    <Drains {sketch} {project} view={[0, 0, 240, 112]} />
    <Loads blocks={loadBlocks(sketch)} {project} height={18} />
  {/if}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    background: var(--surface-sunken);
  }
</style>
