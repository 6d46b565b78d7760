<script lang="ts">
  import type { Stage } from '../../../src-solver/model/schema';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import ChoiceField from '../forms/ChoiceField.svelte';
  import Field from '../forms/Field.svelte';
  import { useForm } from '../forms/form.svelte';
  import Group from '../forms/Group.svelte';
  import NameField from '../forms/NameField.svelte';
  import type { Plan } from './plan';
  import StageChanges from './StageChanges.svelte';

  const TYPES: { value: Stage['type']; label: string }[] = [
    { value: 'consolidation', label: 'Consolidation' },
    { value: 'undrained', label: 'Undrained' },
    { value: 'drained', label: 'Drained' },
  ];

  const { plan, index }: { plan: Plan; index: number } = $props();
  const form = useForm();
  const path = $derived(['stages', index]);
  const until = $derived([...path, 'until']);
  const { type } = $derived(plan.stages[index]);
  const hasEnd = $derived(form.value(until) !== undefined);

  function choose(chosen: Stage['type']): void {
    if (chosen === 'consolidation') form.set([...path, 'type'], undefined);
    else form.update(path, { type: chosen, duration: undefined, until: undefined });
  }
</script>

<Group title="Stage" hideTitle>
  <div class="general wide">
    <NameField path={[...path, 'name']} optional />
    <ChoiceField
      path={[...path, 'type']}
      label="Type"
      choices={TYPES}
      fallback="consolidation"
      onchange={choose}
    />
    {#if type === 'consolidation' || form.value([...path, 'duration']) !== undefined}
      <Field path={[...path, 'duration']} label="Duration" kind="time" optional="At once" />
    {/if}
  </div>
  {#if type !== 'consolidation'}
    <p class="muted">
      It takes no time: {type === 'drained' ? 'all excess pore pressure drains away' : 'no water moves'}.
    </p>
  {/if}
  <FieldMessage {...form.at(path)} />
</Group>
{#if type === 'consolidation' || hasEnd}
  <Group title="Then wait until" folded wanted={hasEnd}>
    <Field
      path={[...until, 'degreeBySettlement']}
      label="Degree by settlement, Us"
      kind="percent"
      optional="Not used"
    />
    <Field
      path={[...until, 'degreeByPressure']}
      label="Degree by pressure, Up"
      kind="percent"
      optional="Not used"
    />
    <Field
      path={[...until, 'excessPorePressure']}
      label="Residual excess pore pressure, Δu"
      kind="pressure"
      optional="Not used"
    />
    <Field path={[...until, 'time']} label="Time since the start" kind="time" optional="Not used" />
    <FieldMessage {...form.at(until)} />
    <p class="muted">After its duration, the stage goes on until the first of these is met.</p>
  </Group>
{/if}
<StageChanges {plan} {index} />

<style>
  .general {
    display: grid;
    grid-template-columns: minmax(0, 4fr) minmax(0, 3fr) minmax(0, 3fr);
    align-items: start;
    gap: var(--space-3);
  }
</style>
