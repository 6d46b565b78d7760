<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import { fitReport } from '../../../src-solver/figures/back-analysis';
  import { planFit } from '../../../src-solver/model/fit-plan';
  import { allInstruments } from '../../../src-solver/model/readings';
  import { useWorkspace } from '../../shell/context';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Panel from '../../ui/Panel.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import FitChart from './FitChart.svelte';
  import FitFindings from './FitFindings.svelte';
  import FitParameters from './FitParameters.svelte';
  import FitReadings from './FitReadings.svelte';
  import RemovalFields from './RemovalFields.svelte';

  const { project, fit } = useWorkspace();
  const { model, errors } = $derived(project.checked);
  const problems = $derived([...errors, ...(model ? planFit(project.model, model).problems : [])]);
  const report = $derived(model && fitReport(project.model, model, preferences.quantities));
  const hasReadings = $derived(!model || allInstruments(model).some(({ readings }) => readings.length > 0));
  const [obstacle] = $derived(problems);
</script>

{#if hasReadings}
  <div class="page">
    <Panel title="What to fit" scrolls>
      <div class="form">
        <FitParameters {problems} />
        <FitReadings {problems} />
        <RemovalFields {problems} />
      </div>
      {#snippet footer()}
        {#if fit.progress}
          {@const { phase, runs, misfit } = fit.progress}
          <p class="status" role="status">
            {phase === 'fitting' ? 'Fitting' : 'Forecasting'}: run {runs + 1}{#if misfit !== null}, misfit
              {preferences.quantities.number(misfit, 'number', 2)} × precision{/if}
          </p>
          <Button onclick={() => fit.cancel()}>Cancel</Button>
        {:else}
          <p class="status muted">
            {model?.method.formulation === 'semi-analytical'
              ? 'By the semi-analytical method'
              : 'By finite elements, in about 40 runs. The semi-analytical method is far quicker'}
          </p>
          <Button
            variant="primary"
            disabled={problems.length > 0 || project.readOnly}
            onclick={() => fit.start()}
          >
            Fit
          </Button>
        {/if}
      {/snippet}
    </Panel>
    <div class="results">
      {#if obstacle}
        <Notice tone="danger" title={errors.length > 0 ? 'The model has an error' : 'This cannot be fitted'}>
          {obstacle.message.replace(/^./, (first) => first.toUpperCase())}
        </Notice>
      {/if}
      {#if report}
        <div class="report">
          <FitChart figures={report.figures} />
          <FitFindings {report} />
        </div>
      {:else}
        <EmptyState
          icon={Crosshair}
          title="When may the surcharge come off?"
          text="Fit the model to the readings to find out. First see that its loads follow what was built, and when."
        />
      {/if}
    </div>
  </div>
{:else}
  <EmptyState icon={Crosshair} title="No readings to fit" text="Add instruments and their readings first." />
{/if}

<style>
  .page {
    display: grid;
    grid-template-columns: 21rem minmax(0, 1fr);
    grid-template-rows: minmax(0, 1fr);
    gap: var(--space-2);
    height: 100%;
  }
  .form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
    padding: var(--space-3);
  }
  .form :global(fieldset) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .form :global(legend) {
    margin-bottom: var(--space-2);
    padding: 0;
    font-weight: 600;
  }
  .status {
    flex: 1;
    font-size: var(--text-s);
  }
  .results {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    min-height: 0;
  }
  .report {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr) clamp(24rem, 45%, 36rem);
    grid-template-rows: minmax(0, 1fr);
    gap: var(--space-2);
    min-height: 0;
  }
</style>
