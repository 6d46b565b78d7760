<script lang="ts">
  import { GROUPINGS, type Grouping } from '../../../src-solver/tables/ags/strata';
  import Checkbox from '../../ui/Checkbox.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import type { AgsImport } from './ags-import.svelte';
  import { withEntry } from './edits';

  const { job }: { job: AgsImport } = $props();
  const { choices, plan } = $derived(job);
  const { quantities } = $derived(preferences);
  const id = $props.id();
  const GROUPING_CHOICES = Object.entries(GROUPINGS).map(([value, label]) => ({
    value: value as Grouping,
    label,
  }));

  function map(key: string, soil: string | null): void {
    job.choose({ soils: withEntry(choices.soils, key, soil) });
  }
</script>

<div class="options">
  <Select
    label="Group strata by"
    value={choices.grouping}
    choices={GROUPING_CHOICES}
    onchange={(grouping) => job.choose({ grouping, soils: new Map() })}
  />
  <p class="muted">Give strata the same soil to merge them.</p>
</div>
<table aria-label="Strata">
  <thead>
    <tr>
      <th scope="col">Strata</th>
      <th scope="col">First description</th>
      <th scope="col" class="figure">Logged</th>
      <th scope="col" class="figure">In all, {quantities.symbol('length')}</th>
      <th scope="col" class="soil">Soil</th>
    </tr>
  </thead>
  <tbody>
    {#each plan.kinds as { key, soil, example, count, thickness } (key)}
      {@const given = choices.soils.get(key)}
      <tr>
        <th scope="row">
          <div class="key">
            <Checkbox
              label={key}
              bind:checked={() => given !== null, (isIn) => map(key, isIn ? soil : null)}
            />
          </div>
        </th>
        <td class="muted"><div class="example" title={example}>{example}</div></td>
        <td class="figure">{count}</td>
        <td class="figure">{quantities.toDisplay(thickness, 'length').toFixed(2)}</td>
        <td>
          {#if given === null}<span class="muted">Left out</span>{:else}
            <TextField
              label="Soil for {key}"
              hideLabel
              list={id}
              maxlength={100}
              placeholder={soil}
              bind:value={() => given ?? soil, (name) => map(key, name)}
            />
          {/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>
<datalist {id}>
  {#each new Set( [...plan.soils.map(({ name }) => name), ...Object.keys(job.base?.materials ?? {})] ) as name (name)}
    <option value={name}></option>
  {/each}
</datalist>
<p class="muted">
  A stratum that is left out gives its thickness to the soil above it, or at the surface to the soil below. At
  the foot of a hole, as for rock, it becomes the base of the model.
</p>

<style>
  .soil {
    width: 15rem;
  }
  .key {
    width: max-content;
    max-width: 18rem;
  }
  .key :global(label) {
    white-space: normal;
  }
  .key :global(input) {
    flex: none;
  }
  .example {
    display: -webkit-box;
    overflow: hidden;
    font-size: var(--text-s);
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
</style>
