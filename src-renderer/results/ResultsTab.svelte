<script lang="ts">
  import ChartSpline from '@lucide/svelte/icons/chart-spline';
  import Play from '@lucide/svelte/icons/play';
  import RunList from '../run/RunList.svelte';
  import CommandButton from '../shell/CommandButton.svelte';
  import { useWorkspace } from '../shell/context';
  import EmptyState from '../ui/EmptyState.svelte';
  import FieldPanel from './FieldPanel.svelte';
  import HistoryPanel from './HistoryPanel.svelte';
  import SummaryPanel from './SummaryPanel.svelte';

  const workspace = useWorkspace();
  const { result, display } = $derived(workspace);
  const run = $derived(workspace.runs.selected);
</script>

{#if run && result}
  <div class="results">
    <div class="side">
      <RunList />
      <SummaryPanel {run} {result} />
    </div>
    <FieldPanel {run} {result} {display} />
    <HistoryPanel {result} {display} />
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
    grid-template: minmax(0, 3fr) minmax(0, 2fr) / clamp(15.5rem, 16vw, 20rem) minmax(0, 1fr);
    gap: var(--space-3);
    height: 100%;
  }
  .side {
    display: grid;
    grid-row: 1 / -1;
    grid-template: fit-content(40%) minmax(0, 1fr) / minmax(0, 1fr);
    gap: var(--space-3);
  }
</style>
