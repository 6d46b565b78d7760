<script lang="ts">
  import ChartSpline from '@lucide/svelte/icons/chart-spline';
  import Columns2 from '@lucide/svelte/icons/columns-2';
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import PanelBottomClose from '@lucide/svelte/icons/panel-bottom-close';
  import Rows2 from '@lucide/svelte/icons/rows-2';
  import type { ResultState } from '../results/result.svelte';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import Panel from '../ui/Panel.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import type { Choice } from '../ui/types';
  import ChartControls from './ChartControls.svelte';
  import type { ChartState, ResultsLayout } from './charts.svelte';
  import { FigureFeed } from './figure-feed.svelte';
  import FigureActions from './FigureActions.svelte';
  import FigureTable from './FigureTable.svelte';
  import FigureView from './FigureView.svelte';
  import { CHART_KINDS, type ChartKindName } from '../../src-solver/figures/kinds';
  import { withoutCurves } from '../../src-solver/figures/plot';

  const { result }: { result: ResultState } = $props();
  const workspace = useWorkspace();
  const { charts } = workspace;
  const feed = new FigureFeed(workspace);
  const { figure, source } = $derived(feed);
  const shown = $derived(figure && withoutCurves(figure, charts.hidden));
  const open = $derived(charts.layout !== 'contours');
  const asTable = $derived(open && charts.view === 'table');

  const kinds = $derived(
    Object.entries(CHART_KINDS)
      .filter(([name, { staged }]) => !staged || result.head?.staging || name === charts.kindName)
      .map(([value, { label }]) => ({ value: value as ChartKindName, label })),
  );
  const VIEWS: Choice<ChartState['view']>[] = [
    { value: 'chart', label: 'Chart' },
    { value: 'table', label: 'Table' },
  ];
  const LAYOUTS: Choice<ResultsLayout>[] = [
    { value: 'stacked', label: 'Charts below the contours', icon: Rows2 },
    { value: 'beside', label: 'Charts beside the contours', icon: Columns2 },
    { value: 'contours', label: 'Maximise the contours', icon: PanelBottomClose },
    { value: 'charts', label: 'Maximise the charts', icon: Maximize2 },
  ];
</script>

{#snippet notes()}
  <!-- A table says nothing else of its runs, which may be out of date. -->
  <p class="notes muted" role="status">
    {[...(asTable ? [`${figure?.runs.join('; ')}.`] : []), ...(figure?.notes ?? [])].join(' ')}
  </p>
{/snippet}

<Panel
  title="Charts"
  hideTitle={open}
  scrolls={asTable}
  footer={open && figure && (asTable || figure.notes.length) ? notes : undefined}
>
  {#snippet tools()}
    <div class="tools" class:narrow={charts.layout === 'beside'}>
      {#if open}
        <div class="controls">
          <Select label="Kind of chart" hideLabel choices={kinds} bind:value={charts.kindName} />
          {#if source}
            {#key charts.kindName}
              <ChartControls
                {charts}
                {source}
                quantities={result.quantities}
                scale={figure?.plots[0].argument.scale ?? 'linear'}
              />
            {/key}
          {/if}
          {#if asTable && figure?.outputTimes}<Checkbox
              label="Output times only"
              bind:checked={charts.outputsOnly}
            />{/if}
        </div>
      {/if}
      <div class="actions">
        {#if open}
          <Segmented label="Show as" choices={VIEWS} bind:value={charts.view} />
          {#if shown}<FigureActions figure={shown} outputsOnly={asTable && charts.outputsOnly} />{/if}
        {/if}
        <div role="group" aria-label="Layout">
          {#each LAYOUTS as { value, label, icon } (value)}
            <Button
              variant="ghost"
              {icon}
              {label}
              aria-pressed={charts.layout === value}
              onclick={() => (charts.layout = value)}
            />
          {/each}
        </div>
      </div>
    </div>
  {/snippet}
  {#if open}{@render body()}{/if}
</Panel>

{#snippet body()}
  {#if feed.error}
    <Notice tone="danger" title="The chart could not be drawn">{feed.error}</Notice>
  {:else if !figure || !shown}
    <EmptyState icon={ChartSpline} title="Nothing to chart yet" />
  {:else if asTable}
    <FigureTable figure={shown} outputsOnly={charts.outputsOnly} />
  {:else}
    <FigureView {figure} {charts} cursor={result.frame?.time} />
  {/if}
{/snippet}

<style>
  .tools {
    display: flex;
    flex: 1;
    align-items: start;
    gap: var(--space-1) var(--space-2);
    min-width: 0;
  }
  .controls {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-2);
    min-width: 0;
  }
  .narrow {
    flex-wrap: wrap;
  }
  .narrow .controls {
    display: contents;
  }
  .narrow .actions {
    flex-grow: 1;
    justify-content: end;
  }
  .actions,
  [role='group'] {
    --control-height: 1.625rem;
    display: flex;
    align-items: center;
    min-height: 1.875rem;
  }
  .actions {
    gap: 0.125rem;
    margin-left: auto;
  }
  [role='group'] {
    margin-left: var(--space-1);
  }
  .notes {
    font-size: var(--text-s);
  }
</style>
