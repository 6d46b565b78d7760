<script lang="ts">
  import { formatCount, quote } from '../../src-solver/model/wording';
  import { describeProblem } from '../../src-solver/tables/cells';
  import type { CellProblem } from '../../src-solver/tables/types';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import type { TableInput } from './table-input.svelte';

  const { input, problems }: { input: TableInput; problems: CellProblem[] } = $props();
  const MOST = { problems: 3, skipped: 100 };
  const lines = $derived([...new Set(problems.map(({ line }) => line))]);
  const skipped = $derived(input.contents?.skipped ?? []);
  const count = ({ length }: unknown[]): string =>
    `${formatCount(length)} ${length === 1 ? 'line' : 'lines'}`;
</script>

{#if problems.length > 0}
  <Notice tone="danger">
    {#each problems.slice(0, MOST.problems) as problem, i (i)}<p>{describeProblem(problem)}.</p>{/each}
    {#if problems.length > MOST.problems}<p>And {formatCount(problems.length - MOST.problems)} more.</p>{/if}
    {#snippet action()}
      <Button onclick={() => input.answer({ skip: [...(input.answers.skip ?? []), ...lines] })}>
        Leave out {count(lines)}
      </Button>
    {/snippet}
  </Notice>
{/if}
{#if skipped.length > 0}
  <details class="muted">
    <summary>
      {count(skipped)} left out: {[...new Set(skipped.map(({ reason }) => reason))].join(', ')}
    </summary>
    {#each skipped.slice(0, MOST.skipped) as { line, reason, text } (line)}
      <p>Line {line} ({reason}): {quote(text)}</p>
    {/each}
    {#if input.answers.skip?.length}
      <Button onclick={() => input.answer({ skip: [] })}>Bring back those that I left out</Button>
    {/if}
  </details>
{/if}
