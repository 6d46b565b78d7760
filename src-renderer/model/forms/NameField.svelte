<script lang="ts">
  import TextField from '../../ui/TextField.svelte';
  import type { Path } from '../edits';
  import { anchor, useForm } from './form.svelte';

  const {
    path,
    label = 'Name',
    optional = false,
  }: { path: Path; label?: string; optional?: boolean } = $props();
  const form = useForm();
</script>

<div {...anchor(path)}>
  <TextField
    {label}
    error={form.at(path).error}
    bind:value={() => form.text(path), (text) => form.set(path, optional && text === '' ? undefined : text)}
  />
</div>
