<script lang="ts">
  import { formatProblem, type Problem } from '../../src-solver/model/problems';
  import Notice from '../ui/Notice.svelte';
  import type { Tone } from '../ui/types';

  const { title, tone, problems }: { title: string; tone: Tone; problems: Problem[] } = $props();
</script>

{#if problems.length}
  <Notice {tone} {title}>
    <ul>
      {#each problems as problem, i (i)}<li>{formatProblem(problem)}</li>{/each}
    </ul>
  </Notice>
{/if}

<style>
  li {
    margin-top: var(--space-1);
  }
</style>
