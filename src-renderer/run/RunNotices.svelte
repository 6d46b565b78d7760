<script lang="ts">
  import type { RunInfo } from '../../src-main/api';
  import ProblemList from '../model/ProblemList.svelte';
  import Notice from '../ui/Notice.svelte';

  const { run, warnings, brokeDown }: { run: RunInfo; warnings: string[]; brokeDown: boolean } = $props();
</script>

{#if run.failure?.problems.length}
  <ProblemList title="The run failed" tone="danger" problems={run.failure.problems} />
{:else if run.failure && brokeDown}
  <Notice tone="danger" title="The run broke down">
    {run.failure.message} The place is ringed on the contours.
  </Notice>
{:else if run.failure}
  <Notice tone="danger" title="The run failed">{run.failure.message}</Notice>
{:else if run.status === 'cancelled' || run.status === 'interrupted'}
  <Notice tone="warning">
    This run was {run.status}. Its results stop short of the last time asked for.
  </Notice>
{/if}
{#each warnings as warning, i (i)}<Notice tone="warning">{warning}</Notice>{/each}
