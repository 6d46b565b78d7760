<script lang="ts">
  import { spacingAgainstTime, type SpacingTime } from '../../src-solver/drains/design/search';
  import { spacingPlot } from '../../src-solver/figures/design-plots';
  import PlotView from '../charts/PlotView.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import type { DesignState } from './design.svelte';

  const { board }: { board: DesignState } = $props();
  /** The chart takes a score of searches, so it waits for a slider to rest. */
  const REST_MS = 200;
  const depth = $derived(board.choices.depth);
  const surcharge = $derived(board.choices.surcharge);
  const vacuum = $derived(board.choices.vacuum);
  const spacing = $derived(board.choices.spacing);
  let rows = $state.raw<SpacingTime[] | null>(null);
  let isStale = $state(true);

  $effect(() => {
    const { designer } = board;
    const choices = { ...designer.brief.choices, depth, surcharge, vacuum };
    isStale = true;
    const timer = setTimeout(
      () => ([rows, isStale] = [spacingAgainstTime(designer, choices), false]),
      REST_MS,
    );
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
