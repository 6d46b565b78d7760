<script lang="ts">
  import { untrack } from 'svelte';
  import { preloadWith } from '../../src-solver/drains/design/brief';
  import { chartedSpacings, timesAtSpacing, type SpacingTime } from '../../src-solver/drains/design/search';
  import { spacingPlot } from '../../src-solver/figures/design-plots';
  import PlotView from '../charts/PlotView.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import type { DesignState } from './design.svelte';

  const { board }: { board: DesignState } = $props();
  /** The chart takes a score of searches, so it waits for a slider to rest, and gives way between them. */
  const REST_MS = 200;
  const spacing = $derived(board.choices.spacing);
  /** All that the curves depend on, which the chosen grid is no part of. */
  const question = $derived.by(() => {
    const { brief, choices, designer } = board;
    const preload = preloadWith(brief, { ...choices, spacing: 1, pattern: 'square' });
    return JSON.stringify([preload, brief.target, brief.permanent, chartedSpacings(designer)]);
  });
  let rows = $state.raw<SpacingTime[] | null>(null);
  let answered = $state('');
  const isStale = $derived(answered !== question);

  $effect(() => {
    const asked = question;
    const { designer, choices } = untrack(() => ({ designer: board.designer, choices: board.choices }));
    const spacings = chartedSpacings(designer);
    const found: SpacingTime[] = [];
    let timer = setTimeout(function next(): void {
      found.push(timesAtSpacing(designer, choices, spacings[found.length]));
      if (found.length < spacings.length) timer = setTimeout(next);
      else [rows, answered] = [found, asked];
    }, REST_MS);
    return () => clearTimeout(timer);
  });
</script>

<div class:isStale aria-busy={isStale}>
  {#if rows?.every(({ triangular }) => triangular === null)}
    <p class="muted">At no spacing is the target ever met. Add surcharge or vacuum.</p>
  {:else if rows}
    <PlotView plot={spacingPlot(rows, board.brief.target, { spacing })} quantities={preferences.quantities} />
  {/if}
</div>

<style>
  div {
    height: 100%;
  }
  p {
    padding: var(--space-3);
  }
  .isStale {
    opacity: 0.5;
  }
</style>
