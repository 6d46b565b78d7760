<script lang="ts">
  import { valueAt } from '../../../src-solver/model/raw';
  import { soilColour } from '../../../src-solver/figures/palette';
  import { preferences } from '../../ui/preferences.svelte';
  import { changed } from '../convert/conversion';
  import { bodyOf } from '../plan/items';
  import ChoiceField from './ChoiceField.svelte';
  import { useForm } from './form.svelte';
  import Group from './Group.svelte';
  import ListEditor from './ListEditor.svelte';
  import NameField from './NameField.svelte';
  import { layerBelow, writePoint } from './places';
  import { soilNames } from './soils';
  import BodyForm from './solid/BodyForm.svelte';
  import PointsTable from './solid/PointsTable.svelte';
  import { asBody } from './solid/shapes';

  const form = useForm();
  const soils = $derived(soilNames(form.model));

  function describe(region: unknown): { detail: string; swatch?: string } {
    const index = soils.findIndex((name) => name === valueAt(region, ['material']));
    return index < 0
      ? { detail: 'No soil' }
      : {
          detail: form.isSolid ? `${soils[index]} · ${bodyOf(region)}` : soils[index],
          swatch: soilColour(index),
        };
  }

  function create(): unknown {
    if (form.isSolid) {
      const isFirst = !form.project.checked.block && form.list(['regions']).length === 0;
      const body = asBody({}, isFirst ? 'box' : 'prism', form.setting, isFirst);
      return changed({ name: 'region', material: soils.at(-1) ?? '' }, body);
    }
    const corners = layerBelow(form.project.checked.section);
    const polygon = corners.map((corner) => writePoint(corner, preferences.quantities));
    return { name: 'region', material: soils.at(-1) ?? '', polygon };
  }
</script>

<ListEditor
  path={['regions']}
  label="Regions"
  noun="region"
  empty={form.isSolid
    ? 'The layers come from the profile. Add fills, pits and other bodies here, or draw them on the plan.'
    : 'A region is a polygon of one soil. The profile makes them for you, or you can draw or type them.'}
  {describe}
  {create}
>
  {#snippet children(path)}
    <Group title="Region" hideTitle>
      <NameField path={[...path, 'name']} />
      <ChoiceField
        path={[...path, 'material']}
        label="Soil"
        choices={soils.map((name) => ({ value: name, label: name }))}
      />
    </Group>
    {#if form.isSolid}
      <BodyForm {path} />
    {:else}
      <Group title="Corners">
        <PointsTable path={[...path, 'polygon']} axes={form.axes} label="Corners" noun="corner" fewest={3} />
        <p class="muted">In order round the region, either way. y is a level, and rises upward.</p>
      </Group>
    {/if}
  {/snippet}
</ListEditor>
