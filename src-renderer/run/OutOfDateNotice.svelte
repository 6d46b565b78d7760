<script lang="ts">
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';

  const workspace = useWorkspace();
  const { project, runs } = workspace;
  const run = $derived(runs.selected);
</script>

{#if run && run.scenarioId !== project.scenario.id}
  <Notice tone="warning">
    These are the results of “{project.scenarioName(run.scenarioId)}”, not of “{project.scenario.name}”.
    {#snippet action()}<Button onclick={() => workspace.run()}>Run this scenario</Button>{/snippet}
  </Notice>
{:else if run?.outOfDate}
  <Notice tone="warning">
    The model has changed since this run, so these results are out of date.
    {#snippet action()}<Button onclick={() => workspace.run()}>Run again</Button>{/snippet}
  </Notice>
{/if}
