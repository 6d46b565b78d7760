<!-- How a drawing's lines are scaled and joined. An empty field shows the value that Oedo has taken. -->
<script lang="ts">
  import type { Interpretation } from '../../../src-solver/model/cad/section';
  import { DRAWING_UNITS, UNIT_SYMBOLS, type SectionChoices } from '../../../src-solver/model/cad/types';
  import { preferences } from '../../ui/preferences.svelte';
  import { baseValue, toTyped, type Written } from '../../ui/quantity-text';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import type { DxfInput, LengthKey } from './dxf-input.svelte';

  const { input, reading }: { input: DxfInput; reading: Interpretation } = $props();
  const UNITS = UNIT_SYMBOLS.map((value) => ({ value, label: DRAWING_UNITS[value].name }));
  const { section, unit } = $derived(reading);
  const enclosed = $derived(input.choices.enclose ?? section?.enclosed ?? input.lengths.base !== undefined);

  function choose(changes: SectionChoices): void {
    input.choices = { ...input.choices, ...changes };
  }

  function faultIn(written: Written): string | undefined {
    return written !== undefined && baseValue(written, 'length') === undefined ? 'Not a length' : undefined;
  }
</script>

{#snippet length(label: string, key: LengthKey)}
  <QuantityField
    {label}
    kind="length"
    value={input.lengths[key]}
    error={faultIn(input.lengths[key])}
    placeholder={toTyped(section?.[key] ?? undefined, 'length', preferences.quantities)}
    onchange={(value) => (input.lengths = { ...input.lengths, [key]: value })}
  />
{/snippet}

<div class="settings">
  <Select
    label="Drawn in"
    value={unit ?? ''}
    choices={unit ? UNITS : [{ value: '' as const, label: 'Choose…' }, ...UNITS]}
    onchange={(value) => choose({ unit: value || undefined })}
  />
  {#if unit}
    {@render length('Close gaps up to', 'tolerance')}
    <Select
      label="Sides and base"
      value={enclosed ? 'added' : 'drawn'}
      choices={[
        { value: 'drawn', label: 'As drawn' },
        { value: 'added', label: 'Added' },
      ]}
      onchange={(value) => choose({ enclose: value === 'added' })}
    />
    {#if enclosed}{@render length('Level of the base', 'base')}{/if}
    {#if reading.roles.includes('water') || input.lengths.waterLevel !== undefined}
      {@render length('Water level', 'waterLevel')}
    {/if}
  {/if}
</div>

<style>
  .settings {
    display: grid;
    grid-template-columns: repeat(5, minmax(0, 1fr));
    align-items: start;
    gap: var(--space-2);
  }
  .settings > :global(div:has(select)) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
  }
</style>
