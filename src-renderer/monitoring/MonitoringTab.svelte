<script lang="ts">
  import type { Component } from 'svelte';
  import Segmented from '../ui/Segmented.svelte';
  import BackAnalysisPage from './back-analysis/BackAnalysisPage.svelte';
  import InstrumentsPage from './InstrumentsPage.svelte';

  /** Each page fills the tab below the switch, and takes what it needs from the workspace. */
  const PAGES: { label: string; Page: Component }[] = [
    { label: 'Readings and forecasts', Page: InstrumentsPage },
    { label: 'Back-analysis', Page: BackAnalysisPage },
  ];

  let shown = $state(PAGES[0].label);
  const { Page } = $derived(PAGES.find(({ label }) => label === shown) ?? PAGES[0]);
</script>

<div class="tab">
  <div class="switch">
    <Segmented
      label="Monitoring"
      choices={PAGES.map(({ label }) => ({ value: label, label }))}
      bind:value={shown}
    />
  </div>
  <div class="page"><Page /></div>
</div>

<style>
  .tab {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    height: 100%;
  }
  .switch {
    display: flex;
  }
  .page {
    flex: 1;
    min-height: 0;
  }
</style>
