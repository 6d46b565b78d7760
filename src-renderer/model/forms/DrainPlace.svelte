<script lang="ts">
  import Checkbox from '../../ui/Checkbox.svelte';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import { baseValue, fromValue, type Written } from '../../ui/quantity-text';
  import QuantityField from '../../ui/QuantityField.svelte';
  import type { Path } from '../edits';
  import { cornersOf, sidesOf, type Side, type Sides } from './drains';
  import { anchor, useForm } from './form.svelte';
  import { pointAfter, writePoint } from './places';
  import RowsTable, { type RowColumn } from './RowsTable.svelte';

  const COLUMNS: RowColumn[] = [
    { heading: 'x', kind: 'length' },
    { heading: 'y', kind: 'length' },
  ];
  const LABELS: Record<Side, string> = { left: 'Left x', right: 'Right x', top: 'Top level', depth: 'Depth' };
  const SIDES = Object.keys(LABELS) as Side[];

  /** `path` is of a drain's zone or line. */
  const { path }: { path: Path } = $props();
  const form = useForm();
  const units = $derived(preferences.quantities);
  const isZone = $derived(path.at(-1) === 'zone');
  const points = $derived(form.list(path));
  const sides = $derived(isZone ? sidesOf(points) : null);
  let byCorners = $state(false);
  /** What is typed stays here while it makes no rectangle, until the zone is changed by other means. */
  let draft = $state.raw<{ typed: Record<Side, Written>; of: string } | null>(null);

  const typed = $derived.by(() => {
    if (draft?.of === JSON.stringify(points)) return draft.typed;
    const entries = SIDES.map((side) => [side, sides ? fromValue(sides[side], 'length', units) : undefined]);
    return Object.fromEntries(entries) as Record<Side, Written>;
  });

  function read(values: Record<Side, Written>): Sides {
    return Object.fromEntries(SIDES.map((side) => [side, baseValue(values[side], 'length') ?? NaN])) as Sides;
  }

  function faultIn(given: Sides, side: Side): string | undefined {
    if (!Number.isFinite(given[side])) return 'Enter a length. The last one still holds';
    if (side === 'right' && given.right <= given.left) return 'Must be to the right of the left side';
    return side === 'depth' && given.depth <= 0 ? 'Must be greater than zero' : undefined;
  }

  function change(side: Side, value: Written): void {
    const changed = { ...typed, [side]: value };
    const given = read(changed);
    if (!SIDES.some((each) => faultIn(given, each))) form.set(path, cornersOf(given, units));
    draft = { typed: changed, of: JSON.stringify(form.list(path)) };
  }

  function insert(row: number): void {
    form.set(path, points.toSpliced(row + 1, 0, writePoint(pointAfter(points, row, isZone), units)));
  }
</script>

{#if sides && !byCorners}
  <div class="sides wide" {...anchor(path)}>
    {#each SIDES as side (side)}
      <QuantityField
        label={LABELS[side]}
        kind="length"
        value={typed[side]}
        error={faultIn(read(typed), side)}
        onchange={(value) => change(side, value)}
      />
    {/each}
  </div>
  <FieldMessage {...form.within(path)} />
{:else}
  <div class="wide" onfocusin={() => (byCorners = true)}>
    <RowsTable
      {path}
      label={isZone ? 'Corners' : 'Points'}
      noun={isZone ? 'corner' : 'point'}
      columns={COLUMNS}
      fewest={isZone ? 3 : 2}
      oninsert={insert}
    />
  </div>
  <FieldMessage {...form.at(path)} />
{/if}
{#if sides}
  <div class="wide"><Checkbox label="Give the zone by its corners" bind:checked={byCorners} /></div>
{/if}

<style>
  .sides {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    align-items: start;
    gap: var(--space-2);
  }
</style>
