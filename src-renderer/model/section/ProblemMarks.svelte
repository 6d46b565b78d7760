<script lang="ts">
  import { BADGE_OFFSET, type Mark } from './marks';
  import type { Sketcher } from './sketcher.svelte';
  import { SELECT } from './tools';

  /** `isCrowded`: there is no room under the drawing, so the message takes the half away from its mark. */
  const { sketcher, isCrowded }: { sketcher: Sketcher; isCrowded: boolean } = $props();
  const { view, marks } = $derived(sketcher);
  let pointed = $state<number | null>(null);
  const told = $derived(
    marks[pointed ?? -1] ?? marks.find(({ item }) => item && sketcher.isSelected(item)) ?? marks[0],
  );

  /** A fault out of sight is marked at the edge that is nearest to it. */
  function pixelOf({ at }: Mark): number[] {
    const [left, top, right, bottom] = view.pixels;
    const [x, y] = view.project(at);
    return [
      Math.min(Math.max(x, left), right - 2 * BADGE_OFFSET),
      Math.min(Math.max(y, top + 2 * BADGE_OFFSET), bottom),
    ];
  }
</script>

<svg aria-hidden="true">
  {#each marks as mark, i (i)}
    {@const [x, y] = pixelOf(mark)}
    <g class={mark.tone}>
      <circle cx={x} cy={y} r={mark === told ? 7 : 4} />
      <path d="M{x + 3} {y - 3}L{x + BADGE_OFFSET} {y - BADGE_OFFSET}" />
    </g>
  {/each}
</svg>
<div class:active={sketcher.tool === SELECT && !sketcher.preview}>
  {#each marks.toReversed() as mark, i (i)}
    {@const [x, y] = pixelOf(mark)}
    <button
      type="button"
      class="plain-button {mark.tone}"
      tabindex="-1"
      aria-label="{mark.tone === 'danger' ? 'Error' : 'Warning'}: {mark.message}"
      style:left="{x + BADGE_OFFSET}px"
      style:top="{y - BADGE_OFFSET}px"
      onpointerenter={() => (pointed = marks.indexOf(mark))}
      onpointerleave={() => (pointed = null)}
      onpointerdowncapture={(event) => event.preventDefault()}
      onclick={() => sketcher.select(mark.item)}
    >
      !
    </button>
  {/each}
  {#if told}
    <p class={told.tone} class:high={isCrowded && pixelOf(told)[1] > view.height / 2}>
      {told.message}{#if marks.length > 1}<span>{marks.length - 1} more marked</span>{/if}
    </p>
  {/if}
</div>

<style>
  svg,
  div {
    pointer-events: none;
  }
  .danger {
    --tone: var(--danger);
    --soft: var(--danger-soft);
  }
  .warning {
    --tone: var(--warning);
    --soft: var(--warning-soft);
  }
  g {
    fill: none;
    stroke: var(--tone);
    stroke-width: 2;
  }
  button {
    position: absolute;
    width: 1.125rem;
    height: 1.125rem;
    border-radius: 50%;
    background: var(--tone);
    box-shadow: 0 0 0 1.5px var(--surface);
    color: var(--surface);
    font-weight: 700;
    line-height: 1;
    text-align: center;
    translate: -50% -50%;
  }
  .active button {
    pointer-events: auto;
  }
  p {
    position: absolute;
    bottom: 30px;
    left: 56px;
    max-width: min(calc(100% - 64px), 44rem);
    padding: var(--space-1) var(--space-2);
    border: 1px solid var(--tone);
    border-radius: var(--radius);
    background: var(--soft);
    color: var(--tone);
    font-size: var(--text-s);
    overflow-wrap: anywhere;
  }
  .high {
    top: 36px;
    bottom: auto;
    max-width: min(calc(100% - 104px), 44rem);
  }
  span {
    margin-left: var(--space-2);
    font-weight: 600;
  }
</style>
