<script lang="ts">
  import { formatCount, quote } from '../../src-solver/model/wording';
  import { describeProblem } from '../../src-solver/tables/cells';
  import type { CellProblem } from '../../src-solver/tables/types';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import type { TableInput } from './table-input.svelte';

  interface Props {
    input: TableInput;
    problems: CellProblem[];
    /** Whether a line is still of use without its cell in this column. */
    mayBeBlank: (column: number) => boolean;
  }

  const { input, problems, mayBeBlank }: Props = $props();
  const MOST = { problems: 3, listed: 100 };
  const cells = $derived(problems.filter(({ column }) => column !== null && mayBeBlank(column)));
  const lines = $derived([
    ...new Set(problems.flatMap(({ line, column }) => (column !== null && mayBeBlank(column) ? [] : line))),
  ]);
  const skipped = $derived(input.contents?.skipped ?? []);
  const { skip = [], blanks = [] } = $derived(input.answers);

  const count = ({ length }: unknown[], what: string): string[] =>
    length === 0 ? [] : [`${formatCount(length)} ${what}${length === 1 ? '' : 's'}`];
  const describe = (wholeLines: unknown[], singleCells: unknown[]): string =>
    [...count(wholeLines, 'line'), ...count(singleCells, 'cell')].join(' and ');
</script>

{#if problems.length > 0}
  <Notice tone="danger">
    {#each problems.slice(0, MOST.problems) as problem, i (i)}<p>{describeProblem(problem)}.</p>{/each}
    {#if problems.length > MOST.problems}<p>And {formatCount(problems.length - MOST.problems)} more.</p>{/if}
    {#snippet action()}
      <Button onclick={() => input.answer({ skip: [...skip, ...lines], blanks: [...blanks, ...cells] })}>
        Leave out {describe(lines, cells)}
      </Button>
    {/snippet}
  </Notice>
{/if}
{#if skipped.length + blanks.length > 0}
  <details class="muted">
    <summary>{describe(skipped, blanks)} left out</summary>
    {#each skipped.slice(0, MOST.listed) as { line, reason, text } (line)}
      <p>Line {line} ({reason}): {quote(text)}</p>
    {/each}
    {#each blanks.slice(0, MOST.listed) as blank, i (i)}
      <p>{describeProblem({ ...blank, message: 'as asked' })}</p>
    {/each}
    {#if skip.length + blanks.length > 0}
      <Button onclick={() => input.answer({ skip: [], blanks: [] })}>Bring back what I left out</Button>
    {/if}
  </details>
{/if}
