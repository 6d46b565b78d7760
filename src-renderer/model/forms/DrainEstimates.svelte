<script lang="ts">
  import { treatedSoils, type TreatedSoil } from '../../../src-solver/drains/treated-soils';
  import { drainFactor, unitCellOf } from '../../../src-solver/drains/unit-cell';
  import Facts from '../../ui/Facts.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types';
  import { useForm } from './form.svelte';
  import Group from './Group.svelte';

  /** `index` is of a drain zone. */
  const { index }: { index: number } = $props();
  const form = useForm();
  const units = $derived(preferences.quantities);
  const { model, section, block, errors } = $derived(form.project.checked);
  const terrain = $derived(section ?? block);
  const drain = $derived(errors.length === 0 ? model?.drains?.[index] : undefined);
  const columns: Column<TreatedSoil>[] = $derived([
    { heading: 'Soil', text: ({ name }) => name },
    {
      heading: 'ch',
      unit: units.symbol('diffusivity'),
      numeric: true,
      text: ({ ch }) => units.number(ch, 'diffusivity'),
    },
    {
      heading: 'μ with well resistance',
      numeric: true,
      text: ({ factor }) => units.number(factor, 'number'),
    },
    { heading: 'Time to 90 %', numeric: true, text: ({ t90 }) => units.over(t90).text(t90, 'time') },
  ]);
</script>

<Group title="By hand, for radial flow">
  {#if model && terrain && drain}
    {@const cell = unitCellOf(drain)}
    <div class="wide">
      <Facts
        facts={[
          { label: 'Equivalent drain diameter', value: units.text(2 * cell.drainRadius, 'displacement') },
          { label: 'Diameter that it serves', value: units.text(2 * cell.radius, 'length') },
          { label: 'Drain factor μ, with smear', value: units.number(drainFactor(cell), 'number') },
        ]}
      />
      <Table
        label="Soils that the drains cross"
        {columns}
        rows={treatedSoils(model, terrain, drain)}
        empty="The zone crosses no consolidating soil"
      />
    </div>
    <p class="muted">
      For Darcy flow and the mean well resistance, with Cam-Clay on its virgin line at the initial stress. The
      run adds vertical flow and each soil’s own laws.
    </p>
  {:else}
    <p class="muted">The drain factor and the times appear once the errors are put right.</p>
  {/if}
</Group>
