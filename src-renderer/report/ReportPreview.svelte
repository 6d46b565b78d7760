<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FileText from '@lucide/svelte/icons/file-text';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import Play from '@lucide/svelte/icons/play';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { REPORT_FORMATS, type ReportFormat } from '../../src-solver/figures/report-options';
  import { isActive } from '../run/status';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Panel from '../ui/Panel.svelte';
  import { Preview } from './preview.svelte';
  import ReportFrame from './ReportFrame.svelte';

  const workspace = useWorkspace();
  const { api, project, runs, report } = workspace;
  const preview = new Preview();
  const run = $derived(runs.selected);
  const runId = $derived(run && !isActive(run) ? run.id : null);
  /** Besides the options and the model, the report prints these. */
  const printed = $derived(
    JSON.stringify([run, project.details, project.scenarioName(run?.scenarioId ?? 0)]),
  );

  $effect(() => {
    void runId;
    return () => preview.clear();
  });
  $effect(() => {
    const id = runId;
    void [printed, project.model];
    if (id !== null && report.stored)
      preview.request(() => project.flush().then(() => api.previewReport(id)));
  });

  async function save(format: ReportFormat): Promise<void> {
    // The host must know of the last edit, to say whether the run is out of date.
    if (runId !== null && (await project.flush())) await report.save(runId, format);
  }
</script>

<Panel title="Preview">
  {#snippet tools()}
    <span class="muted" role="status">
      {#if report.saving}Saving…{:else if preview.busy && preview.html}Updating…{/if}
    </span>
    {#each REPORT_FORMATS as format (format)}
      <Button
        variant={format === 'pdf' ? 'primary' : 'secondary'}
        icon={Download}
        disabled={runId === null || report.saving !== null || preview.failure !== null}
        onclick={() => save(format)}
      >
        Save as {format.toUpperCase()}
      </Button>
    {/each}
  {/snippet}
  {#if !run}
    <EmptyState
      icon={FileText}
      title="There is no run to report"
      text="A report is made from the results of a run."
    >
      <Button variant="primary" icon={Play} onclick={() => workspace.run()}>Run the model</Button>
    </EmptyState>
  {:else if runId === null}
    <EmptyState icon={Hourglass} title="The run is under way" text="Its report will appear when it ends." />
  {:else if preview.failure}
    <EmptyState icon={TriangleAlert} title="The report could not be made" text={preview.failure}>
      {#if run.status !== 'done'}<Button icon={Play} onclick={() => workspace.run()}>Run again</Button>{/if}
    </EmptyState>
  {:else if preview.html}
    <ReportFrame html={preview.html} />
  {:else}
    <EmptyState icon={Hourglass} title="Making the report" />
  {/if}
</Panel>
