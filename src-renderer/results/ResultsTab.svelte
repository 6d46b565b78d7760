<script lang="ts">
  import ChartSpline from '@lucide/svelte/icons/chart-spline';
  import Play from '@lucide/svelte/icons/play';
  import ChartsPanel from '../charts/ChartsPanel.svelte';
  import RunList from '../run/RunList.svelte';
  import CommandButton from '../shell/CommandButton.svelte';
  import { useWorkspace } from '../shell/context';
  import EmptyState from '../ui/EmptyState.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import SplitPane from '../ui/SplitPane.svelte';
  import type { Choice } from '../ui/types';
  import { hasWebGl } from '../viewer/webgl';
  import ConvergenceView from './convergence/ConvergenceView.svelte';
  import type { DisplayState } from './display.svelte';
  import FieldPanel from './FieldPanel.svelte';
  import SummaryPanel from './SummaryPanel.svelte';

  const workspace = useWorkspace();
  const { result, display, charts } = $derived(workspace);
  const beside = $derived(charts.layout === 'beside');
  const run = $derived(workspace.runs.selected);

  const solid = $derived(result?.head?.mesh.dimension === 3);
  const usualShare = $derived(run && hasWebGl() ? (solid ? 0.62 : 0.52) : 0.4);

  const VIEWS: Choice<DisplayState['view']>[] = [
    { value: 'results', label: 'Results' },
    { value: 'convergence', label: 'Convergence' },
  ];
  const MAXIMISED = { stacked: undefined, beside: undefined, contours: 'first', charts: 'second' } as const;
</script>

{#if run && result}
  <div class="results">
    <div class="side">
      <Segmented label="Look at" choices={VIEWS} bind:value={display.view} />
      <RunList />
      <SummaryPanel {run} {result} />
    </div>
    {#if display.view === 'convergence'}
      {#key result}<ConvergenceView {run} {result} />{/key}
    {:else}
      <SplitPane
        label="Divider between the contours and the charts"
        {beside}
        maximised={MAXIMISED[charts.layout]}
        bind:share={
          () => charts.shares[charts.layout] ?? usualShare, (to) => (charts.shares[charts.layout] = to)
        }
      >
        {#snippet first()}<FieldPanel {run} {result} {display} />{/snippet}
        {#snippet second()}<ChartsPanel {result} />{/snippet}
      </SplitPane>
    {/if}
  </div>
{:else}
  <EmptyState
    icon={ChartSpline}
    title="No results yet"
    text="Run the model to see the ground settle and the pore pressure dissipate."
  >
    <CommandButton command="run" icon={Play}>Run the model</CommandButton>
  </EmptyState>
{/if}

<style>
  .results {
    display: grid;
    grid-template: minmax(0, 1fr) / clamp(15.5rem, 16vw, 20rem) minmax(0, 1fr);
    gap: var(--space-3);
    height: 100%;
  }
  .side {
    display: grid;
    grid-template: auto fit-content(40%) minmax(0, 1fr) / minmax(0, 1fr);
    gap: var(--space-3);
  }
  .side > :global([role='radiogroup']) {
    display: grid;
    grid-template-columns: 1fr 1fr;
    text-align: center;
  }
</style>
