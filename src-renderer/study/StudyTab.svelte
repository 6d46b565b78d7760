<script lang="ts">
  import ChartBar from '@lucide/svelte/icons/chart-bar-decreasing';
  import { useWorkspace } from '../shell/context';
  import EmptyState from '../ui/EmptyState.svelte';
  import Panel from '../ui/Panel.svelte';
  import StudyResults from './StudyResults.svelte';
  import StudySetup from './StudySetup.svelte';

  const { project, study } = useWorkspace();
  const scenarioId = $derived(project.scenario.id);
  const isRunning = $derived(study.running?.scenarioId === scenarioId);

  $effect(() => {
    if (!isRunning) void study.load(scenarioId);
  });
</script>

<div>
  <StudySetup />
  {#if study.latest}
    {#key study.latest.createdAt}<StudyResults study={study.latest.study} />{/key}
  {:else}
    <Panel title="Results of the study">
      <EmptyState
        icon={ChartBar}
        title={isRunning ? 'The cases are being solved' : 'How much do the uncertain values matter?'}
        text={isRunning
          ? 'You can work in the other tabs meanwhile.'
          : 'Add the parameters that you are unsure of, give each a range or a distribution, and run the study.'}
      />
    </Panel>
  {/if}
</div>

<style>
  div {
    display: grid;
    grid-template: minmax(0, 1fr) / 24rem minmax(0, 1fr);
    gap: var(--space-3);
    height: 100%;
  }
</style>
