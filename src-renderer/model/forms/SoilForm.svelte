<script lang="ts">
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import { LIMITS } from '../../../src-solver/model/limits';
  import Button from '../../ui/Button.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { toasts } from '../../ui/toasts.svelte';
  import ChoiceField from './ChoiceField.svelte';
  import Field from './Field.svelte';
  import { anchor, useForm } from './form.svelte';
  import Group from './Group.svelte';
  import {
    consolidates,
    DRAINAGES,
    SOIL_MODELS,
    strayKeys,
    withDrainage,
    withModel,
    withoutStrayKeys,
    type SoilModel,
  } from './soil-models';
  import SoilFlow from './SoilFlow.svelte';
  import SoilHistory from './SoilHistory.svelte';
  import SoilMechanics from './SoilMechanics.svelte';
  import { soilNames, waterUnitWeight, withSoilRenamed } from './soils';
  import SoilTests from './SoilTests.svelte';

  const ADVANCED = ['biotCoefficient', 'storage'];

  const { name }: { name: string } = $props();
  const form = useForm();
  const path = $derived(['materials', name]);
  const soil = $derived(form.value(path));
  const stray = $derived(strayKeys(soil));
  let testing = $state(false);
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

  function changeModel(model: SoilModel): void {
    const changed = withModel(soil, model, waterUnitWeight(form.model), preferences.quantities);
    form.set(path, changed);
    toasts.show(
      'The new values are only a start: replace them with your own. Undo brings back what was there.',
      'warning',
    );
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
  <ChoiceField
    path={[...path, 'model']}
    label="Soil model"
    choices={SOIL_MODELS}
    fallback="elastic"
    onchange={changeModel}
  />
  <Field path={[...path, 'unitWeight']} label="Unit weight γ" kind="unitWeight" optional="Weightless" />
  <Field
    path={[...path, 'saturatedUnitWeight']}
    label="Saturated unit weight γsat"
    kind="unitWeight"
    optional="Same as γ"
  />
  <ChoiceField
    path={[...path, 'drainage']}
    label="Drainage"
    choices={DRAINAGES}
    fallback="consolidating"
    onchange={(drainage) => form.set(path, withDrainage(soil, drainage))}
  />
  <div class="tests"><Button icon={FlaskConical} onclick={() => (testing = true)}>Soil tests…</Button></div>
</Group>
{#if stray.length}
  <Group title="Not used by this soil">
    <p>
      {stray.join(', ')}
      <Button onclick={() => form.set(path, withoutStrayKeys(soil))}>Remove</Button>
    </p>
  </Group>
{/if}
<SoilMechanics {path} />
{#if consolidates(soil)}<SoilFlow {path} />{/if}
<SoilHistory {path} />
{#if consolidates(soil)}
  <Group title="Advanced: compressible water and grains" folded {wanted}>
    <Field path={[...path, 'biotCoefficient']} label="Biot coefficient α" kind="number" optional="1" />
    <Field path={[...path, 'storage']} label="Storage S" kind="compressibility" optional="0" />
  </Group>
{/if}
{#if testing}<SoilTests {name} {soil} onclose={() => (testing = false)} />{/if}

<style>
  .tests {
    align-self: end;
  }
</style>
