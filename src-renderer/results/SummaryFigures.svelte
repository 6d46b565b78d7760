<script lang="ts">
  import type { RunSummary } from '../../src-solver/results/types';
  import type { Quantities } from '../../src-solver/figures/quantities';
  import { FIGURES } from '../../src-solver/figures/summary';

  const { summary, units }: { summary: RunSummary; units: Quantities } = $props();
</script>

<dl>
  {#each FIGURES as { label, value, note, isAlarming } (label)}
    <div class:alarming={isAlarming?.(summary)}>
      <dt class="muted">{label}</dt>
      <dd class="numeric">{value(summary, units)}</dd>
      {#if note}<dd class="note muted">{note(summary, units)}</dd>{/if}
    </div>
  {/each}
</dl>

<style>
  dl {
    padding: var(--space-2) var(--space-3);
  }
  div {
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--space-2);
    align-items: baseline;
    padding: 0.2rem 0;
  }
  dd {
    margin-left: auto;
    font-weight: 500;
    text-align: right;
  }
  div:first-child dd {
    font-size: var(--text-xl);
    font-weight: 600;
  }
  .note {
    width: 100%;
    font-size: var(--text-s);
    font-weight: 400;
  }
  .alarming dd {
    color: var(--danger);
  }
</style>
