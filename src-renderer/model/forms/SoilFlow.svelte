<script lang="ts">
  import type { Path } from '../edits';
  import Field from './Field.svelte';
  import { useForm } from './form.svelte';
  import Group from './Group.svelte';
  import { modelOf } from './soil-models';
  import SoilProperty from './SoilProperty.svelte';
  import { FLOW, type SoilKey } from './soils';
  import SoilVariation from './SoilVariation.svelte';

  const { path }: { path: Path } = $props();
  const form = useForm();
  const has = (key: string): boolean => form.value([...path, key]) !== undefined;
  /** Its cv changes with stress, and its void ratio is among its other values. */
  const isCamClay = $derived(modelOf(form.value(path)) === 'cam-clay');
  const descriptions = $derived(FLOW.filter(({ keys }) => !isCamClay || !keys.includes('cv')));
  const flows: SoilKey[] = $derived(isCamClay ? [] : has('k') ? ['cv'] : ['kh', 'kv', 'cv', 'ch']);
</script>

<SoilProperty {path} title="Flow" {descriptions} derived={flows} />
<Group
  title="Changing permeability and non-Darcy flow"
  folded
  wanted={has('Ck') || has('nonDarcy') || (!isCamClay && has('e0'))}
>
  <Field path={[...path, 'Ck']} label="Permeability index Ck" kind="number" optional="Constant k" />
  {#if !isCamClay}
    <Field path={[...path, 'e0']} label="Initial void ratio e0" kind="number" optional="Needed with Ck" />
  {/if}
  <p class="muted">Permeability falls tenfold as the void ratio falls by Ck, often about half of e0.</p>
  <Field path={[...path, 'nonDarcy', 'm']} label="Hansbo’s exponent m" kind="number" optional="Darcy flow" />
  <Field
    path={[...path, 'nonDarcy', 'limitGradient']}
    label="Limit gradient iₗ"
    kind="number"
    optional="Needed with m"
  />
</Group>
<SoilVariation path={[...path, 'kVariation']} />
