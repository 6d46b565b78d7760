<script lang="ts">
  import Panel from '../ui/Panel.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Table from '../ui/Table.svelte';
  import type { Choice } from '../ui/types';
  import type { DisplayState } from './display.svelte';
  import HistoryCharts from './HistoryCharts.svelte';
  import ProbeKey from './ProbeKey.svelte';
  import type { ResultState } from './result.svelte';
  import { outputColumns } from './summary';

  const props: { result: ResultState; display: DisplayState } = $props();
  const { result, display } = $derived(props);
  const summary = $derived(result.details?.summary);

  const SCALES: Choice<DisplayState['timeScale']>[] = [
    { value: 'log', label: 'Log time' },
    { value: 'linear', label: 'Linear time' },
  ];
  const VIEWS: Choice<DisplayState['history']>[] = [
    { value: 'charts', label: 'Charts' },
    { value: 'table', label: 'Table' },
  ];
</script>

<Panel title="History" scrolls={display.history === 'table'}>
  {#snippet tools()}
    {#if display.history === 'charts'}
      <ProbeKey probes={result.details?.probes ?? []} />
      <Segmented label="Axis of the charts" choices={SCALES} bind:value={display.timeScale} />
    {/if}
    <Segmented label="Show as" choices={VIEWS} bind:value={display.history} />
  {/snippet}
  {#if display.history === 'charts'}
    <HistoryCharts {result} scale={display.timeScale} />
  {:else}
    <Table
      label="Values at the output times"
      columns={summary ? outputColumns(summary, result.quantities) : []}
      rows={summary?.times.map((_, i) => i) ?? []}
      empty="Only a run that is done has a table."
    />
  {/if}
</Panel>
