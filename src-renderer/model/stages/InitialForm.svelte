<script lang="ts">
  import ChoiceField from '../forms/ChoiceField.svelte';
  import Field from '../forms/Field.svelte';
  import Group from '../forms/Group.svelte';
  import InitialStressPlot from '../initial/InitialStressPlot.svelte';

  const METHODS = [
    { value: '', label: 'K0 if level, else gravity' },
    { value: 'k0', label: 'K0' },
    { value: 'gravity', label: 'Gravity loading' },
  ];
</script>

<Group title="Initial state" hideTitle>
  <ChoiceField path={['initial', 'method']} label="Initial stresses by" choices={METHODS} fallback="" />
  <Field
    path={['initial', 'surcharge']}
    label="Surcharge already on the surface"
    kind="pressure"
    optional="0"
  />
  <div class="wide"><InitialStressPlot /></div>
</Group>
