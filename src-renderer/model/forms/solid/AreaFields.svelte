<script lang="ts">
  import FieldMessage from '../../../ui/FieldMessage.svelte';
  import type { Choice } from '../../../ui/types';
  import type { Path } from '../../edits';
  import { shapeOf, type AreaShape } from '../../plan/items';
  import ChoiceField from '../ChoiceField.svelte';
  import Field from '../Field.svelte';
  import { useForm } from '../form.svelte';
  import NumberFields from '../NumberFields.svelte';
  import BoxFields from './BoxFields.svelte';
  import PointsTable from './PointsTable.svelte';
  import { areaWithin, boxOf } from './shapes';

  const SHAPES: Choice<AreaShape>[] = [
    { value: 'rectangle', label: 'Rectangle' },
    { value: 'circle', label: 'Circle' },
    { value: 'polygon', label: 'Polygon' },
  ];

  /** `path` is of the item that has the area. */
  const { path, label = 'Shape in plan' }: { path: Path; label?: string } = $props();
  const form = useForm();
  const area = $derived([...path, 'area']);
  const shape = $derived(shapeOf(form.value(area)));

  function reshape(wanted: AreaShape): void {
    form.set(area, areaWithin(boxOf(form.value(path), form.setting), wanted, form.setting.units));
  }
</script>

<ChoiceField path={area} {label} choices={SHAPES} value={shape ?? ''} onchange={reshape} />
{#if shape === 'rectangle'}
  <BoxFields path={[...area, shape]} axes={['x', 'y']} />
{:else if shape === 'circle'}
  <Field path={[...area, shape, 'radius']} label="Radius" kind="length" />
  <NumberFields path={[...area, shape, 'centre']} labels={['Centre x', 'Centre y']} kind="length" />
  <FieldMessage {...form.at([...area, shape])} />
{:else if shape === 'polygon'}
  <PointsTable path={[...area, shape]} axes={['x', 'y']} label="Corners" noun="corner" fewest={3} />
{/if}
