<script lang="ts">
  import { valueAt } from '../../../src-solver/model/raw';
  import Checkbox from '../../ui/Checkbox.svelte';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import { baseValue } from '../../ui/quantity-text';
  import Field from './Field.svelte';
  import { anchor, useForm } from './form.svelte';
  import Group from './Group.svelte';
  import HistoryEditor from './HistoryEditor.svelte';
  import ListEditor from './ListEditor.svelte';
  import NameField from './NameField.svelte';
  import PlaceFields from './PlaceFields.svelte';
  import { describePatch, midway, surfaceStretch, writePoint } from './places';
  import { areaFor } from './solid/shapes';
  import SourcesList from './SourcesList.svelte';

  const form = useForm();
  const units = $derived(preferences.quantities);

  function pressureOf(load: unknown): number | undefined {
    return baseValue(valueAt(load, ['pressure']), 'pressure');
  }

  function describe(load: unknown): { detail: string } {
    return {
      detail: `${units.text(pressureOf(load), 'pressure')} · ${describePatch(load, units)}`,
    };
  }

  function create(): unknown {
    const pressure = preferences.units === 'us' ? '1000 psf' : 50;
    if (form.isSolid) return { name: 'load', on: 'top', area: areaFor({}, form.setting), pressure };
    const [from, to] = surfaceStretch(form.project.checked.section);
    const on = [from, midway(from, to, 0.25)].map((point) => writePoint(point, units));
    return { name: 'load', on, pressure };
  }
</script>

<ListEditor
  path={['loads']}
  label="Loads"
  noun="load"
  empty={form.isSolid
    ? 'No loads yet. Add one here, or draw it on the plan.'
    : 'No loads yet. Enter a fill as a load here, or build it in lifts on the Stages page.'}
  {describe}
  {create}
>
  {#snippet children(path)}
    {@const rigid = [...path, 'rigid']}
    <Group title="Load" hideTitle>
      <NameField path={[...path, 'name']} optional />
      <Field path={[...path, 'pressure']} label="Pressure" kind="pressure" />
      <PlaceFields {path} />
      <div class="wide" {...anchor(rigid)}>
        <Checkbox
          label="Rigid: a smooth plate that settles evenly"
          bind:checked={() => Boolean(form.value(rigid)), (checked) => form.set(rigid, checked || undefined)}
        />
        <FieldMessage {...form.at(rigid)} />
      </div>
    </Group>
    <HistoryEditor path={[...path, 'history']} pressure={pressureOf(form.value(path))} />
  {/snippet}
</ListEditor>
<SourcesList />
