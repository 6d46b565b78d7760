<script lang="ts">
  import { LIMITS } from '../../../src-solver/model/limits';
  import TextField from '../../ui/TextField.svelte';
  import ChoiceField from './ChoiceField.svelte';
  import Field from './Field.svelte';
  import { anchor, useForm } from './form.svelte';
  import Group from './Group.svelte';
  import SoilProperty from './SoilProperty.svelte';
  import { FLOW, soilNames, STIFFNESS, withSoilRenamed, type SoilKey } from './soils';

  const SOIL_MODELS = [{ value: 'elastic', label: 'Linear elastic' }];
  const ADVANCED = ['model', 'biotCoefficient', 'storage'];

  const { name }: { name: string } = $props();
  const form = useForm();
  const path = $derived(['materials', name]);
  const flows: SoilKey[] = $derived(
    form.value([...path, 'k']) === undefined ? ['kh', 'kv', 'cv', 'ch'] : ['cv'],
  );
  const wanted = $derived(Object.values(form.within(...ADVANCED.map((key) => [...path, key]))).some(Boolean));

  /** A name that the model cannot hold. It stays in the field, while the soil keeps its last good one. */
  let refused = $state.raw<{ of: string; text: string; error: string } | null>(null);
  const refusal = $derived(refused?.of === name ? refused : null);

  function faultOf(text: string): string | undefined {
    if (text.trim() === '') return 'Enter a name';
    if (text === '__proto__') return 'This name is reserved';
    if (text.length > LIMITS.nameLength) return `A name has at most ${LIMITS.nameLength} characters`;
    return text !== name && soilNames(form.model).includes(text) ? 'Another soil has this name' : undefined;
  }

  function rename(text: string): void {
    const error = faultOf(text);
    refused = error ? { of: name, text, error } : null;
    if (error || text === name) return;
    form.project.setModel(withSoilRenamed(form.project.model, name, text));
    form.editor.select({ list: 'materials', name: text });
  }
</script>

<Group title="Soil" hideTitle>
  <div {...anchor([...path, 'name'])}>
    <TextField
      label="Name"
      error={refusal?.error ?? form.at(path).error}
      bind:value={() => refusal?.text ?? name, rename}
    />
  </div>
  <Field
    path={[...path, 'unitWeight']}
    label="Unit weight γ (not a load)"
    kind="unitWeight"
    optional="Not given"
  />
</Group>
<SoilProperty {path} title="Stiffness" descriptions={STIFFNESS} derived={['E', 'Eoed', 'mv']}>
  <Field path={[...path, 'nu']} label="Poisson’s ratio ν′" kind="number" />
</SoilProperty>
<SoilProperty {path} title="Flow" descriptions={FLOW} derived={flows} />
<Group title="Advanced: compressible water and grains" folded {wanted}>
  <Field path={[...path, 'biotCoefficient']} label="Biot coefficient α" kind="number" optional="1" />
  <Field path={[...path, 'storage']} label="Storage S" kind="compressibility" optional="0" />
  <ChoiceField path={[...path, 'model']} label="Soil model" choices={SOIL_MODELS} fallback="elastic" />
</Group>
