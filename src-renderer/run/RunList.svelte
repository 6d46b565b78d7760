<script lang="ts">
  import { useWorkspace } from '../shell/context';
  import Badge from '../ui/Badge.svelte';
  import { formatDate, formatDuration } from '../ui/format';
  import Panel from '../ui/Panel.svelte';
  import RunProgress from './RunProgress.svelte';
  import { isActive, STATUSES } from './status';

  const { runs } = useWorkspace();
</script>

<Panel title="Runs" scrolls>
  <ul>
    {#each runs.list.toReversed() as run (run.id)}
      {@const selected = run.id === runs.selected?.id}
      <li class:selected>
        <button class="plain-button" aria-current={selected} onclick={() => runs.select(run.id)}>
          <span class="line">
            <strong class="truncate">{run.name}</strong>
            {#if run.outOfDate}<Badge tone="warning">Out of date</Badge>{/if}
            <Badge tone={STATUSES[run.status].tone}>{STATUSES[run.status].label}</Badge>
          </span>
          <span class="when muted">
            {formatDate(run.createdAt)}
            {#if run.seconds !== null}· {formatDuration(run.seconds)}{/if}
          </span>
        </button>
        {#if isActive(run)}<RunProgress {run} />{/if}
      </li>
    {/each}
  </ul>
</Panel>

<style>
  li + li {
    border-top: 1px solid var(--border);
  }
  li:hover {
    background: var(--surface-sunken);
  }
  li.selected {
    background: var(--surface-sunken);
    box-shadow: inset 3px 0 var(--accent);
  }
  button {
    display: block;
    width: 100%;
    padding: var(--space-2) var(--space-3);
    outline-offset: -2px;
  }
  .line {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  strong {
    flex: 1;
    font-weight: 600;
  }
  .when {
    font-size: var(--text-s);
  }
</style>
