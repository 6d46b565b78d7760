<script lang="ts">
  import ChartBar from '@lucide/svelte/icons/chart-bar-decreasing';
  import ChartSpline from '@lucide/svelte/icons/chart-spline';
  import DraftingCompass from '@lucide/svelte/icons/drafting-compass';
  import FileText from '@lucide/svelte/icons/file-text';
  import Gauge from '@lucide/svelte/icons/gauge';
  import Layers from '@lucide/svelte/icons/layers';
  import { untrack, type Component } from 'svelte';
  import DesignTab from '../design/DesignTab.svelte';
  import ImportDialog from '../import/ImportDialog.svelte';
  import ModelTab from '../model/ModelTab.svelte';
  import MonitoringTab from '../monitoring/MonitoringTab.svelte';
  import ReportTab from '../report/ReportTab.svelte';
  import ResultsTab from '../results/ResultsTab.svelte';
  import OutOfDateNotice from '../run/OutOfDateNotice.svelte';
  import { provideWorkspace, useApp } from '../shell/context';
  import StudyTab from '../study/StudyTab.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import type { Choice } from '../ui/types';
  import DetailsDialog from './DetailsDialog.svelte';
  import type { Workspace, WorkspaceTab } from './workspace.svelte';
  import WorkspaceHeader from './WorkspaceHeader.svelte';

  const props: { workspace: Workspace } = $props();
  const workspace = provideWorkspace(untrack(() => props.workspace));
  const app = useApp();

  const TABS: Choice<WorkspaceTab>[] = [
    { value: 'model', label: 'Model', icon: Layers },
    { value: 'results', label: 'Results', icon: ChartSpline },
    { value: 'design', label: 'Design', icon: DraftingCompass },
    { value: 'study', label: 'Study', icon: ChartBar },
    { value: 'monitoring', label: 'Monitoring', icon: Gauge },
    { value: 'report', label: 'Report', icon: FileText },
  ];
  const PAGES: Record<WorkspaceTab, Component> = {
    model: ModelTab,
    results: ResultsTab,
    design: DesignTab,
    study: StudyTab,
    monitoring: MonitoringTab,
    report: ReportTab,
  };

  const flush = (): void => void workspace.flush();
  const endGesture = (): void => workspace.project.endGesture();
</script>

<svelte:window
  onblur={flush}
  onbeforeunload={flush}
  onpagehide={flush}
  onpointerdowncapture={endGesture}
  onfocusincapture={endGesture}
  onpastecapture={endGesture}
  onkeydowncapture={({ key }) => key === 'Enter' && endGesture()}
/>
<svelte:document onvisibilitychange={flush} />

<Tabs label="Workspace" tabs={TABS} bind:value={workspace.tab}>
  {#snippet bar(strip)}<WorkspaceHeader>{@render strip()}</WorkspaceHeader>{/snippet}
  {#snippet children(tab)}
    {@const Page = PAGES[tab]}
    <main>
      {#if tab === 'results' || tab === 'report'}<OutOfDateNotice />{/if}
      <div><Page /></div>
    </main>
  {/snippet}
</Tabs>
{#if app.dialog === 'details'}<DetailsDialog onclose={() => (app.dialog = null)} />{/if}
<ImportDialog />

<style>
  div {
    flex: 1;
    min-height: 0;
  }
  main {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
    height: 100%;
    padding: var(--space-3);
  }
</style>
