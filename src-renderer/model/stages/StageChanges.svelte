<script lang="ts">
  import type { Factored } from '../../../src-solver/model/stages';
  import { entriesAt } from '../../../src-solver/model/raw';
  import { preferences } from '../../ui/preferences.svelte';
  import ChoiceField from '../forms/ChoiceField.svelte';
  import Field from '../forms/Field.svelte';
  import { useForm } from '../forms/form.svelte';
  import Group from '../forms/Group.svelte';
  import { soilNames } from '../forms/soils';
  import NameTicks from './NameTicks.svelte';
  import { namesIn, type NamedList, type Plan } from './plan';

  const { plan, index }: { plan: Plan; index: number } = $props();
  const form = useForm();
  const path = $derived(['stages', index]);
  const before = $derived(plan.sites[index]);
  const regions = $derived(namesIn(form.model, 'regions'));
  const drains = $derived(namesIn(form.model, 'drains'));
  const soils = $derived(soilNames(form.model).map((name) => ({ value: name, label: name })));
  /** Absent regions come first. Ground that no stage has touched can be fill too, and then leaves the initial state. */
  const placeable = $derived([
    ...regions.filter((_, i) => !before.present[i]),
    ...regions.filter((_, i) => plan.sites.slice(0, index + 1).every(({ present }) => present[i])),
  ]);

  function has(...keys: string[]): boolean {
    return keys.some((key) => form.value([...path, key]) !== undefined);
  }

  /** With any name that the stage has and the model lacks, so that its error has a field. */
  function withStrays(names: string[], key: string): string[] {
    const given = entriesAt(form.model, [...path, key]).map(([name]) => name);
    return [...new Set([...names, ...given])].filter(Boolean);
  }
</script>

{#snippet factors(list: NamedList, key: Factored, offers: (index: number) => boolean)}
  {@const all = namesIn(form.model, list)}
  {#each withStrays( all.filter((_, i) => offers(i)), key ) as name (name)}
    <Field
      path={[...path, key, name]}
      label="Factor on {key === 'vacuum' ? `the vacuum of ${name}` : name}"
      kind="number"
      optional="Stays at {before[key][all.indexOf(name)] ?? 0}"
    />
  {/each}
  {#if all.some((name, i) => name === '' && offers(i))}
    <p class="muted">Those with no name are not listed. Name them to switch them here.</p>
  {/if}
{/snippet}

<Group title="Fill and excavation" folded wanted={has('place', 'remove')}>
  <NameTicks path={[...path, 'place']} label="Place" offered={placeable} />
  <NameTicks
    path={[...path, 'remove']}
    label="Remove"
    offered={regions.filter((_, i) => before.present[i]).reverse()}
  />
</Group>
{#if form.list(['loads']).length || has('loads')}
  <Group title="Loads" folded wanted={has('loads')}>
    {@render factors('loads', 'loads', () => true)}
    <p class="muted">
      1 is the full load, and 0 takes it off. A load is off until the first stage that names it.
    </p>
  </Group>
{/if}
{#if form.list(['sources']).length || has('sources')}
  <Group title="Body forces and water sources" folded wanted={has('sources')}>
    {@render factors('sources', 'sources', () => true)}
  </Group>
{/if}
{#if drains.length || has('install', 'vacuum')}
  <Group title="Drains and vacuum" folded wanted={has('install', 'vacuum')}>
    <NameTicks
      path={[...path, 'install']}
      label="Install"
      offered={drains.filter(
        (name) => !plan.stages.slice(0, index).some(({ install }) => install?.includes(name)),
      )}
    />
    {@render factors('drains', 'vacuum', (i) => form.value(['drains', i, 'vacuum']) !== undefined)}
  </Group>
{/if}
<Group title="Soils" folded wanted={has('materials')}>
  {#each withStrays(regions, 'materials') as name (name)}
    <ChoiceField
      path={[...path, 'materials', name]}
      label="Soil of {name}"
      fallback=""
      choices={[
        { value: '', label: `Stays ${before.materials[regions.indexOf(name)] ?? 'as it is'}` },
        ...soils,
      ]}
    />
  {/each}
</Group>
<Group title="Water level and boundaries" folded wanted={has('waterLevel', 'boundaries')}>
  <Field
    path={[...path, 'waterLevel']}
    label="New water level, {form.up}"
    kind="length"
    optional={before.waterLevel === null
      ? 'None'
      : `Stays at ${preferences.quantities.number(before.waterLevel, 'length', 7)}`}
  />
  {@render factors('boundaries', 'boundaries', (i) =>
    ['displacement', 'inflow', 'excessPorePressure'].some((key) => form.value(['boundaries', i, key])),
  )}
</Group>
