<script lang="ts">
  import { drainDiameter, type SmearProfile } from '../../../src-solver/drains/unit-cell';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import { baseValue, fromValue } from '../../ui/quantity-text';
  import type { Choice } from '../../ui/types';
  import type { Path } from '../edits';
  import ChoiceField from './ChoiceField.svelte';
  import { firstSmear, USUAL_DRAINS } from './drains';
  import Field from './Field.svelte';
  import { useForm } from './form.svelte';
  import Group from './Group.svelte';

  const PATTERNS: Choice<string>[] = [
    { value: 'triangular', label: 'Triangular' },
    { value: 'square', label: 'Square' },
  ];
  const SHAPES: Choice<'band' | 'round'>[] = [
    { value: 'band', label: 'Band (wick)' },
    { value: 'round', label: 'Round' },
  ];
  const SMEARS: Choice<SmearProfile | 'none'>[] = [
    { value: 'none', label: 'None' },
    { value: 'constant', label: 'Constant' },
    { value: 'linear', label: 'Linear' },
    { value: 'parabolic', label: 'Parabolic' },
  ];
  /** Stands in for a size that cannot be read, m. */
  const USUAL_DIAMETER = 0.066;

  /** `path` is of a drain zone. */
  const { path }: { path: Path } = $props();
  const form = useForm();
  const units = $derived(preferences.quantities);
  const smear = $derived([...path, 'smear']);
  const has = (key: string): boolean => form.value([...path, key]) !== undefined;
  const size = (key: string): number | undefined => baseValue(form.value([...path, key]), 'length');
  const equivalent = $derived(
    drainDiameter({ diameter: size('diameter'), width: size('width'), thickness: size('thickness') }) ||
      USUAL_DIAMETER,
  );

  function chooseShape(shape: 'band' | 'round'): void {
    const { width, thickness } = USUAL_DRAINS;
    const diameter = fromValue(equivalent, 'displacement', units, 3);
    const none = { diameter: undefined, width: undefined, thickness: undefined };
    form.update(path, { ...none, ...(shape === 'band' ? { width, thickness } : { diameter }) });
  }

  function chooseSmear(profile: SmearProfile | 'none'): void {
    if (profile === 'none') form.set(smear, undefined);
    else form.update(smear, { ...(has('smear') ? {} : firstSmear(equivalent, units)), profile });
  }
</script>

<Group title="Drains and smear">
  <ChoiceField path={[...path, 'pattern']} label="Pattern" choices={PATTERNS} />
  <Field path={[...path, 'spacing']} label="Spacing" kind="length" />
  <div class="three wide">
    <ChoiceField
      path={[...path, 'shape']}
      label="Shape"
      choices={SHAPES}
      value={has('diameter') ? 'round' : 'band'}
      onchange={chooseShape}
    />
    {#if has('diameter')}<Field path={[...path, 'diameter']} label="Diameter" kind="displacement" />{/if}
    {#if !has('diameter') || has('width') || has('thickness')}
      {@const optional = has('diameter') ? 'None' : undefined}
      <Field path={[...path, 'width']} label="Width" kind="displacement" {optional} />
      <Field path={[...path, 'thickness']} label="Thickness" kind="displacement" {optional} />
    {/if}
  </div>
  <div class="three wide">
    <ChoiceField
      path={[...smear, 'profile']}
      label="Smear"
      choices={SMEARS}
      value={has('smear') ? form.text([...smear, 'profile']) || 'constant' : 'none'}
      onchange={chooseSmear}
    />
    {#if has('smear')}
      <Field path={[...smear, 'diameter']} label="Smear diameter" kind="displacement" />
      <Field path={[...smear, 'ratio']} label="kh/ks at the drain" kind="number" />
    {/if}
  </div>
  <FieldMessage {...form.at(smear)} />
</Group>

<style>
  .three {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-3);
  }
</style>
