<script lang="ts">
  import Checkbox from '../../ui/Checkbox.svelte';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import { baseValue } from '../../ui/quantity-text';
  import type { Choice } from '../../ui/types';
  import ChoiceField from './ChoiceField.svelte';
  import DrainCell from './DrainCell.svelte';
  import DrainEstimates from './DrainEstimates.svelte';
  import DrainPlace from './DrainPlace.svelte';
  import { cornersOf, describeDrain, firstSides, reshaped, USUAL_DRAINS } from './drains';
  import Field from './Field.svelte';
  import { anchor, useForm } from './form.svelte';
  import Group from './Group.svelte';
  import HistoryEditor from './HistoryEditor.svelte';
  import ListEditor from './ListEditor.svelte';
  import NameField from './NameField.svelte';
  import { asZone } from './solid/shapes';
  import ZoneFields from './solid/ZoneFields.svelte';

  const FORMS: Choice<'zone' | 'line'>[] = [
    { value: 'zone', label: 'A zone of many drains' },
    { value: 'line', label: 'A single line' },
  ];

  const form = useForm();
  const units = $derived(preferences.quantities);
  const section = $derived(form.project.checked.section);
  const isPlane = $derived(form.value(['analysis']) !== 'axisymmetric');

  function create(): unknown {
    if (!form.isSolid)
      return { name: 'drains', zone: cornersOf(firstSides(section), units), ...USUAL_DRAINS };
    const { area, depth } = asZone({}, 'area', form.setting);
    return { name: 'drains', area, depth, ...USUAL_DRAINS };
  }
</script>

<ListEditor
  path={['drains']}
  label="Drains"
  noun="drain"
  empty="No drains yet. Enter wick or sand drains as they are built: no permeability needs matching."
  describe={(drain) => ({ detail: describeDrain(drain, units) })}
  {create}
>
  {#snippet children(path)}
    {@const isZone = form.isSolid || form.value([...path, 'zone']) !== undefined}
    {@const membrane = [...path, 'membrane']}
    {@const vacuum = form.value([...path, 'vacuum'])}
    <Group title="Drain" hideTitle>
      <NameField path={[...path, 'name']} optional />
      {#if form.isSolid}<ZoneFields {path} />{:else}
        <ChoiceField
          path={[...path, 'form']}
          label="Modelled as"
          choices={FORMS}
          value={isZone ? 'zone' : 'line'}
          onchange={() => form.update(path, reshaped(form.value(path), section, units))}
        />
        <DrainPlace path={[...path, isZone ? 'zone' : 'line']} />{/if}
    </Group>
    {#if isZone}<DrainCell {path} />{/if}
    <Group title="Discharge, timing and vacuum">
      <Field
        path={[...path, 'dischargeCapacity']}
        label={isZone
          ? 'Discharge capacity of each'
          : isPlane
            ? 'Capacity per metre run'
            : 'Capacity of the ring'}
        kind="discharge"
        optional="Unlimited"
      />
      <Field path={[...path, 'installed']} label="Installed at" kind="time" optional="Start, or its stage" />
      <Field path={[...path, 'vacuum']} label="Vacuum, as suction" kind="pressure" optional="None" />
      {#if form.value(membrane) !== undefined || (isZone && vacuum !== undefined)}
        <div class="wide" {...anchor(membrane)}>
          <Checkbox
            label="A membrane holds the surface at the vacuum too"
            bind:checked={() => Boolean(form.value(membrane)), (on) => form.set(membrane, on || undefined)}
          />
          <FieldMessage {...form.at(membrane)} />
        </div>
      {/if}
    </Group>
    {#if vacuum !== undefined || form.value([...path, 'history']) !== undefined}
      <HistoryEditor
        path={[...path, 'history']}
        title="Vacuum history"
        pressure={baseValue(vacuum, 'pressure')}
      />
    {/if}
    {#if isZone}<DrainEstimates index={Number(path[1])} />{/if}
  {/snippet}
</ListEditor>
