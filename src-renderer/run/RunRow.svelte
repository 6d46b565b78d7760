<script lang="ts">
  import type { RunInfo } from '../../src-main/api';
  import { ERROR_BAR_SCOPE } from '../../src-solver/results/error-bar';
  import { useWorkspace } from '../shell/context';
  import Badge from '../ui/Badge.svelte';
  import { formatDate, formatDuration } from '../../src-solver/figures/format';
  import { preferences } from '../ui/preferences.svelte';
  import RunMenu from './RunMenu.svelte';
  import RunProgress from './RunProgress.svelte';
  import { isActive, STATUSES } from './status';

  const { run }: { run: RunInfo } = $props();
  const workspace = useWorkspace();
  const { runs } = workspace;
  const selected = $derived(run.id === runs.selected?.id);
  let row: HTMLElement;

  $effect(() => {
    if (selected) row.scrollIntoView({ block: 'nearest' });
  });
</script>

<li class:selected bind:this={row}>
  <div class="row">
    {#if runs.list.length > 1}
      <label title="Compare">
        <input
          type="checkbox"
          aria-label="Compare {run.name}"
          disabled={selected}
          bind:checked={() => selected || runs.ticked.includes(run.id), (ticked) => runs.tick(run.id, ticked)}
        />
      </label>
    {/if}
    <button
      class="plain-button"
      aria-current={selected}
      title="{run.name}, {formatDate(run.createdAt)}"
      onclick={() => workspace.chooseRun(run)}
    >
      <span class="line">
        <strong class="truncate">{run.name}</strong>
        {#if run.finalSettlement !== null}
          <span class="numeric" title={run.finalSettlementError === null ? undefined : ERROR_BAR_SCOPE}>
            {preferences.quantities.within(run.finalSettlement, run.finalSettlementError, 'displacement')}
          </span>
        {/if}
      </span>
      <span class="line state">
        <Badge tone={STATUSES[run.status].tone}>{STATUSES[run.status].label}</Badge>
        {#if run.missesAccuracy}<Badge tone="danger">Accuracy not met</Badge>{/if}
        {#if run.outOfDate}<Badge tone="warning">Out of date</Badge>{/if}
        {#if run.seconds !== null}<span class="muted duration">{formatDuration(run.seconds)}</span>{/if}
      </span>
    </button>
    <RunMenu {run} />
  </div>
  {#if isActive(run)}<RunProgress {run} />{/if}
</li>

<style>
  li:not(:first-child) {
    border-top: 1px solid var(--border);
  }
  li:hover,
  .selected {
    background: var(--surface-sunken);
  }
  .selected {
    box-shadow: inset 3px 0 var(--accent);
  }
  .row {
    display: flex;
    align-items: center;
    padding: 0 var(--space-1) 0 var(--space-3);
  }
  label {
    display: flex;
    align-items: center;
    align-self: stretch;
    padding-right: var(--space-2);
  }
  input {
    margin: 0;
  }
  button {
    flex: 1;
    min-width: 0;
    padding: 0.35rem 0;
    outline-offset: -2px;
  }
  .line {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    white-space: nowrap;
  }
  .state {
    flex-wrap: wrap;
    margin-top: 0.1rem;
  }
  strong {
    flex: 1;
    font-weight: 600;
  }
  .duration {
    margin-left: auto;
    font-size: var(--text-s);
  }
</style>
