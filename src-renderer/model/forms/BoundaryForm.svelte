<script lang="ts">
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import { baseValue } from '../../ui/quantity-text';
  import type { Choice } from '../../ui/types';
  import type { Path } from '../edits';
  import { flowOf, supportOf, withFlow, withSupport, type Axis, type Flow, type Support } from './boundaries';
  import ChoiceField from './ChoiceField.svelte';
  import Field from './Field.svelte';
  import { useForm } from './form.svelte';
  import Group from './Group.svelte';
  import HistoryEditor from './HistoryEditor.svelte';
  import NameField from './NameField.svelte';
  import PlaceFields from './PlaceFields.svelte';

  type Direction = { axis: Axis; label: string; movement: string };

  const SOLID_AXES: Direction[] = [
    { axis: 'x', label: 'Support in x', movement: 'Movement in x' },
    { axis: 'y', label: 'Support in y', movement: 'Movement in y' },
    { axis: 'z', label: 'Vertical support', movement: 'Movement in z, up is positive' },
  ];
  const SECTION_AXES: Direction[] = [
    { axis: 'x', label: 'Horizontal support', movement: 'Movement in x, right is positive' },
    { axis: 'y', label: 'Vertical support', movement: 'Movement in y, up is positive' },
  ];
  const SUPPORTS: Choice<Support>[] = [
    { value: 'free', label: 'Free' },
    { value: 'fixed', label: 'Fixed' },
    { value: 'moved', label: 'Moved' },
  ];
  const FLOWS: Choice<Flow>[] = [
    { value: 'sealed', label: 'Sealed' },
    { value: 'drained', label: 'Drained or held' },
    { value: 'inflow', label: 'Inflow' },
  ];

  const { path }: { path: Path } = $props();
  const form = useForm();
  const axes = $derived(form.isSolid ? SOLID_AXES : SECTION_AXES);
  const boundary = $derived(form.value(path));
  const has = (key: string): boolean => form.value([...path, key]) !== undefined;
  const isScaled = $derived(
    ['history', 'displacement', 'inflow'].some(has) ||
      Boolean(baseValue(form.value([...path, 'excessPorePressure']), 'pressure')),
  );
</script>

<Group title="Boundary" hideTitle>
  <NameField path={[...path, 'name']} optional />
  <PlaceFields {path} />
  <div class="conditions wide">
    {#each axes as { axis, label } (axis)}
      <ChoiceField
        path={[...path, 'fix']}
        {label}
        choices={SUPPORTS}
        value={supportOf(boundary, axis)}
        onchange={(support) => form.set(path, withSupport(boundary, axis, support))}
      />
    {/each}
    <ChoiceField
      path={[...path, 'flow']}
      label="Flow"
      choices={FLOWS}
      value={flowOf(boundary)}
      onchange={(flow) => form.set(path, withFlow(boundary, flow))}
    />
  </div>
  {#each axes as { axis, movement } (axis)}
    {#if supportOf(boundary, axis) === 'moved'}
      <Field path={[...path, 'displacement', axis]} label={movement} kind="displacement" />
    {/if}
  {/each}
  {#if has('excessPorePressure')}
    <Field
      path={[...path, 'excessPorePressure']}
      label="Excess pore pressure, 0 if drained"
      kind="pressure"
    />
  {/if}
  {#if has('inflow')}<Field path={[...path, 'inflow']} label="Inflow, negative if leaving" kind="flux" />{/if}
  <FieldMessage {...form.at([...path, 'displacement'])} />
</Group>
{#if isScaled}<HistoryEditor path={[...path, 'history']} />{/if}

<style>
  .conditions {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-3);
  }
</style>
