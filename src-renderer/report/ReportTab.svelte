<script lang="ts">
  import { onMount } from 'svelte';
  import { useWorkspace } from '../shell/context';
  import Panel from '../ui/Panel.svelte';
  import AddedViews from './AddedViews.svelte';
  import CoverFields from './CoverFields.svelte';
  import OwnTexts from './OwnTexts.svelte';
  import ReportChoices from './ReportChoices.svelte';
  import ReportPreview from './ReportPreview.svelte';

  const { report, project } = useWorkspace();

  onMount(() => void report.load());
</script>

<div>
  <Panel title="Report" scrolls>
    {#if report.options}
      <ReportChoices options={report.options} />
      <fieldset disabled={project.readOnly}>
        <CoverFields options={report.options} />
        <AddedViews views={report.options.views} />
        <OwnTexts texts={report.options.texts} />
      </fieldset>
    {/if}
  </Panel>
  <ReportPreview />
</div>

<style>
  div {
    display: grid;
    grid-template: minmax(0, 1fr) / 24rem minmax(0, 1fr);
    gap: var(--space-3);
    height: 100%;
  }
  fieldset {
    display: contents;
  }
</style>
