<script lang="ts">
  import type { RunInfo } from '../../src-main/api';
  import type { RunSummary } from '../../src-solver/results/types';
  import { useWorkspace } from '../shell/context';
  import type { Quantities } from '../../src-solver/figures/quantities';
  import { FIGURES } from '../../src-solver/figures/summary';

  const { columns, units }: { columns: { run: RunInfo; summary: RunSummary | null }[]; units: Quantities } =
    $props();
  const { project } = useWorkspace();
</script>

<table aria-label="Runs compared">
  <thead>
    <tr>
      {#each columns as { run } (run.id)}
        <th scope="col">
          {run.name}
          {#if project.scenarios.length > 1}<small class="muted">
              {project.scenarioName(run.scenarioId)}
            </small>{/if}
          {#if run.outOfDate}<small class="stale">Out of date</small>{/if}
        </th>
      {/each}
    </tr>
  </thead>
  {#each FIGURES as { label, value, note, isAlarming } (label)}
    <tbody>
      <tr><th scope="rowgroup" colspan={columns.length} class="muted"><span>{label}</span></th></tr>
      <tr>
        {#each columns as { run, summary } (run.id)}
          <td class="numeric" class:alarming={summary && isAlarming?.(summary)}>
            {summary ? value(summary, units).replace('± ', '±\u00a0') : '–'}
            {#if summary && note}<small class="muted">{note(summary, units)}</small>{/if}
          </td>
        {/each}
      </tr>
    </tbody>
  {/each}
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 0 0 var(--space-1) var(--space-3);
    font-weight: 600;
    text-align: left;
    vertical-align: top;
  }
  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    min-width: 4.75rem;
    padding-top: var(--space-1);
    background: var(--surface-sunken);
  }
  tbody {
    border-top: 1px solid var(--border);
  }
  tbody th {
    padding-block: var(--space-1) 0;
    font-size: var(--text-s);
    font-weight: 400;
  }
  span {
    position: sticky;
    left: var(--space-3);
  }
  small {
    display: block;
    font-size: var(--text-s);
    font-weight: 400;
  }
  .stale {
    color: var(--warning);
  }
  .alarming,
  .alarming small {
    color: var(--danger);
  }
</style>
