<script lang="ts">
  import type { Sketch } from '../section/sketch';
  import { through, type Projection } from '../section/symbols';
  import type { StageView } from './view';

  const { sketch, project, stage }: { sketch: Sketch; project: Projection; stage: StageView } = $props();
  const { before, after } = $derived(stage);
  const outlines = $derived(
    sketch.all('regions').map(({ points, index }) => ({ index, d: `${through(points.map(project))}Z` })),
  );
</script>

{#each outlines as { index, d } (index)}
  {#if !after.present[index]}<path class="absent" {d} />{/if}
{/each}
{#each outlines as { index, d } (index)}
  {#if before.present[index] && !after.present[index]}
    <path class="removed" {d} />
  {:else if after.present[index] && (!before.present[index] || before.materials[index] !== after.materials[index])}
    <path class="placed" {d} />
  {/if}
{/each}

<style>
  path {
    stroke-linejoin: round;
  }
  .absent {
    fill: var(--surface);
    fill-opacity: 0.88;
    stroke: var(--border-strong);
    stroke-dasharray: 3 3;
  }
  .placed {
    fill: var(--accent);
    fill-opacity: 0.25;
    stroke: var(--accent);
    stroke-width: 2;
  }
  .removed {
    fill: var(--danger);
    fill-opacity: 0.12;
    stroke: var(--danger);
    stroke-dasharray: 5 3;
    stroke-width: 2;
  }
</style>
