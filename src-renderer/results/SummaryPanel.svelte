<script lang="ts">
  import type { RunInfo } from '../../src-main/api';
  import RunNotices from '../run/RunNotices.svelte';
  import { isActive } from '../run/status';
  import Facts from '../ui/Facts.svelte';
  import Notice from '../ui/Notice.svelte';
  import Panel from '../ui/Panel.svelte';
  import type { ResultState } from './result.svelte';
  import { summaryFacts } from './summary';

  const { run, result }: { run: RunInfo; result: ResultState } = $props();
  const summary = $derived(result.details?.summary);
</script>

<Panel title="Summary" scrolls>
  <div>
    {#if result.error}<Notice tone="danger" title="The results could not be read">{result.error}</Notice>{/if}
    <RunNotices {run} warnings={summary?.warnings ?? []} />
    {#if isActive(run)}<p class="muted">The summary appears when the run ends.</p>{/if}
  </div>
  {#if summary}<Facts facts={summaryFacts(summary, result.quantities)} />{/if}
</Panel>

<style>
  div:has(:global(*)) {
    display: grid;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-3) 0;
  }
</style>
