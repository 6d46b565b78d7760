<script lang="ts">
  import { textAt } from './items';
  import type { Sketch } from './sketch';
  import { through, type Projection } from './symbols';

  const { sketch, project }: { sketch: Sketch; project: Projection } = $props();
</script>

{#each sketch.all('regions') as { points, raw, index } (index)}
  <path d="{through(points.map(project))}Z" fill={sketch.colour(textAt(raw, ['material'])) ?? '#c8ccd1'} />
{/each}
<!-- Outlines go over every fill, so that a region hidden by another still shows. -->
{#each sketch.all('regions') as { points, index } (index)}
  <path class="outline" d="{through(points.map(project))}Z" />
{/each}

<style>
  .outline {
    fill: none;
    stroke: rgb(27 37 48 / 0.55);
    stroke-width: 0.75;
    stroke-linejoin: round;
  }
</style>
