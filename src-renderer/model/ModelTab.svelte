<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import { useWorkspace } from '../shell/context';
  import Badge from '../ui/Badge.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Panel from '../ui/Panel.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import Table from '../ui/Table.svelte';
  import { ANALYSIS_NAMES } from './drawing';
  import ProblemList from './ProblemList.svelte';
  import SectionKey from './SectionKey.svelte';
  import SectionView from './SectionView.svelte';
  import { modelTables } from './tables';

  const { project } = useWorkspace();
  const { model, section, errors, warnings } = $derived(project.checked);
</script>

<div class="model">
  <Panel title="Section">
    {#snippet tools()}
      {#if model}<Badge>{ANALYSIS_NAMES[model.analysis]}</Badge>{/if}
      {#if errors.length}<Badge tone="danger">Has errors</Badge>{:else}<Badge tone="success">
          Ready to run
        </Badge>{/if}
    {/snippet}
    {#if model && section}
      <SectionView {model} {section} />
    {:else}
      <EmptyState
        icon={Layers}
        title="Nothing to draw"
        text="The section appears once the errors are put right."
      />
    {/if}
    {#snippet footer()}<SectionKey />{/snippet}
  </Panel>
  <section class="summary" aria-label="Summary of the model" {...{ tabindex: 0 }}>
    <ProblemList title="This model cannot be run" tone="danger" problems={errors} />
    <ProblemList title="Worth checking" tone="warning" problems={warnings} />
    {#each model ? modelTables(model, preferences.quantities) : [] as table (table.label)}
      <Panel title={table.label}><Table {...table} /></Panel>
    {/each}
  </section>
</div>

<style>
  .model {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(34rem, 36%, 44rem);
    gap: var(--space-3);
    height: 100%;
  }
  .summary {
    display: grid;
    grid-auto-rows: max-content;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
    overflow-y: auto;
  }
</style>
