<script lang="ts">
  import CommandButton from '../shell/CommandButton.svelte';
  import { useWorkspace } from '../shell/context';
  import Panel from '../ui/Panel.svelte';
  import RunRow from './RunRow.svelte';

  const { runs, project } = useWorkspace();
  const several = $derived(project.scenarios.length > 1);
</script>

<Panel title="Runs" scrolls>
  {#snippet tools()}
    {#if runs.active.length > 1}
      <CommandButton command="cancel" variant="ghost">Cancel all</CommandButton>
    {:else if several}
      <CommandButton command="run-all" variant="ghost">Run all</CommandButton>
    {:else if runs.list.length > 1}
      <span class="hint muted">Tick to compare</span>
    {/if}
  {/snippet}
  {#each project.scenarios as { id, name } (id)}
    {#if several}<h3 class="muted truncate" title={name}>{name}</h3>{/if}
    <ul aria-label={name}>
      {#each runs.list.filter(({ scenarioId }) => scenarioId === id).toReversed() as run (run.id)}
        <RunRow {run} />
      {:else}
        <li class="muted">Not run yet</li>
      {/each}
    </ul>
  {/each}
</Panel>

<style>
  h3 {
    padding: var(--space-1) var(--space-3);
    background: var(--page);
    font-size: var(--text-s);
  }
  li {
    padding: var(--space-2) var(--space-3);
  }
  .hint {
    font-size: var(--text-s);
    white-space: nowrap;
  }
</style>
