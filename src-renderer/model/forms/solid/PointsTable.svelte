<script lang="ts">
  import FieldMessage from '../../../ui/FieldMessage.svelte';
  import { preferences } from '../../../ui/preferences.svelte';
  import type { Path } from '../../edits';
  import { useForm } from '../form.svelte';
  import { pointAfter, writePoint } from '../places';
  import RowsTable from '../RowsTable.svelte';

  interface Props {
    path: Path;
    axes: string[];
    label: string;
    noun: string;
    fewest: number;
  }

  const { path, axes, label, noun, fewest }: Props = $props();
  const form = useForm();

  function insert(row: number): void {
    const points = form.list(path);
    const point = writePoint(pointAfter(points, row, true, axes.length), preferences.quantities);
    form.set(path, points.toSpliced(row + 1, 0, point));
  }
</script>

<RowsTable
  {path}
  {label}
  {noun}
  {fewest}
  columns={axes.map((heading) => ({ heading, kind: 'length' }))}
  oninsert={insert}
/>
<FieldMessage {...form.at(path)} />
