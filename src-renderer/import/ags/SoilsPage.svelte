<script lang="ts">
  import type { StressRange } from '../../../src-solver/tables/ags/suggestions';
  import type { QuantityKind } from '../../../src-solver/figures/quantities';
  import Select from '../../ui/Select.svelte';
  import type { AgsImport } from './ags-import.svelte';
  import { previewColour } from './colours';
  import NumberField from './NumberField.svelte';
  import SoilRow from './SoilRow.svelte';

  const { job }: { job: AgsImport } = $props();
  const { range } = $derived(job.choices);
  const METHODS = [
    { value: 'log-time' as const, label: 'Log time' },
    { value: 'root-time' as const, label: 'Root time' },
  ];
  const FIELDS: [Exclude<keyof StressRange, 'cvMethod'>, string, QuantityKind, number][] = [
    ['addedStress', 'Stress added by the works', 'pressure', 1],
    ['waterDepth', 'Depth to water', 'length', 0],
    ['unitWeight', 'Unit weight of overburden', 'unitWeight', 1],
  ];

  function change(changes: Partial<StressRange>): void {
    job.choose({ range: { ...range, ...changes } });
  }
</script>

{#if job.site.tests.length > 0}
  <div class="range">
    {#each FIELDS as [key, label, kind, least] (key)}
      <NumberField
        {job}
        {label}
        {kind}
        {least}
        value={range[key]}
        onchange={(value) => change({ [key]: value })}
      />
    {/each}
    <div class="method">
      <Select
        label="cv by"
        value={range.cvMethod}
        choices={METHODS}
        onchange={(cvMethod) => change({ cvMethod })}
      />
    </div>
    <p class="muted">
      Each specimen is read from its effective overburden stress to that plus the added stress. These fields
      serve only that.
    </p>
  </div>
{:else}
  <p class="muted">The file has no oedometer tests. Give each soil its values here, or after the import.</p>
{/if}
<table aria-label="Soils">
  <thead>
    <tr>
      <th scope="col">Soil</th>
      <th scope="col">Values</th>
      <th scope="col" class="entry">mv</th>
      <th scope="col" class="entry">cv</th>
      <th scope="col" class="entry">Unit weight</th>
      <th scope="col" class="ratio">ν, assumed</th>
      <th scope="col">State</th>
    </tr>
  </thead>
  <tbody>
    {#each job.soils as soil, i (soil.name)}<SoilRow {job} {soil} colour={previewColour(i)} />{/each}
  </tbody>
</table>

<style>
  .range {
    display: grid;
    grid-template-columns: repeat(3, 11rem) auto 1fr;
    align-items: start;
    gap: var(--space-3);
  }
  .method,
  .range p {
    align-self: end;
  }
  .range p {
    font-size: var(--text-s);
  }
  .ratio {
    width: 6rem;
  }
</style>
