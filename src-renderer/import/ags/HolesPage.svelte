<script lang="ts">
  import { FOOTINGS, type Footing } from '../../../src-solver/tables/ags/logs';
  import { toMillimetre, type Place } from '../../../src-solver/tables/ags/placing';
  import { depthOf } from '../../../src-solver/tables/ags/plan';
  import type { Hole } from '../../../src-solver/tables/ags/types';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import Select from '../../ui/Select.svelte';
  import type { AgsImport } from './ags-import.svelte';
  import { groundLevelOf, withEntry, withMembers } from './edits';
  import NumberField from './NumberField.svelte';

  const { job }: { job: AgsImport } = $props();
  const { site, choices, plan } = $derived(job);
  const ANALYSES = [
    { value: 'plane-strain' as const, label: 'Along a section' },
    { value: '3d' as const, label: 'In plan, for 3D' },
  ];
  const FOOTING_CHOICES = Object.entries(FOOTINGS).map(([value, label]) => ({
    value: value as Footing,
    label,
  }));
  /** A smaller step between the project's ground and the holes is taken for relief, not for another datum, m. */
  const SAME_DATUM = 1;

  const isSolid = $derived(choices.analysis === '3d');
  const logged = $derived(site.holes.filter(({ strata }) => strata.length > 0).map(({ name }) => name));
  const tested = $derived(site.tests.map(({ hole }) => hole));
  const rise = $derived.by(() => {
    const old = job.base && job.hasGround ? groundLevelOf(job.base) : null;
    if (old === null || plan.logs.length === 0) return 0;
    return toMillimetre(plan.logs.reduce((sum, { level }) => sum + level, 0) / plan.logs.length - old);
  });

  const length = (metres: number): string => preferences.quantities.toDisplay(metres, 'length').toFixed(2);
  const unit = $derived(preferences.quantities.symbol('length'));

  function pick(names: string[], areIn: boolean): void {
    job.choose({ holes: withMembers(choices.holes, names, areIn) });
  }

  function move({ name }: Hole, key: keyof Place, value: number): void {
    job.choose({ places: withEntry(choices.places, name, { ...choices.places.get(name), [key]: value }) });
  }
</script>

{#snippet coordinate(hole: Hole, place: Place, key: keyof Place)}
  <NumberField
    {job}
    label="{key} of {hole.name}"
    hideLabel
    kind="length"
    value={place[key]}
    onchange={(value) => move(hole, key, value)}
  />
{/snippet}

<div class="options">
  {#if !job.base}
    <Select
      label="Place the holes"
      value={choices.analysis}
      choices={ANALYSES}
      onchange={(analysis) => job.choose({ analysis, places: new Map() })}
    />
  {/if}
  <Select
    label="Where holes stop short"
    value={choices.footing}
    choices={FOOTING_CHOICES}
    onchange={(footing) => job.choose({ footing })}
  />
  <Button variant="ghost" onclick={() => pick(logged, true)}>Choose all</Button>
  <Button variant="ghost" onclick={() => pick(logged, false)}>Choose none</Button>
</div>
{#if Math.abs(rise) > SAME_DATUM}
  <Notice tone="warning">
    The holes stand {length(Math.abs(rise))}
    {unit}
    {rise > 0 ? 'above' : 'below'} the project's ground. Its water level, drains, fills and buried probes keep their
    own levels.
    {#snippet action()}
      <Button onclick={() => job.choose({ datum: choices.datum + rise })}>Shift the holes to match</Button>
    {/snippet}
  </Notice>
{/if}
<table aria-label="Holes">
  <thead>
    <tr>
      <th scope="col">Hole</th>
      <th scope="col">Type</th>
      <th scope="col" class="figure">Depth, {unit}</th>
      <th scope="col" class="figure">Strata</th>
      <th scope="col" class="figure">Tests</th>
      <th scope="col" class="entry">x</th>
      <th scope="col" class={isSolid ? 'entry' : 'figure'}>{isSolid ? 'y' : `Off the line, ${unit}`}</th>
      <th scope="col" class="entry">Ground level</th>
    </tr>
  </thead>
  <tbody>
    {#each site.holes as hole (hole.name)}
      {@const place = plan.places.get(hole.name)}
      <tr>
        <th scope="row">
          {#if hole.strata.length > 0}
            <Checkbox
              label={hole.name}
              bind:checked={() => choices.holes.has(hole.name), (isIn) => pick([hole.name], isIn)}
            />
          {:else}<span class="muted">{hole.name}</span>{/if}
        </th>
        <td>{hole.type}</td>
        <td class="figure">{length(depthOf(hole))}</td>
        <td class="figure">{hole.strata.length}</td>
        <td class="figure">{tested.filter((name) => name === hole.name).length}</td>
        {#if place}
          <td>{@render coordinate(hole, place, 'x')}</td>
          {#if isSolid}
            <td>{@render coordinate(hole, place, 'y')}</td>
          {:else}
            <td class="figure">{hole.easting === null ? 'Not known' : length(Math.abs(place.y))}</td>
          {/if}
          <td>{@render coordinate(hole, place, 'level')}</td>
        {:else}
          <td colspan="3" class="muted">{hole.strata.length > 0 ? 'Left out' : 'No strata are logged'}</td>
        {/if}
      </tr>
    {/each}
  </tbody>
</table>
<p class="muted">{plan.notes.join(' ')} The feet of the holes make the base of the model.</p>
