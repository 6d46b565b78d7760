<script lang="ts">
  import type { Target } from '../../src-solver/drains/design/brief';
  import { CHECK_VERDICTS, checkRows } from '../../src-solver/figures/design-text';
  import { isActive } from '../run/status';
  import { useWorkspace } from '../shell/context';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Panel from '../ui/Panel.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import Table from '../ui/Table.svelte';
  import { CHECK_SCENARIO, type CheckState } from './check.svelte';

  const { check, target }: { check: CheckState; target: Target } = $props();
  const { runs } = useWorkspace();
  const TONES = { met: 'success', marginal: 'warning', missed: 'danger' } as const;
  const { run, outcome } = $derived(check);
</script>

<Panel title="Check" scrolls>
  {#snippet tools()}
    {#if outcome}
      <Badge tone={TONES[outcome.verdict]}>{CHECK_VERDICTS[outcome.verdict]}</Badge>
    {:else if run && isActive(run)}
      <Button onclick={() => runs.cancel(run.id)}>Cancel</Button>
    {:else}
      <Button variant="primary" disabled={check.isStarting} onclick={() => check.start()}>
        Check with finite elements
      </Button>
    {/if}
  {/snippet}
  {#if outcome}
    <Table
      label="The design against finite elements"
      rows={checkRows(outcome, target, preferences.quantities)}
      columns={[
        { heading: 'Figure', text: (row) => row.label },
        { heading: 'Design', numeric: true, text: (row) => row.design },
        { heading: 'Finite elements', numeric: true, text: (row) => row.run },
        { heading: 'Difference', numeric: true, text: (row) => row.difference },
      ]}
    />
    {#each outcome.warnings as warning (warning)}<p class="warning">{warning}</p>{/each}
  {:else if run && isActive(run)}
    <p class="muted" role="status">
      Solving: {Math.floor(100 * (runs.live[run.id]?.progress?.fraction ?? 0))} %
    </p>
  {:else if run?.failure && check.isCurrent}
    <p class="warning" role="alert">The check failed. {run.failure.message}</p>
  {:else}
    <p class="muted">
      {run ? 'This design has not been checked.' : 'The design leaves out sideways flow.'} The check runs it in
      full, as the scenario “{CHECK_SCENARIO}”, and takes the surcharge off.
    </p>
  {/if}
</Panel>

<style>
  p {
    padding: var(--space-2) var(--space-3);
  }
  .warning {
    color: var(--warning);
    font-size: var(--text-s);
  }
</style>
