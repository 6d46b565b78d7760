<script lang="ts">
  import Gauge from '@lucide/svelte/icons/gauge';
  import Plus from '@lucide/svelte/icons/plus';
  import { listAt, valueAt } from '../../src-solver/model/raw';
  import { INSTRUMENT_LISTS, type InstrumentList } from '../../src-solver/model/readings';
  import ReadingsDialog from '../import/ReadingsDialog.svelte';
  import ProblemList from '../model/ProblemList.svelte';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Menu from '../ui/Menu.svelte';
  import Panel from '../ui/Panel.svelte';
  import Select from '../ui/Select.svelte';
  import FindingsView from './FindingsView.svelte';
  import InstrumentForm from './InstrumentForm.svelte';
  import ReadingsGrid from './ReadingsGrid.svelte';

  const KINDS = {
    plates: { label: 'Settlement plate', prefix: 'SP', keys: {} },
    piezometers: { label: 'Piezometer', prefix: 'PZ', keys: { measures: 'excess' } },
    inclinometers: { label: 'Inclinometer', prefix: 'IN', keys: {} },
  };
  const { project } = useWorkspace();
  let chosen = $state('');
  let importing = $state<{ pasted?: string } | null>(null);

  const entries = $derived(
    INSTRUMENT_LISTS.flatMap((list) =>
      listAt(project.model, ['monitoring', list]).map((item, index) => {
        const name = String(valueAt(item, ['name']) ?? '');
        return { list, index, name, value: `${list} ${index}`, label: `${name} · ${KINDS[list].label}` };
      }),
    ),
  );
  const entry = $derived(entries.find(({ value }) => value === chosen) ?? entries.at(0));
  const problems = $derived(
    [...project.checked.errors, ...project.checked.warnings].filter(({ path }) => path[0] === 'monitoring'),
  );

  function add(list: InstrumentList): void {
    const { prefix, keys } = KINDS[list];
    const index = listAt(project.model, ['monitoring', list]).length;
    const taken = entries.map(({ name }) => name);
    let count = index + 1;
    while (taken.includes(prefix + count)) count++;
    const at = project.model.analysis === '3d' ? [0, 0, 0] : [0, 0];
    project.set(['monitoring', list, index], { name: prefix + count, at, ...keys });
    chosen = `${list} ${index}`;
  }

  /** More than one cell is a table, and goes to the dialog. */
  function paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text') ?? '';
    if (!/[\t\n]/.test(pasted.trim())) return;
    event.preventDefault();
    importing = { pasted };
  }
</script>

<div class="page" data-edits-model>
  <Panel title="Instruments" scrolls>
    {#snippet tools()}
      <Button onclick={() => (importing = {})}>Import readings…</Button>
      <Menu
        label="Add an instrument"
        icon={Plus}
        groups={[INSTRUMENT_LISTS.map((list) => ({ label: KINDS[list].label, onselect: () => add(list) }))]}
      />
    {/snippet}
    <div class="entry" onpaste={paste}>
      {#if entry}
        <Select
          label="Instrument"
          choices={entries}
          value={entry.value}
          onchange={(value) => (chosen = value)}
        />
        <InstrumentForm list={entry.list} index={entry.index} />
      {/if}
      <ProblemList title="To put right" tone="warning" problems={problems.slice(0, 5)} />
      {#if entry}{#key entry.value}<ReadingsGrid list={entry.list} index={entry.index} />{/key}{/if}
    </div>
  </Panel>
  {#if entry}
    <FindingsView list={entry.list} index={entry.index} />
  {:else}
    <EmptyState
      icon={Gauge}
      title="No instruments yet"
      text="Add an instrument, or import readings from a file."
    />
  {/if}
</div>
{#if importing}
  <ReadingsDialog pasted={importing.pasted} instrument={entry?.name} onclose={() => (importing = null)} />
{/if}

<style>
  .page {
    display: grid;
    grid-template: minmax(0, 1fr) / 22rem minmax(0, 1fr);
    gap: var(--space-3);
    height: 100%;
  }
  .entry {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
    padding: var(--space-3);
  }
</style>
