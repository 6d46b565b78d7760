<script lang="ts">
  import type { FitReport } from '../../../src-solver/figures/back-analysis';
  import { fittedModel } from '../../../src-solver/model/fit-plan';
  import { useWorkspace } from '../../shell/context';
  import Button from '../../ui/Button.svelte';
  import Facts from '../../ui/Facts.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Table from '../../ui/Table.svelte';
  import { toasts } from '../../ui/toasts.svelte';

  const { report }: { report: FitReport } = $props();
  const workspace = useWorkspace();
  const { project } = workspace;
  const tables = $derived(
    Object.entries({
      'Fitted parameters': report.parameters,
      Correlations: report.correlations,
      Misfits: report.misfits,
    }),
  );

  function freeName(): string {
    const stem = `${project.scenario.name.replace(/, fitted( \d+)?$/, '').slice(0, 150)}, fitted`;
    const taken = project.scenarios.map(({ name }) => name);
    let name = stem;
    for (let count = 2; taken.includes(name); count++) name = `${stem} ${count}`;
    return name;
  }

  async function addScenario(): Promise<void> {
    const result = project.checked.model?.monitoring?.backAnalysis?.result;
    const added =
      result &&
      (await toasts.attempt(() => project.addScenario(freeName(), fittedModel(project.model, result))));
    if (added) workspace.chooseScenario(added.id);
  }
</script>

<Panel title="Forecast" scrolls>
  {#snippet tools()}
    <span class="gap"></span>
    {#if report.standing === 'fitted'}
      <span class="muted">This scenario has the fitted values</span>
    {:else}
      <Button disabled={report.standing !== 'start' || project.readOnly} onclick={addScenario}>
        Add as a scenario
      </Button>
    {/if}
  {/snippet}
  <h3 class:stale={report.standing === 'out-of-date'}>{report.headline}</h3>
  <Facts facts={report.facts} />
  <div class="list">
    {#each report.warnings as warning, i (i)}<Notice tone="warning">{warning}</Notice>{/each}
  </div>
  {#each tables as [label, [headings, ...rows]] (label)}
    {#if rows.length > 0}
      <div class="table">
        <Table
          {label}
          {rows}
          columns={headings.map((heading, i) => ({
            heading,
            numeric: i > 0,
            text: (row: string[]) => row[i],
          }))}
        />
      </div>
    {/if}
  {/each}
  <div class="list notes muted">
    {#each report.notes as note, i (i)}<p>{note}</p>{/each}
  </div>
</Panel>

<style>
  h3 {
    padding: var(--space-3) var(--space-3) 0;
    font-size: var(--text-l);
    font-weight: 600;
  }
  .stale {
    color: var(--text-muted);
    text-decoration: line-through;
  }
  .gap {
    flex: 1;
  }
  .list {
    display: grid;
    gap: var(--space-2);
    padding: 0 var(--space-3);
  }
  .table {
    margin-top: var(--space-3);
  }
  .notes {
    margin: var(--space-3) 0;
    font-size: var(--text-s);
  }
</style>
