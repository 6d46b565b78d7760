<script lang="ts">
  import FieldMessage from '../../../ui/FieldMessage.svelte';
  import type { Path } from '../../edits';
  import { useForm } from '../form.svelte';
  import NumberFields from '../NumberFields.svelte';

  /** `path` is of two opposite corners. */
  const { path, axes }: { path: Path; axes: string[] } = $props();
  const form = useForm();
</script>

{#each ['From', 'To'] as end, i (end)}
  <NumberFields path={[...path, i]} labels={axes.map((axis) => `${end} ${axis}`)} kind="length" />
{/each}
<FieldMessage {...form.at(path)} />
