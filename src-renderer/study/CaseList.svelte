<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Quantities } from '../../src-solver/figures/quantities';
  import { caseColumns, caseTable } from '../../src-solver/figures/study-tables';
  import { delimitedText } from '../../src-solver/figures/table';
  import type { Outcome } from '../../src-solver/model/schema/study';
  import { caseScenario } from '../../src-solver/sampling/case-model';
  import type { ParameterStudy } from '../../src-solver/sampling/types';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import TextTableView from './TextTableView.svelte';

  const { study, outcome, quantities }: { study: ParameterStudy; outcome: Outcome; quantities: Quantities } =
    $props();
  const { api, project } = useWorkspace();
  /** Without it, Excel reads a CSV file in the computer's own code page. */
  const BYTE_ORDER_MARK = '\ufeff';
  let picked = $state(0);
  const chosen = $derived(picked < study.cases.length ? picked : 0);
  const { reason, warnings } = $derived(study.cases[chosen]);

  function makeScenario(): Promise<void> {
    return toasts.attempt(async () => {
      const wanted = `${project.scenario.name.slice(0, 200)}, case ${chosen}`;
      const { name } = await project.addScenario(wanted, caseScenario(study, study.cases[chosen]));
      toasts.show(`“${name}” is now among the scenarios.`, 'success');
    });
  }

  function save(): Promise<void> {
    return toasts.attempt(async () => {
      const text = delimitedText(caseColumns(study, outcome, quantities), quantities, ',');
      const path = await api.saveFile('Cases.csv', BYTE_ORDER_MARK + text);
      if (path) toasts.show(`Saved to ${path}`, 'success');
    });
  }
</script>

<div class="tools">
  <Button disabled={project.readOnly} onclick={makeScenario}>Make case {chosen} a scenario</Button>
  <p class="muted">{reason ?? warnings.at(0) ?? 'Choose a case in the table.'}</p>
  <Button variant="ghost" icon={Download} label="Save the cases as CSV" onclick={save} />
</div>
<div class="table">
  <TextTableView
    label="Cases"
    table={caseTable(study, outcome, quantities)}
    {chosen}
    onchoose={(i) => (picked = i)}
  />
</div>

<style>
  .tools {
    display: flex;
    align-items: center;
    gap: var(--space-3);
  }
  p {
    flex: 1;
    font-size: var(--text-s);
  }
  .table {
    flex: 1 1 0;
    min-height: 14rem;
    overflow: auto;
  }
  .table :global(td) {
    white-space: nowrap;
  }
  .table :global(thead th) {
    white-space: normal;
  }
</style>
