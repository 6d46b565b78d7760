<script lang="ts">
  import { valueAt } from '../../../src-solver/model/raw';
  import type { Box } from '../../../src-solver/model/section/plane';
  import { drainStrokes, zoneTop } from './drain-symbols';
  import type { Item } from './items';
  import type { Sketch } from './sketch';
  import { through, type Projection } from './symbols';

  interface Props {
    sketch: Sketch;
    project: Projection;
    /** In pixels. */
    view: Box;
    isOff?: (item: Item) => boolean;
  }

  const { sketch, project, view, isOff }: Props = $props();
</script>

{#each sketch.all('drains') as item (item.index)}
  <g opacity={isOff?.(item) ? 0.2 : 1}>
    <path class="zone" d="{through(item.points.map(project))}Z" />
    <path d={drainStrokes(item, project, view)} />
    {#if valueAt(item.raw, ['membrane']) === true}<path
        class="membrane"
        transform="translate(0 -3)"
        d={zoneTop(item, project)}
      />{/if}
  </g>
{/each}
{#each sketch.all('drainLines') as item (item.index)}
  <g opacity={isOff?.(item) ? 0.2 : 1}>
    <path class="casing" d={through(item.points.map(project))} />
    <path class="core" d={through(item.points.map(project))} />
  </g>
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
    stroke-width: 2.5;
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
