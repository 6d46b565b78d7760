<script lang="ts">
  import { valueAt } from '../../../src-solver/model/raw';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import { soilColour } from '../../ui/palette';
  import { preferences } from '../../ui/preferences.svelte';
  import type { Path } from '../edits';
  import ChoiceField from './ChoiceField.svelte';
  import { useForm } from './form.svelte';
  import Group from './Group.svelte';
  import ListEditor from './ListEditor.svelte';
  import NameField from './NameField.svelte';
  import { layerBelow, pointAfter, writePoint } from './places';
  import RowsTable, { type RowColumn } from './RowsTable.svelte';
  import { soilNames } from './soils';

  const COLUMNS: RowColumn[] = [
    { heading: 'x', kind: 'length' },
    { heading: 'y', kind: 'length' },
  ];

  const form = useForm();
  const soils = $derived(soilNames(form.model));

  function describe(region: unknown): { detail: string; swatch?: string } {
    const index = soils.findIndex((name) => name === valueAt(region, ['material']));
    return index < 0 ? { detail: 'No soil' } : { detail: soils[index], swatch: soilColour(index) };
  }

  function create(): unknown {
    const corners = layerBelow(form.project.checked.section);
    const polygon = corners.map((corner) => writePoint(corner, preferences.quantities));
    return { name: 'region', material: soils.at(-1) ?? '', polygon };
  }

  function insertCorner(polygon: Path, row: number): void {
    const corners = form.list(polygon);
    const corner = writePoint(pointAfter(corners, row, true), preferences.quantities);
    form.set(polygon, corners.toSpliced(row + 1, 0, corner));
  }
</script>

<ListEditor
  path={['regions']}
  label="Regions"
  noun="region"
  empty="A region is a polygon of one soil. The profile makes them for you, or you can draw or type them."
  {describe}
  {create}
>
  {#snippet children(path)}
    {@const polygon = [...path, 'polygon']}
    <Group title="Region" hideTitle>
      <NameField path={[...path, 'name']} />
      <ChoiceField
        path={[...path, 'material']}
        label="Soil"
        choices={soils.map((name) => ({ value: name, label: name }))}
      />
    </Group>
    <Group title="Corners">
      <FieldMessage {...form.at(polygon)} />
      <RowsTable
        path={polygon}
        label="Corners"
        noun="corner"
        columns={COLUMNS}
        fewest={3}
        oninsert={(row) => insertCorner(polygon, row)}
      />
      <p class="muted">In order round the region, either way. y is a level, and rises upward.</p>
    </Group>
  {/snippet}
</ListEditor>
