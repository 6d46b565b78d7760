<script lang="ts">
  import { listAt } from '../../../src-solver/model/raw';
  import { preferences } from '../../ui/preferences.svelte';
  import Drains from './Drains.svelte';
  import { edgesOf, quantityAt, textAt, type Item } from './items';
  import { waterMark, type Sheet } from './labels';
  import { boundaryPaths, edgesPath } from './symbols';

  /** `scale` is in pixels to a metre. */
  const { sheet, scale, isOff }: { sheet: Sheet; scale: number; isOff: (item: Item) => boolean } = $props();
  const { sketch, project, view } = $derived(sheet);
  const colours = $derived(preferences.palette.series);
</script>

{#if sketch.model.analysis === 'axisymmetric'}
  {@const [x] = project([0, 0])}
  <path class="axis" d="M{x} {view[1]}V{view[3]}" />
  <text x={x + 5} y={view[3] - 6}>axis</text>
{/if}
<Drains {sketch} {project} {view} {isOff} />
{#each sketch.all('boundaries') as item (item.index)}
  {#each Object.entries(boundaryPaths(item.raw, sketch.strokes(item), project)) as [symbol, d] (symbol)}
    {#if d}<path class={symbol} {d} />{/if}
  {/each}
{/each}
{#each sketch.all('water') as item (item.index)}
  {@const [x, y] = waterMark(item, sheet)}
  <path class="water" d={edgesPath(sketch.strokes(item), project)} />
  <path class="water-mark" d="M{x} {y}l-5 -9h10Zm-5 3h10m-8 3h6" />
{/each}
{#each sketch.all('boreholes') as item (item.index)}
  {@const [x, top] = project(item.points[0])}
  {#each edgesOf(item) as [from, to], i (i)}
    {@const fill = sketch.colour(textAt(listAt(item.raw, ['layers'])[i], ['material'])) ?? 'none'}
    <path class="borehole" d="M{x - 3} {project(from)[1]}h6V{project(to)[1]}h-6Z" style:fill />
  {/each}
  <path class="collar" d="M{x} {top}l-4 -8h8Z" />
{/each}
{#each sketch.all('refine') as { points, raw, index } (index)}
  {@const [cx, cy] = project(points[0])}
  <circle class="refine" {cx} {cy} r={Math.max((quantityAt(raw, ['radius'], 'length') ?? 0) * scale, 7)} />
  <path class="centre" d="M{cx - 4} {cy}h8m-4 -4v8" />
{/each}
{#each sketch.all('probes') as { points, index } (index)}
  {@const [cx, cy] = project(points[0])}
  <circle class="probe" {cx} {cy} r="4.5" fill={colours[index % colours.length]} />
{/each}

<style>
  path {
    fill: none;
    stroke: var(--text-muted);
  }
  text {
    fill: var(--text-muted);
    font-size: 0.6875rem;
  }
  .axis {
    stroke-dasharray: 14 3 2 3;
  }
  .drained,
  .inflow,
  .water,
  .water-mark {
    stroke: var(--water);
  }
  .drained {
    stroke-width: 3;
  }
  .moved {
    stroke: var(--success);
    stroke-width: 1.25;
  }
  .water {
    stroke-dasharray: 6 4;
  }
  .water-mark {
    fill: var(--water);
  }
  .borehole {
    stroke: #1b2530;
  }
  .collar {
    fill: var(--text-muted);
  }
  .refine,
  .centre {
    stroke: #7a4fb5;
    stroke-width: 1.25;
  }
  .refine {
    fill: rgb(122 79 181 / 0.1);
    stroke-dasharray: 4 3;
  }
  .probe {
    stroke: var(--surface);
    stroke-width: 1.5;
  }
</style>
