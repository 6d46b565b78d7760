<script lang="ts">
  import type { Drawing } from './drawing';
  import { linePath, loadPaths, supportPath, type Projection } from './symbols';

  interface Props {
    drawing: Drawing;
    project: Projection;
    /** Of the section, m. */
    width: number;
    /** Only the ground and its loads, for a thumbnail. */
    plain?: boolean;
  }

  const { drawing, project, width, plain = false }: Props = $props();
</script>

{#each drawing.regions as { polygon, colour }, i (i)}
  <path class="region" d="{linePath(polygon, project)}Z" fill={colour} />
{/each}
{#if !plain}
  {#each drawing.supports as support, i (i)}<path class="support" d={supportPath(support, project)} />{/each}
  {#each drawing.drained as edge, i (i)}<path class="drained" d={linePath(edge, project)} />{/each}
  {#if drawing.waterLevel !== null}
    {@const [left, y] = project([0, drawing.waterLevel])}
    {@const [right] = project([width, drawing.waterLevel])}
    <path class="water" d="M{left} {y}H{right}" />
    <path class="water-mark" d="M{right - 24} {y}l-5 -8h10Z" />
  {/if}
{/if}
{#each drawing.loads as load, i (i)}
  {@const { block, arrows } = loadPaths(load, project, plain ? 15 : 30)}
  <path class="load" d={block} />
  <path class="arrows" d={arrows} />
{/each}

<style>
  .region {
    stroke: rgb(27 37 48 / 0.55);
    stroke-width: 0.75;
    stroke-linejoin: round;
  }
  .support {
    fill: none;
    stroke: var(--text-muted);
  }
  .drained {
    stroke: var(--water);
    stroke-width: 3;
  }
  .water {
    stroke: var(--water);
    stroke-dasharray: 6 4;
  }
  .water-mark {
    fill: var(--water);
  }
  .load {
    fill: var(--danger);
    fill-opacity: 0.14;
  }
  .arrows {
    fill: none;
    stroke: var(--danger);
  }
</style>
