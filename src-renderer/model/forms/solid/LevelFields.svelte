<script lang="ts">
  import { fromValue } from '../../../ui/quantity-text';
  import type { Choice } from '../../../ui/types';
  import type { Path } from '../../edits';
  import { rectangleCorners } from '../../plan/items';
  import { quantityAt } from '../../section/items';
  import ChoiceField from '../ChoiceField.svelte';
  import Field from '../Field.svelte';
  import { useForm } from '../form.svelte';
  import { writePoint } from '../places';
  import PointsTable from './PointsTable.svelte';
  import { boxOf } from './shapes';

  type Manner = 'offset' | 'level' | 'points';

  interface Props {
    /** Of a region, or of a zone of drains. */
    path: Path;
    end: 'top' | 'bottom';
    label: string;
    /** The ways in which it may be given. An offset is a height above the ground, or a depth below it. */
    manners: Manner[];
  }

  const { path, end, label, manners }: Props = $props();
  const form = useForm();
  const [offset, sign] = $derived(end === 'top' ? ['height', 1] : ['depth', -1]);
  const offsetLabel = $derived(end === 'top' ? 'Height' : 'Depth');
  const names = $derived({ offset: offsetLabel, level: 'Level', points: 'Levels at points' });
  const choices: Choice<Manner>[] = $derived(manners.map((value) => ({ value, label: names[value] })));
  const manner = $derived.by((): Manner => {
    if (form.value([...path, offset]) !== undefined) return 'offset';
    return Array.isArray(form.value([...path, end])) ? 'points' : 'level';
  });

  function change(wanted: Manner): void {
    const { surface, footprint, units } = form.setting;
    const item = form.value(path);
    const read = (...keys: Path): number | undefined => quantityAt(item, keys, 'length');
    const level = read(end) ?? read(end, 0, 2) ?? surface + sign * (read(offset) ?? 1);
    const box = form.value([...path, 'area']) === undefined ? footprint : boxOf(item, form.setting);
    const points = rectangleCorners(box, box.slice(2)).map((corner) => writePoint([...corner, level], units));
    form.update(path, {
      [offset]: wanted === 'offset' ? fromValue(Math.abs(level - surface), 'length', units) : undefined,
      [end]: { offset: undefined, level: fromValue(level, 'length', units), points }[wanted],
    });
  }
</script>

<div class="first">
  <ChoiceField
    path={[...path, `${end} by`]}
    label="{label} given by"
    {choices}
    value={manner}
    onchange={change}
  />
</div>
{#if manner === 'offset'}
  <Field path={[...path, offset]} label={offsetLabel} kind="length" />
{:else if manner === 'level'}
  <Field path={[...path, end]} label="{label} level, z" kind="length" />
{:else}
  <PointsTable
    path={[...path, end]}
    axes={['x', 'y', 'z']}
    label="{label} levels"
    noun="{end} point"
    fewest={1}
  />
{/if}

<style>
  .first {
    grid-column: 1;
  }
</style>
