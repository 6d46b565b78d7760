<script lang="ts">
  import { instrumentReport } from '../../src-solver/figures/monitoring/report';
  import { RunSource } from '../../src-solver/figures/run-source';
  import { instrumentsOf, type InstrumentList } from '../../src-solver/model/readings';
  import { findingsOf, type Findings } from '../../src-solver/monitoring/findings';
  import { ChartState } from '../charts/charts.svelte';
  import FigureActions from '../charts/FigureActions.svelte';
  import FigureKey from '../charts/FigureKey.svelte';
  import PlotView from '../charts/PlotView.svelte';
  import { withoutCurves } from '../../src-solver/figures/plot';
  import OutOfDateNotice from '../run/OutOfDateNotice.svelte';
  import { isActive } from '../run/status';
  import { useWorkspace } from '../shell/context';
  import Facts from '../ui/Facts.svelte';
  import Notice from '../ui/Notice.svelte';
  import Panel from '../ui/Panel.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Table from '../ui/Table.svelte';
  import { toasts } from '../ui/toasts.svelte';

  const { list, index }: { list: InstrumentList; index: number } = $props();
  const workspace = useWorkspace();
  const { api, project, runs } = workspace;
  const VIEWS = ['Readings', 'Asaoka', 'Hyperbolic'];
  const charts = new ChartState();
  let view = $state(VIEWS[0]);
  let times = $state<'days' | 'dates'>('dates');
  let findings = $state.raw<Findings | null>(null);

  const model = $derived(project.checked.model);
  const source = $derived.by(() => {
    const { details, head } = workspace.result ?? {};
    return details && head && !isActive(details) ? new RunSource(api, details, head) : null;
  });
  const report = $derived(
    model &&
      findings &&
      instrumentReport(model, findings, {
        quantities: preferences.quantities,
        times,
        runLabel: source ? runs.selected?.name : undefined,
      }),
  );
  const figure = $derived(
    report && ([report.figure, ...report.constructions].at(VIEWS.indexOf(view)) ?? report.figure),
  );

  $effect(() => {
    const instrument = model && instrumentsOf(model)[list].at(index);
    if (!model || !instrument) return;
    let isCurrent = true;
    findingsOf(model, instrument, source).then(
      (found) => isCurrent && (findings = found),
      (error: unknown) => isCurrent && toasts.showError(error),
    );
    return () => (isCurrent = false);
  });
</script>

<div class="findings">
  <OutOfDateNotice />
  {#if report && figure}
    {@const [headings = [], ...rows] = report.forecasts}
    <Panel title={figure.title} hideTitle>
      {#snippet tools()}
        {#if report.constructions.length > 0}
          <Segmented
            label="Chart"
            choices={VIEWS.slice(0, report.constructions.length + 1).map((value) => ({
              value,
              label: value,
            }))}
            bind:value={view}
          />
        {/if}
        {#if model?.monitoring?.start}
          <Segmented
            label="Time"
            choices={[
              { value: 'dates', label: 'Dates' },
              { value: 'days', label: 'Days' },
            ]}
            bind:value={times}
          />
        {/if}
        <span class="gap"></span>
        <FigureActions {figure} outputsOnly={false} />
      {/snippet}
      <div class="figure">
        <div class="plot">
          <PlotView plot={withoutCurves(figure, charts.hidden).plots[0]} quantities={figure.quantities} />
        </div>
        <FigureKey {figure} {charts} column />
      </div>
    </Panel>
    <Panel title="Findings" scrolls>
      {#if report.warnings.length > 0}<Notice tone="warning">{report.warnings.join(' ')}</Notice>{/if}
      <div class="numbers">
        {#if rows.length > 0}
          <Table
            label="Forecasts"
            {rows}
            columns={headings.map((heading, i) => ({
              heading,
              numeric: i > 0,
              text: (row: string[]) => row[i],
            }))}
          />
        {/if}
        <Facts facts={report.facts} />
      </div>
      <p class="muted">
        {source ? '' : 'Run the model to see its prediction here.'}
        {report.notes.join(' ')}
      </p>
    </Panel>
  {:else if !model}
    <Notice tone="warning">The charts return when the model’s errors are put right.</Notice>
  {/if}
</div>

<style>
  .findings {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
    min-height: 0;
  }
  .findings > :global(section) {
    flex: 1;
  }
  .findings > :global(section:last-child) {
    flex: none;
    max-height: 44%;
  }
  .figure {
    position: absolute;
    inset: 0;
    display: flex;
  }
  .plot,
  .gap {
    flex: 1;
    min-width: 0;
  }
  .numbers {
    display: grid;
    grid-template-columns: 4fr 3fr;
    align-items: start;
  }
  p {
    padding: 0 var(--space-3) var(--space-2);
    font-size: var(--text-s);
  }
</style>
