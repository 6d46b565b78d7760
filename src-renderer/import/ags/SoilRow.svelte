<!-- One soil's values, and under them the specimens that suggest them. -->
<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { shortfallOf } from '../../../src-solver/tables/ags/suggestions';
  import type { QuantityKind } from '../../../src-solver/figures/quantities';
  import { TYPICAL_SOILS } from '../../../src-solver/model/typical-soils';
  import { listOf } from '../../../src-solver/model/wording';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import { asWritten, baseValue } from '../../ui/quantity-text';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import { FREE_DRAINING, OWN, PROJECT, type AgsImport, type ImportedSoil } from './ags-import.svelte';
  import { withMembers } from './edits';

  const { job, soil, colour }: { job: AgsImport; soil: ImportedSoil; colour: string } = $props();
  const { name, source, values, missing, typed, specimens, suggestion } = $derived(soil);
  const isTested = $derived(suggestion.mv !== null || suggestion.cv !== null);
  const isOwn = $derived(source === OWN || source === FREE_DRAINING);
  const sources = $derived([
    { value: OWN, label: isTested ? 'From its tests' : 'Typed here' },
    { value: FREE_DRAINING, label: 'Free-draining' },
    ...(soil.isInProject ? [{ value: PROJECT, label: 'As in the project' }] : []),
    ...TYPICAL_SOILS.map((typical) => ({ value: typical.name, label: `Typical: ${typical.name}` })),
  ]);

  function amount(value: number | null, kind: QuantityKind): string {
    const { quantities } = preferences;
    return value === null ? 'None' : `${quantities.number(value, kind, 3)} ${quantities.symbol(kind)}`;
  }

  function use(line: number, isUsed: boolean): void {
    job.choose({ rejected: withMembers(job.choices.rejected, [line], !isUsed) });
  }
</script>

{#snippet entry(key: 'mv' | 'cv' | 'unitWeight' | 'nu', label: string, kind: QuantityKind)}
  {@const value = asWritten(values[key])}
  <QuantityField
    label="{label} of {name}"
    hideLabel
    {kind}
    {value}
    error={value !== undefined && !((baseValue(value, kind) ?? -1) >= 0)
      ? 'Enter a positive number'
      : undefined}
    onchange={(written) => job.type(name, key, written)}
  />
{/snippet}

<tr>
  <th scope="row"><span class="swatch" style:background={colour}></span>{name}</th>
  <td>
    <Select
      label="Values of {name}"
      hideLabel
      value={source}
      choices={sources}
      onchange={(each) => job.setSource(name, each)}
    />
  </td>
  {#if isOwn}
    <td>{@render entry('mv', 'mv', 'compressibility')}</td>
    <td>
      {#if source === OWN}{@render entry('cv', 'cv', 'diffusivity')}{/if}
    </td>
    <td>{@render entry('unitWeight', 'Unit weight', 'unitWeight')}</td>
    <td>{@render entry('nu', "Poisson's ratio", 'number')}</td>
  {:else}
    <td colspan="4" class="muted">
      {source === PROJECT
        ? 'Its values stay as they are.'
        : 'Indicative values for a first estimate, not from this site.'}
    </td>
  {/if}
  <td class="status">
    {#if missing.length > 0}<Badge tone="danger">Needs {listOf(missing, 'and')}</Badge>
    {:else if !isOwn}<Badge tone={source === PROJECT ? 'neutral' : 'warning'}>
        {source === PROJECT ? 'Kept' : 'Typical'}
      </Badge>
    {:else if typed.length > 0}<Badge>Your values</Badge>
    {:else}<Badge tone="success">Suggested</Badge>{/if}
    {#if isOwn && isTested && typed.length > 0}
      <Button
        variant="ghost"
        icon={RotateCcw}
        label="Restore the suggestion for {name}"
        onclick={() => job.restoreSuggestion(name)}
      />
    {/if}
  </td>
</tr>
{#each specimens as specimen (specimen.test.line)}
  {@const { test, from, to, mv, cv } = specimen}
  <tr class="specimen muted">
    <td>
      <Checkbox
        label="{test.hole} at {amount(test.depth, 'length')}"
        bind:checked={() => !job.choices.rejected.has(test.line), (isUsed) => use(test.line, isUsed)}
      />
    </td>
    <td>{preferences.quantities.number(from, 'pressure', 3)} to {amount(to, 'pressure')}</td>
    <td class="figure">{amount(mv, 'compressibility')}</td>
    <td class="figure">{amount(cv, 'diffusivity')}</td>
    <td class="figure">{amount(test.unitWeight, 'unitWeight')}</td>
    <td colspan="2">{shortfallOf(specimen)}</td>
  </tr>
{/each}

<style>
  .swatch {
    display: inline-block;
    width: 0.7rem;
    height: 0.7rem;
    margin-right: var(--space-2);
    border-radius: 2px;
  }
  .status {
    white-space: nowrap;
  }
  tr.specimen td {
    padding-block: 0;
    border-top: 0;
    font-size: var(--text-s);
  }
  tr.specimen td:first-child {
    padding-left: var(--space-5);
  }
</style>
