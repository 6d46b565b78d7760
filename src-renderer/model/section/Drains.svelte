<script lang="ts">
  import { valueAt } from '../../../src-solver/model/raw';
  import type { Box } from '../../../src-solver/model/section/plane';
  import { drainStrokes, zoneTop } from './drain-symbols';
  import type { Sketch } from './sketch';
  import { through, type Projection } from './symbols';

  /** `view` is in pixels. */
  const { sketch, project, view }: { sketch: Sketch; project: Projection; view: Box } = $props();
</script>

{#each sketch.all('drains') as item (item.index)}
  <path class="zone" d="{through(item.points.map(project))}Z" />
  <path d={drainStrokes(item, project, view)} />
  {#if valueAt(item.raw, ['membrane']) === true}<path class="membrane" d={zoneTop(item, project)} />{/if}
{/each}
{#each sketch.all('drainLines') as { points, index } (index)}
  <path class="casing" d={through(points.map(project))} />
  <path class="core" d={through(points.map(project))} />
{/each}

<style>
  /* Soils keep their pale colours in the dark theme, so these do too. */
  path {
    fill: none;
    stroke: #17609c;
  }
  .zone {
    fill: rgb(23 96 156 / 0.07);
    stroke-dasharray: 4 3;
  }
  .membrane {
    stroke: var(--text);
    stroke-width: 3.5;
  }
  .casing {
    stroke-width: 4;
  }
  .core {
    stroke: #fff;
    stroke-width: 1.5;
    stroke-dasharray: 4 3;
  }
</style>
