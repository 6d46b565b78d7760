<script lang="ts">
  import {
    REPORT_SECTIONS,
    type ReportOptions,
    type ReportSection,
  } from '../../src-solver/figures/report-options';
  import { STATUSES } from '../run/status';
  import { useWorkspace } from '../shell/context';
  import Checkbox from '../ui/Checkbox.svelte';
  import Select from '../ui/Select.svelte';
  import type { Choice } from '../ui/types';
  import Part from './Part.svelte';

  const { options }: { options: ReportOptions } = $props();
  const PAPERS: Choice<ReportOptions['paper']>[] = [
    { value: 'A4', label: 'A4' },
    { value: 'Letter', label: 'Letter' },
  ];
  const UNITS: Choice<ReportOptions['units']>[] = [
    { value: 'metric', label: 'Metric' },
    { value: 'us', label: 'US' },
  ];
  const SECTIONS = Object.keys(REPORT_SECTIONS) as ReportSection[];
  const workspace = useWorkspace();
  const { project, runs, report } = workspace;
  const choices = $derived(
    runs.list.toReversed().map(({ id, name, scenarioId, status, outOfDate }) => {
      const notes = [
        project.scenarios.length > 1 && project.scenarioName(scenarioId),
        status !== 'done' && STATUSES[status].label.toLowerCase(),
        outOfDate && 'out of date',
      ];
      return { value: String(id), label: [name, ...notes].filter(Boolean).join(', ') };
    }),
  );

  function chooseRun(value: string): void {
    const run = runs.list.find(({ id }) => String(id) === value);
    if (run) workspace.chooseRun(run);
  }

  function include(section: ReportSection, included: boolean): void {
    const omitted = SECTIONS.filter((each) =>
      each === section ? !included : options.omitted.includes(each),
    );
    report.change({ omitted });
  }
</script>

<Part title="Contents">
  {#if runs.selected}
    <div class="whole">
      <Select label="Run" value={String(runs.selected.id)} {choices} onchange={chooseRun} />
    </div>
  {/if}
  <fieldset class="whole" disabled={project.readOnly}>
    <Select
      label="Paper"
      value={options.paper}
      choices={PAPERS}
      onchange={(paper) => report.change({ paper })}
    />
    <Select
      label="Units of the report"
      value={options.units}
      choices={UNITS}
      onchange={(units) => report.change({ units })}
    />
  </fieldset>
  <fieldset class="whole" aria-label="Sections" disabled={project.readOnly}>
    {#each SECTIONS as section (section)}
      <Checkbox
        label={REPORT_SECTIONS[section]}
        bind:checked={() => !options.omitted.includes(section), (included) => include(section, included)}
      />
    {/each}
  </fieldset>
  <p class="whole muted">A section with nothing to show is left out. Warnings are always printed.</p>
</Part>

<style>
  fieldset {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    column-gap: var(--space-3);
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  fieldset[aria-label] {
    grid-template-columns: auto auto;
    column-gap: var(--space-2);
  }
  p {
    font-size: var(--text-s);
  }
</style>
