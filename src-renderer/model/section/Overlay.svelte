<script lang="ts">
  import { distance } from '../../../src-solver/model/section/plane';
  import { edgesOf, quantityAt, textAt, type Item } from './items';
  import type { Sketcher } from './sketcher.svelte';
  import { edgesPath, through } from './symbols';
  import { SELECT } from './tools';

  const { sketcher }: { sketcher: Sketcher } = $props();
  const { shown, view, pointer, hover, draft, tool } = $derived(sketcher);
  const { project } = $derived(view);

  function isLit(item: Item): boolean {
    const { selection } = sketcher.editor;
    return selection?.list === 'materials' && textAt(item.raw, ['material']) === selection.name;
  }

  function inside(item: Item): string {
    return `${through(shown.strokes(item).map(([from]) => project(from)))}Z`;
  }

  const selected = $derived(shown.items.find((item) => sketcher.isSelected(item)));
  const lit = $derived(selected ? [selected] : shown.items.filter(isLit));
  const points = $derived(pointer ? [...draft, pointer.at] : draft);

  /** The item that the next click would make. */
  const ghost = $derived.by(() => {
    const isApart = points.length !== 2 || distance(points[0], points[1]) > 0;
    const addition = points.length >= Math.min(tool.points, 3) && isApart && sketcher.addition(points);
    if (!addition || 'problem' in addition) return undefined;
    return sketcher.drafting.find(addition.model, addition.kind, addition.index);
  });
</script>

{#if hover && !sketcher.preview}
  {#if hover.corner !== undefined}
    {@const [cx, cy] = project(hover.item.points[hover.corner])}
    <circle class="hover" {cx} {cy} r="7" />
  {:else if hover.edge || hover.item.kind !== 'regions'}
    <path class="hover" d={edgesPath(hover.edge ? [hover.edge] : shown.strokes(hover.item), project)} />
  {/if}
{/if}

{#each lit as item, i (i)}
  {@const d = edgesPath(shown.strokes(item), project)}
  {#if item.kind === 'regions'}<path class="wash" d={inside(item)} />{/if}
  <path class="halo" {d} />
  <path {d} />
{/each}
{#if selected && tool === SELECT}
  {#each shown.handles(selected).map(project) as [x, y], i (i)}
    {#if selected.points.length === 1}
      <circle cx={x} cy={y} r="8" />
    {:else}
      <rect class:chosen={i === sketcher.corner} x={x - 4} y={y - 4} width="8" height="8" />
    {/if}
  {/each}
{/if}

{#if ghost?.kind === 'refine'}
  {@const [cx, cy] = project(ghost.points[0])}
  <circle class="draft" {cx} {cy} r={(quantityAt(ghost.raw, ['radius'], 'length') ?? 0) * view.scale} />
{:else if ghost}
  {#if ghost.kind === 'regions'}<path class="wash" d={inside(ghost)} />{/if}
  <path class="draft" d={edgesPath(shown.strokes(ghost), project)} />
{:else}
  <path class="draft" d={edgesPath(edgesOf({ form: 'line', points }), project)} />
{/if}
{#each draft.map(project) as [x, y], i (i)}<rect x={x - 3} y={y - 3} width="6" height="6" />{/each}

{#if pointer && (tool !== SELECT || sketcher.preview)}
  {@const [x, y] = project(pointer.at)}
  {#each pointer.guides as guide, i (i)}<path class="guide" d={through([project(guide), [x, y]])} />{/each}
  {#if pointer.to === 'corner'}
    <path class="snap" d="M{x - 6} {y - 6}h12v12h-12Z" />
  {:else if pointer.to === 'edge'}
    <path class="snap" d="M{x} {y - 7}l7 7l-7 7l-7 -7Z" />
  {:else}
    <path class="snap" d="M{x - 5} {y}h10m-5 -5v10" />
  {/if}
{/if}

<style>
  path,
  circle,
  rect {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
    stroke-linecap: round;
  }
  rect {
    fill: var(--surface);
    stroke-width: 1.5;
  }
  .chosen {
    fill: var(--accent);
    stroke-width: 3;
  }
  .halo {
    stroke: var(--surface);
    stroke-opacity: 0.8;
    stroke-width: 4;
  }
  .hover {
    stroke-opacity: 0.5;
    stroke-width: 4;
  }
  .wash {
    fill: var(--accent);
    fill-opacity: 0.14;
    stroke: none;
  }
  .draft {
    stroke-dasharray: 6 4;
  }
  .guide,
  .snap {
    stroke: #d55e00;
    stroke-width: 1.5;
  }
  .guide {
    stroke-width: 1;
    stroke-dasharray: 2 4;
  }
</style>
