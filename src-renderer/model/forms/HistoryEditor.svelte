<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import { baseValue, type Written } from '../../ui/quantity-text';
  import QuantityField from '../../ui/QuantityField.svelte';
  import type { Path } from '../edits';
  import { useForm } from './form.svelte';
  import Group from './Group.svelte';
  import HistoryChart from './HistoryChart.svelte';
  import RowsTable, { type RowColumn } from './RowsTable.svelte';
  import { liftsHistory, readHistory, writeTime } from './times';

  /** `pressure` is in kPa, for the chart of a load. */
  const { path, pressure, title = 'History' }: { path: Path; pressure?: number; title?: string } = $props();
  const form = useForm();

  type Setting = 'lifts' | 'building' | 'resting';
  type Preset = Record<Setting, Written> & { shown: Setting[] };

  const MOST_LIFTS = 50;
  const SETTINGS = {
    lifts: {
      label: 'Number of lifts',
      kind: 'number',
      error: `Enter a whole number from 1 to ${MOST_LIFTS}`,
    },
    building: { label: 'Time to build', kind: 'time', error: 'Enter a time, such as 30 or 2 weeks' },
    resting: { label: 'Rest between', kind: 'time', error: 'Enter a time, such as 60 or 3 months' },
  } as const;
  const RAMP: Preset = { lifts: 1, building: 30, resting: 0, shown: ['building'] };
  const LIFTS: Preset = { lifts: 3, building: 10, resting: 60, shown: ['lifts', 'building', 'resting'] };
  const COLUMNS: RowColumn[] = [
    { heading: 'Time', kind: 'time' },
    { heading: 'Factor', kind: 'number' },
  ];

  const history = $derived(form.value(path));
  const points = $derived(readHistory(history));
  let last = $state.raw<{ preset: Preset; made: string } | null>(null);
  /** A preset's settings stay for as long as the table is the one that they made. */
  const preset = $derived(last && last.made === JSON.stringify(history) ? last.preset : null);

  function read(settings: Preset, key: Setting): number | undefined {
    const value = baseValue(settings[key], SETTINGS[key].kind) ?? NaN;
    const allowed =
      key === 'lifts' ? Number.isInteger(value) && value >= 1 && value <= MOST_LIFTS : value >= 0;
    return allowed ? value : undefined;
  }

  function apply(settings: Preset): void {
    const [lifts, building, resting] = LIFTS.shown.map((key) => read(settings, key));
    if (lifts !== undefined && building !== undefined && resting !== undefined) {
      form.set(path, liftsHistory(lifts, building, resting));
    }
    last = { preset: settings, made: JSON.stringify(form.value(path)) };
  }

  function insert(row: number): void {
    const rows = form.list(path);
    const [[time, factor] = [0, 0], next] = readHistory(rows.slice(Math.max(row, 0), row + 2));
    const added = next ? [(time + next[0]) / 2, (factor + next[1]) / 2] : [2 * time || 1, factor];
    form.set(path, rows.toSpliced(row + 1, 0, [writeTime(added[0]), added[1]]));
  }
</script>

<Group {title}>
  {#snippet tools()}
    <Button disabled={history === undefined} onclick={() => form.set(path, undefined)}>At once</Button>
    <Button onclick={() => apply(RAMP)}>Ramp</Button>
    <Button onclick={() => apply(LIFTS)}>Lifts</Button>
  {/snippet}
  {#if history === undefined}
    <p class="muted">
      Applied in full at time 0. Choose Ramp or Lifts to build it up, then edit the table freely.
    </p>
  {:else}
    {#if preset}
      <div class="settings wide">
        {#each preset.shown as key (key)}
          <QuantityField
            {...SETTINGS[key]}
            value={preset[key]}
            error={read(preset, key) === undefined ? SETTINGS[key].error : undefined}
            onchange={(value) => apply({ ...preset, [key]: value })}
          />
        {/each}
      </div>
    {/if}
    {#if points.length}<HistoryChart {points} {pressure} />{/if}
    <RowsTable {path} label="History" noun="row" columns={COLUMNS} fewest={1} oninsert={insert} />
    <FieldMessage {...form.at(path)} />
    <p class="muted">
      Linear between rows, zero before the first, constant after the last. Two rows at one time make a jump.
    </p>
  {/if}
</Group>

<style>
  .settings {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-3);
  }
</style>
