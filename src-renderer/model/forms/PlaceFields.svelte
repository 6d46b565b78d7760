<script lang="ts">
  import Checkbox from '../../ui/Checkbox.svelte';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import type { Path } from '../edits';
  import ChoiceField from './ChoiceField.svelte';
  import { anchor, useForm } from './form.svelte';
  import { pointAfter, polylineOf, SIDE_NAMES, surfaceStretch, writePoint } from './places';
  import RowsTable, { type RowColumn } from './RowsTable.svelte';

  /** `path` is of a load or a boundary. */
  const { path }: { path: Path } = $props();
  const form = useForm();

  const LINE = 'points';
  const CHOICES = [...SIDE_NAMES, [LINE, 'A line through points']].map(([value, label]) => ({
    value,
    label,
  }));

  const isLoad = $derived(path[0] === 'loads');
  const on = $derived([...path, 'on']);
  const shape = $derived([...path, 'shape']);
  const isLine = $derived(Array.isArray(form.value(on)));
  const points = $derived(form.list(on));
  const shaped = $derived(isLoad && form.value(shape) !== undefined);
  const factors = $derived(points.map((_, i) => form.value([...shape, i]) ?? ''));
  const columns: RowColumn[] = $derived([
    { heading: 'x', kind: 'length' },
    { heading: 'y', kind: 'length' },
    ...(shaped ? [{ heading: 'Share of pressure', kind: 'number' as const, list: shape }] : []),
  ]);

  /** The side that it was on, as points. */
  function startingLine(): unknown[] {
    const { section } = form.project.checked;
    const segments = (isLoad ? section?.loadSegments : section?.boundarySegments)?.[Number(path[1])];
    const line = (section && segments && polylineOf(section, segments)) ?? surfaceStretch(section);
    return line.map((point) => writePoint(point, preferences.quantities));
  }

  function insert(row: number): void {
    const point = writePoint(pointAfter(points, row, false), preferences.quantities);
    const [here, next = here] = factors.slice(Math.max(row, 0));
    const factor = typeof here === 'number' && typeof next === 'number' ? (here + next) / 2 : 1;
    form.update(path, {
      on: points.toSpliced(row + 1, 0, point),
      shape: shaped ? factors.toSpliced(row + 1, 0, factor) : undefined,
    });
  }

  function remove(row: number): void {
    form.update(path, {
      on: points.toSpliced(row, 1),
      shape: shaped ? factors.toSpliced(row, 1) : undefined,
    });
  }
</script>

<ChoiceField
  path={on}
  label="Acts on"
  choices={CHOICES}
  value={isLine ? LINE : form.text(on)}
  onchange={(place) => form.update(path, { on: place === LINE ? startingLine() : place, shape: undefined })}
/>
{#if isLine}
  <RowsTable path={on} label="Points" noun="point" {columns} fewest={2} oninsert={insert} onremove={remove} />
{/if}
{#if shaped || (isLoad && isLine)}
  <div class="wide" {...anchor(shape)}>
    <Checkbox
      label="The pressure varies along the line, as under a slope"
      bind:checked={() => shaped, (varies) => form.set(shape, varies ? points.map(() => 1) : undefined)}
    />
    <FieldMessage {...form.at(shape)} />
  </div>
{/if}
