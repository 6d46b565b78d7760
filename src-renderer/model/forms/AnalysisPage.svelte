<script lang="ts">
  import { valueAt } from '../../../src-solver/model/raw';
  import { preferences } from '../../ui/preferences.svelte';
  import { baseValue, fromValue } from '../../ui/quantity-text';
  import ChoiceField from './ChoiceField.svelte';
  import Field from './Field.svelte';
  import { useForm } from './form.svelte';
  import Group from './Group.svelte';
  import ListEditor from './ListEditor.svelte';
  import NameField from './NameField.svelte';
  import OutputTimes from './OutputTimes.svelte';
  import PairFields from './PairFields.svelte';
  import { describePoint, surfaceStretch, writePoint } from './places';

  const ANALYSES = [
    { value: 'plane-strain', label: 'Plane strain' },
    { value: 'axisymmetric', label: 'Axisymmetric, about x = 0' },
  ];
  const SCHEMES = [
    { value: 'second-order', label: 'Second order' },
    { value: 'backward-euler', label: 'Backward Euler' },
  ];
  const FORMULATIONS = [{ value: 'taylor-hood', label: 'Taylor–Hood' }];
  const ADVANCED = [['mesh'], ['method'], ['time', 'steps'], ['time', 'scheme']];

  const form = useForm();
  const units = $derived(preferences.quantities);
  const wanted = $derived(
    form.editor.selection?.list === 'refine' || Object.values(form.within(...ADVANCED)).some(Boolean),
  );

  function describe(refinement: unknown): { detail: string } {
    const size = units.text(baseValue(valueAt(refinement, ['size']), 'length'), 'length');
    return { detail: `${size} at ${describePoint(valueAt(refinement, ['at']), units)}` };
  }

  function create(): unknown {
    const { section } = form.project.checked;
    const height = section?.extent[1] ?? 10;
    return {
      at: writePoint(surfaceStretch(section)[0], units),
      radius: fromValue(height / 10, 'length', units, 1),
      size: fromValue(height / 40, 'length', units, 1),
    };
  }
</script>

<Group title="General" hideTitle>
  <div class="wide"><NameField path={['title']} label="Title" optional /></div>
  <ChoiceField path={['analysis']} label="Type of section" choices={ANALYSES} />
  <Field path={['accuracy']} label="Accuracy, as relative error" kind="percent" optional="1" />
</Group>
<OutputTimes />
<Group title="Advanced: time steps and mesh" folded {wanted}>
  <p class="muted">Oedo chooses these from the accuracy. Set them only to study their effect.</p>
  <Field path={['time', 'steps']} label="Equal time steps" kind="number" optional="Automatic" />
  <ChoiceField path={['time', 'scheme']} label="Time scheme" choices={SCHEMES} fallback="second-order" />
  <Field path={['mesh', 'size']} label="Largest element" kind="length" optional="Automatic" />
  <ChoiceField
    path={['method', 'formulation']}
    label="Formulation"
    choices={FORMULATIONS}
    fallback="taylor-hood"
  />
  <PairFields
    path={['mesh', 'grid']}
    labels={['Grid cells across', 'Grid cells down']}
    kind="number"
    optional="No grid"
  />
  <ListEditor
    path={['mesh', 'refine']}
    label="Local refinements"
    noun="refinement"
    empty="A local refinement makes the elements smaller around a point."
    {describe}
    {create}
  >
    {#snippet children(path)}
      <Group title="Refinement" hideTitle>
        <PairFields path={[...path, 'at']} labels={['x', 'y']} kind="length" />
        <Field path={[...path, 'radius']} label="Radius" kind="length" optional="0" />
        <Field path={[...path, 'size']} label="Element size" kind="length" />
      </Group>
    {/snippet}
  </ListEditor>
</Group>
