<script lang="ts">
  import type { CheckedModel } from '../../src-solver/model/read';
  import type { Box } from '../../src-solver/model/section/plane';
  import PlanGround from './plan/PlanGround.svelte';
  import PlanSymbols from './plan/PlanSymbols.svelte';
  import { PlanSketch } from './plan/sketch';
  import Drains from './section/Drains.svelte';
  import Ground from './section/Ground.svelte';
  import { loadBlocks } from './section/load-blocks';
  import Loads from './section/Loads.svelte';
  import { Sketch } from './section/sketch';
  import type { Projection } from './section/symbols';

  const { checked }: { checked: CheckedModel } = $props();
  const { model, block } = $derived(checked);
  const plan = $derived(model?.analysis === '3d' ? new PlanSketch(model, block) : null);
  const sketch = $derived(model && !plan ? new Sketch(model) : null);

  function fitting([left, bottom, right, top]: Box, height: number, middle: number): Projection {
    const scale = Math.min(208 / (right - left), height / (top - bottom), 1e9);
    return ([x, y]) => [120 + (x - (left + right) / 2) * scale, middle - (y - (bottom + top) / 2) * scale];
  }
</script>

<svg viewBox="0 0 240 112" aria-hidden="true">
  {#if plan?.box}
    {@const project = fitting(plan.box, 92, 56)}
    <PlanGround sketch={plan} {project} />
    <PlanSymbols sketch={plan} {project} plain />
  {:else if sketch?.box}
    {@const project = fitting(sketch.box, 68, 63)}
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
