<script lang="ts">
  import ChartSpline from '@lucide/svelte/icons/chart-spline';
  import Layers from '@lucide/svelte/icons/layers';
  import { untrack, type Component } from 'svelte';
  import ModelTab from '../model/ModelTab.svelte';
  import ResultsTab from '../results/ResultsTab.svelte';
  import { provideWorkspace } from '../shell/context';
  import Tabs from '../ui/Tabs.svelte';
  import type { Choice } from '../ui/types';
  import type { Workspace, WorkspaceTab } from './workspace.svelte';
  import WorkspaceHeader from './WorkspaceHeader.svelte';

  const props: { workspace: Workspace } = $props();
  const workspace = provideWorkspace(untrack(() => props.workspace));

  const TABS: Choice<WorkspaceTab>[] = [
    { value: 'model', label: 'Model', icon: Layers },
    { value: 'results', label: 'Results', icon: ChartSpline },
  ];
  const PAGES: Record<WorkspaceTab, Component> = { model: ModelTab, results: ResultsTab };
</script>

<Tabs label="Workspace" tabs={TABS} bind:value={workspace.tab}>
  {#snippet bar(strip)}<WorkspaceHeader>{@render strip()}</WorkspaceHeader>{/snippet}
  {#snippet children(tab)}
    {@const Page = PAGES[tab]}
    <main><Page /></main>
  {/snippet}
</Tabs>

<style>
  main {
    height: 100%;
    padding: var(--space-3);
  }
</style>
