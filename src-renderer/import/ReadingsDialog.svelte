<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { representativeProbes } from '../../src-solver/model/representative-probes';
  import { formatCount, formatPoint } from '../../src-solver/model/wording';
  import { READING_ROLES } from '../../src-solver/tables/reading-roles';
  import { readingsFrom, type ReadingChoices } from '../../src-solver/tables/readings';
  import { withReadings } from '../../src-solver/tables/with-readings';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import TextField from '../ui/TextField.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import SeriesTable from './SeriesTable.svelte';
  import { TABLE_NAME_WHEN_PASTED, TableInput } from './table-input.svelte';
  import TableFaults from './TableFaults.svelte';
  import TablePreview from './TablePreview.svelte';
  import TableQuestions from './TableQuestions.svelte';
  import TableSource from './TableSource.svelte';

  interface Props {
    /** Text to start from. Without it the user chooses a file or pastes. */
    pasted?: string;
    /** The instrument to offer where the table names none. */
    instrument?: string;
    onclose: () => void;
  }

  const { pasted, instrument, onclose }: Props = $props();
  const TITLE = 'Import readings';
  const HINT =
    'Or paste cells from a spreadsheet here: a column for each instrument, or a column of names.\n\nDate\tSP1 (mm)\tSP2 (mm)\n2025-03-01\t0\t0\n2025-03-08\t42\t37';
  const { api, project } = useWorkspace();
  const modelStart = untrack(() => project.model.monitoring?.start);

  let choices = $state.raw<ReadingChoices>({});
  let name = $state('');
  let start = $state(modelStart ?? '');
  const input: TableInput = new TableInput(api, () => {
    choices = {};
    name = instrument ?? input.table?.name.replace(/\.\w+$/, '') ?? '';
  });
  const all = $derived({ ...choices, ...input.answers, name });
  const readings = $derived(input.table && input.contents && readingsFrom(input.table, all, input.contents));
  const series = $derived(readings?.series ?? []);
  const [firstDate] = $derived(
    series.flatMap(({ readings: [[when]] }) => (typeof when === 'string' ? when.slice(0, 10) : [])).sort(),
  );
  const place = $derived.by(() => {
    const { model, section, block } = project.checked;
    const terrain = section ?? block;
    const probe = model && terrain && representativeProbes(model, terrain).at(0);
    return probe?.at ?? (project.model.analysis === '3d' ? [0, 0, 0] : [0, 0]);
  });
  const outcome = $derived(
    series.length > 0 ? withReadings(project.model, series, place, start.trim() || firstDate) : null,
  );
  const merged = $derived(outcome && 'model' in outcome ? outcome : null);

  onMount(() => {
    if (pasted) void input.open({ name: TABLE_NAME_WHEN_PASTED, content: pasted });
  });

  function answer(key: string, value: string | undefined): void {
    if (key === 'dates' || key === 'decimal') input.answer({ [key]: value });
    else choices = { ...choices, [key]: value };
  }

  function accept(): void {
    if (!merged) return;
    const count = merged.changes.reduce((sum, { added, replaced }) => sum + added + replaced, 0);
    project.setModel(merged.model);
    toasts.show(`Imported ${formatCount(count)} ${count === 1 ? 'reading' : 'readings'}.`, 'success');
    onclose();
  }
</script>

<Dialog title={TITLE} size={{ width: 60 }} {onclose}>
  <TableSource {input} title={TITLE} hint={HINT} />
  {#if readings}
    <TablePreview
      contents={readings.contents}
      labels={READING_ROLES}
      roles={readings.roles}
      problems={readings.problems}
      onchange={(roles) => (choices = { ...choices, roles, measure: undefined })}
    />
    <TableFaults
      {input}
      problems={readings.problems}
      mayBeBlank={(column) => readings.roles[column] === 'value'}
    />
    <TableQuestions questions={readings.questions} answers={all} onanswer={answer} />
    {#if readings.unnamed || (firstDate && !modelStart)}
      <div class="fields">
        {#if readings.unnamed}<TextField label="Name of the instrument" bind:value={name} />{/if}
        {#if firstDate && !modelStart}
          <TextField
            label="Date of the model's day 0"
            placeholder="{firstDate}, the first reading"
            bind:value={start}
          />
        {/if}
      </div>
    {/if}
    {#each readings.obstacles as obstacle, i (i)}<Notice tone="warning">{obstacle}</Notice>{/each}
    {#if readings.warnings.length > 0}<Notice tone="warning">{readings.warnings.join(' ')}</Notice>{/if}
    {#if merged}
      <SeriesTable {series} changes={merged.changes} />
      {#if merged.changes.some(({ isNew }) => isNew)}
        <Notice>
          New instruments start at {formatPoint(place)} m. Give each its own place afterwards.
        </Notice>
      {/if}
    {:else if outcome && 'problem' in outcome}
      <Notice tone="danger">{outcome.problem}</Notice>
    {/if}
  {/if}
  {#snippet actions()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" disabled={!merged || input.busy} onclick={accept}>Import</Button>
  {/snippet}
</Dialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(17rem, 1fr));
    gap: var(--space-2);
  }
</style>
