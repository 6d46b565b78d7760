<script lang="ts">
  import Checkbox from '../../ui/Checkbox.svelte';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import type { Path } from '../edits';
  import ChoiceField from './ChoiceField.svelte';
  import Field from './Field.svelte';
  import { anchor, useForm } from './form.svelte';
  import { pointAfter, polylineOf, sidesIn, surfaceStretch, writePoint } from './places';
  import RowsTable, { type RowColumn } from './RowsTable.svelte';
  import AreaFields from './solid/AreaFields.svelte';
  import { areaFor, polygonFor } from './solid/shapes';

  /** `path` is of a load or a boundary. */
  const { path }: { path: Path } = $props();
  const form = useForm();

  const LINE = 'points';
  /** Follows the name of a side, for an area of it. */
  const PART = ' area';
  const AREAS = [
    [`top${PART}`, 'An area of the top'],
    [`bottom${PART}`, 'An area of the base'],
  ];

  const choices = $derived(
    [
      ...(form.isSolid ? AREAS : []),
      ...sidesIn(form.isSolid),
      [LINE, form.isSolid ? 'A flat polygon' : 'A line through points'],
    ].map(([value, label]) => ({ value, label })),
  );
  const hasArea = $derived(form.isSolid && form.value([...path, 'area']) !== undefined);
  const isLoad = $derived(path[0] === 'loads');
  const on = $derived([...path, 'on']);
  const shape = $derived([...path, 'shape']);
  const isLine = $derived(Array.isArray(form.value(on)));
  const points = $derived(form.list(on));
  const shaped = $derived(isLoad && form.value(shape) !== undefined);
  const factors = $derived(points.map((_, i) => form.value([...shape, i]) ?? ''));
  const columns: RowColumn[] = $derived([
    ...form.axes.map((heading) => ({ heading, kind: 'length' as const })),
    ...(shaped ? [{ heading: 'Share of pressure', kind: 'number' as const, list: shape }] : []),
  ]);

  /** The side that it was on, as points. */
  function startingLine(): unknown[] {
    if (form.isSolid) return polygonFor(form.value(path), form.setting);
    const { section } = form.project.checked;
    const segments = (isLoad ? section?.loadSegments : section?.boundarySegments)?.[Number(path[1])];
    const line = (section && segments && polylineOf(section, segments)) ?? surfaceStretch(section);
    return line.map((point) => writePoint(point, preferences.quantities));
  }

  function move(place: string): void {
    const isArea = place.endsWith(PART);
    form.update(path, {
      on: place === LINE ? startingLine() : place.replace(PART, ''),
      area: isArea ? areaFor(form.value(path), form.setting) : undefined,
      taper: isArea ? form.value([...path, 'taper']) : undefined,
      shape: undefined,
    });
  }

  function insert(row: number): void {
    const point = writePoint(pointAfter(points, row, form.isSolid, form.axes.length), preferences.quantities);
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
  {choices}
  value={isLine ? LINE : form.text(on) + (hasArea ? PART : '')}
  onchange={move}
/>
{#if isLoad && (hasArea || form.value([...path, 'taper']) !== undefined)}
  <Field path={[...path, 'taper']} label="Taper in from the edge" kind="length" optional="None" />
{:else if hasArea}
  <span></span>
{/if}
{#if hasArea}<AreaFields {path} />{/if}
{#if isLine}
  <RowsTable
    path={on}
    label="Points"
    noun="point"
    {columns}
    fewest={form.axes.length}
    oninsert={insert}
    onremove={remove}
  />
{/if}
{#if shaped || (isLoad && isLine)}
  <div class="wide" {...anchor(shape)}>
    <Checkbox
      label="The pressure varies {form.isSolid ? 'between the corners' : 'along the line'}, as under a slope"
      bind:checked={() => shaped, (varies) => form.set(shape, varies ? points.map(() => 1) : undefined)}
    />
    <FieldMessage {...form.at(shape)} />
  </div>
{/if}
