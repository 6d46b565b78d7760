<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** Names the splitter. */
    label: string;
    /** The part of the room that the first pane takes. */
    share: number;
    /** Side by side, in place of one above the other. */
    beside?: boolean;
    /** Gives one pane all the room. The first is then left out, or the second shrinks to its content. */
    maximised?: 'first' | 'second';
    first: Snippet;
    second: Snippet;
  }

  let { label, share = $bindable(), beside = false, maximised, first, second }: Props = $props();
  const LEAST = 0.25;
  const MOST = 0.75;
  const STEP = 0.05;
  let box = $state<HTMLElement>();

  const tracks = $derived(
    maximised
      ? `minmax(0, 1fr)${maximised === 'first' ? ' auto' : ''}`
      : `minmax(0, ${100 * share}fr) var(--space-3) minmax(0, ${100 * (1 - share)}fr)`,
  );

  function moveTo(wanted: number): void {
    share = Math.min(Math.max(wanted, LEAST), MOST);
  }

  function drag(event: PointerEvent & { currentTarget: Element }): void {
    if (!box || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = box.getBoundingClientRect();
    moveTo(beside ? (event.clientX - left) / width : (event.clientY - top) / height);
  }

  function press(event: KeyboardEvent): void {
    const [back, on] = beside ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const wanted = { [back]: share - STEP, [on]: share + STEP, Home: LEAST, End: MOST }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    moveTo(wanted);
  }

  // A separator that takes the focus is a widget, which Svelte's check of roles does not know.
  const widget = $derived({
    role: 'separator',
    tabindex: 0,
    onkeydown: press,
    onpointermove: drag,
    ondblclick: () => moveTo(0.5),
    onpointerdown: (event: PointerEvent & { currentTarget: Element }) =>
      event.currentTarget.setPointerCapture(event.pointerId),
  });
</script>

<div
  class="split"
  class:beside
  class:maximised
  style:grid-template={beside ? `minmax(0, 1fr) / ${tracks}` : `${tracks} / minmax(0, 1fr)`}
  bind:this={box}
>
  {#if maximised !== 'second'}{@render first()}{/if}
  {#if !maximised}
    <div
      class="splitter"
      aria-label={label}
      aria-orientation={beside ? 'vertical' : 'horizontal'}
      aria-valuenow={Math.round(100 * share)}
      aria-valuemin={100 * LEAST}
      aria-valuemax={100 * MOST}
      {...widget}
    ></div>
  {/if}
  {@render second()}
</div>

<style>
  .split {
    display: grid;
    min-width: 0;
    min-height: 0;
  }
  .maximised {
    gap: var(--space-3);
  }
  .splitter {
    display: grid;
    place-content: center;
    border-radius: var(--radius);
    outline-offset: -2px;
    cursor: row-resize;
    touch-action: none;
    user-select: none;
  }
  .splitter::after {
    width: 2.5rem;
    height: 0.25rem;
    border-radius: 0.125rem;
    background: var(--border-strong);
    content: '';
  }
  .splitter:hover::after {
    background: var(--accent);
  }
  .beside > .splitter {
    cursor: col-resize;
  }
  .beside > .splitter::after {
    width: 0.25rem;
    height: 2.5rem;
  }
</style>
