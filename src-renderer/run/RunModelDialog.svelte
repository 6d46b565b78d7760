<script lang="ts">
  import { untrack } from 'svelte';
  import type { RunInfo } from '../../src-main/api';
  import { formatPath } from '../../src-solver/model/problems';
  import { checkModel } from '../../src-solver/model/read';
  import SectionThumbnail from '../model/SectionThumbnail.svelte';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { formatDate } from '../../src-solver/figures/format';
  import Notice from '../ui/Notice.svelte';
  import Table from '../ui/Table.svelte';
  import type { Column } from '../ui/types';
  import { differences, type Difference } from './differences';

  const { run, onrestore, onclose }: { run: RunInfo; onrestore: () => void; onclose: () => void } = $props();
  const { api, project } = useWorkspace();
  const details = api.getRun(untrack(() => run.id));
  const present = $derived(project.scenarios.find(({ id }) => id === run.scenarioId)?.model);

  function written(value: unknown): string {
    if (value === undefined) return 'Not given';
    return typeof value === 'string' ? value : JSON.stringify(value).replaceAll(',', ', ');
  }

  const COLUMNS: Column<Difference>[] = [
    { heading: 'Changed since', text: ({ path }) => formatPath(path) },
    { heading: 'In this run', text: ({ before }) => written(before) },
    { heading: 'Now', text: ({ after }) => written(after) },
  ];
</script>

<Dialog title="The model of {run.name}" wide {onclose}>
  <p class="muted">
    {project.scenarioName(run.scenarioId)} · {formatDate(run.createdAt)} · Oedo {run.oedoVersion}
  </p>
  {#await details then { model }}
    <figure><SectionThumbnail checked={checkModel(model)} /></figure>
    <Table
      label="Changes since this run"
      columns={COLUMNS}
      rows={differences(model, present)}
      empty="The scenario’s model is still the same."
    />
    <details>
      <summary>The whole model, as a model file</summary>
      <textarea class="control" aria-label="Model file" readonly value={JSON.stringify(model, null, 2)}
      ></textarea>
    </details>
  {:catch error}
    <Notice tone="danger">{error.message}</Notice>
  {/await}
  {#snippet actions()}<Button variant="primary" onclick={onrestore}>Restore as a scenario</Button>{/snippet}
</Dialog>

<style>
  figure {
    justify-self: center;
    width: 26rem;
    overflow: hidden;
    border-radius: var(--radius);
  }
  summary {
    cursor: pointer;
  }
  textarea {
    width: 100%;
    height: 16rem;
    margin-top: var(--space-2);
    font: var(--text-s) var(--font-mono);
  }
</style>
