<script lang="ts">
  import type { Item } from './items';
  import type { LoadBlock } from './load-blocks';
  import { LOAD_HEIGHT, loadPaths, type Projection } from './symbols';

  interface Props {
    blocks: LoadBlock[];
    project: Projection;
    /** Of the tallest stack, px. */
    height?: number;
    isSelected?: (item: Item) => boolean;
    isOff?: (item: Item) => boolean;
  }

  const { blocks, project, height = LOAD_HEIGHT, isSelected, isOff }: Props = $props();
</script>

{#each blocks as block, i (i)}
  {@const { area, lines, plate } = loadPaths(block, project, height)}
  <g class:selected={isSelected?.(block.item)} opacity={isOff?.(block.item) ? 0.2 : 1}>
    <path class="area" d={area} />
    <path class="lines" d={lines} />
    {#if plate}<path class="plate" d={plate} />{/if}
  </g>
{/each}

<style>
  g {
    color: var(--danger);
  }
  .area {
    fill: currentColor;
    fill-opacity: 0.12;
  }
  .selected .area {
    fill-opacity: 0.32;
  }
  .lines {
    fill: none;
    stroke: currentColor;
  }
  .plate {
    fill: var(--text-muted);
  }
</style>
