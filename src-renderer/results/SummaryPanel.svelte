<script lang="ts">
  import CheckCheck from '@lucide/svelte/icons/check-check';
  import type { RunInfo } from '../../src-main/api';
  import { isFixedWork } from '../../src-solver/model/adaptation';
  import {
    ERROR_BAR_SCOPE,
    missesAccuracy,
    shortfall,
    whyNoErrorBar,
  } from '../../src-solver/results/error-bar';
  import type { RunSummary } from '../../src-solver/results/types';
  import CrossCheckDialog from '../run/CrossCheckDialog.svelte';
  import CrossCheckNotice from '../run/CrossCheckNotice.svelte';
  import LogDialog from '../run/LogDialog.svelte';
  import RunNotices from '../run/RunNotices.svelte';
  import { isActive } from '../run/status';
  import CommandButton from '../shell/CommandButton.svelte';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import Panel from '../ui/Panel.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import ReactionsDialog from './ReactionsDialog.svelte';
  import type { ResultState } from './result.svelte';
  import SummaryComparison from './SummaryComparison.svelte';
  import SummaryFigures from './SummaryFigures.svelte';
  import SummaryStages from './SummaryStages.svelte';

  const { run, result }: { run: RunInfo; result: ResultState } = $props();
  const { runs, api, crossCheck } = useWorkspace();
  const summary = $derived(result.details?.summary ?? null);
  const units = $derived(result.quantities);
  let dialog = $state<'log' | 'reactions' | null>(null);
  const close = (): void => void (dialog = null);

  /** By run id. A run that has ended never changes, so each is read once. */
  let summaries = $state.raw<Record<number, RunSummary | null | undefined>>({});
  const asked: number[] = [];
  $effect(() => {
    for (const id of runs.compared.filter((other) => !asked.includes(other))) {
      asked.push(id);
      void toasts.attempt(async () => {
        const details = await api.getRun(id);
        summaries = { ...summaries, [id]: details.summary };
      });
    }
  });

  const others = $derived(
    runs.list
      .filter(({ id }) => runs.compared.includes(id))
      .map((other) => ({ run: other, summary: summaries[other.id] ?? null })),
  );
  const columns = $derived([{ run, summary }, ...others]);
  const warnings = $derived(
    columns.flatMap(({ run: { name }, summary: own }) =>
      (own?.warnings ?? [])
        .filter((text) => text !== missOf(own))
        .map((text) => (others.length ? `${name}: ${text}` : text)),
    ),
  );
  const hasBars = $derived(columns.some((column) => column.summary?.errors));
  const analysis = $derived(result.model?.analysis ?? 'plane-strain');

  /** What is said of a missed accuracy. It has a notice of its own, ahead of the other warnings. */
  function missOf(own: RunSummary | null): string | null {
    if (!own || !missesAccuracy(own)) return null;
    return own.warnings.find((text) => text.startsWith(shortfall(own))) ?? shortfall(own);
  }
</script>

{#snippet scope()}
  {#if hasBars}<p class="scope muted">{ERROR_BAR_SCOPE}</p>{/if}
  {#if summary?.estimatedError === null && result.model}
    <p class="scope muted">
      {others.length ? `${run.name}: ` : ''}{whyNoErrorBar(summary, isFixedWork(result.model))}
    </p>
  {/if}
{/snippet}

<Panel title="Summary" scrolls>
  {#snippet tools()}
    <span class="tools">
      <Button variant="ghost" disabled={!summary?.unknowns} onclick={() => (dialog = 'reactions')}>
        Reactions
      </Button>
      <Button variant="ghost" onclick={() => (dialog = 'log')}>Log</Button>
    </span>
  {/snippet}
  {#snippet footer()}
    <CommandButton
      command="cross-check"
      icon={CheckCheck}
      title="The same model by a second, independent formulation"
    >
      {crossCheck.isMade ? 'Cross-check details' : 'Cross-check'}
    </CommandButton>
  {/snippet}
  <div>
    {#if result.error}<Notice tone="danger" title="The results could not be read">{result.error}</Notice>{/if}
    {#each columns as column (column.run.id)}
      {@const miss = missOf(column.summary)}
      {#if miss}
        <Notice tone="danger" title="{others.length ? `${column.run.name}: accuracy` : 'Accuracy'} not met">
          {miss.replaceAll(' %', '\u00a0%')}
        </Notice>
      {/if}
    {/each}
    <CrossCheckNotice />
    <RunNotices {run} {warnings} brokeDown={summary?.breakdown !== undefined} />
    {#if isActive(run)}
      <p class="muted">The summary appears when the run ends.</p>
      {#each result.details?.log.slice(-3) ?? [] as line, i (i)}<p class="log muted">{line}</p>{/each}
    {/if}
  </div>
  {#if others.length > 0}
    <SummaryComparison {columns} {units} />
    {@render scope()}
  {:else if summary}
    <SummaryFigures {summary} {units} />
    {@render scope()}
    <SummaryStages {summary} {units} perLength={analysis === 'plane-strain'} />
  {/if}
</Panel>

{#if crossCheck.showsDetails}
  <CrossCheckDialog {units} onclose={() => (crossCheck.showsDetails = false)} />
{:else if dialog === 'log'}
  <LogDialog name={run.name} lines={result.details?.log ?? []} onclose={close} />
{:else if dialog === 'reactions' && summary}
  <ReactionsDialog name={run.name} {summary} {analysis} {units} onclose={close} />
{/if}

<style>
  div:has(:global(*)) {
    display: grid;
    gap: var(--space-2);
    padding: var(--space-2);
    font-size: var(--text-s);
  }
  .scope {
    padding: 0 var(--space-3) var(--space-2);
    font-size: var(--text-s);
  }
  .tools {
    display: flex;
    margin-right: calc(-1 * var(--space-2));
  }
  .log {
    font-family: var(--font-mono);
    overflow-wrap: anywhere;
  }
</style>
