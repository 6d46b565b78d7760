<script lang="ts">
  import TextField from '../../ui/TextField.svelte';
  import type { Path } from '../edits';
  import { renameRefusal } from '../stages/references';
  import { anchor, useForm } from './form.svelte';

  const {
    path,
    label = 'Name',
    optional = false,
  }: { path: Path; label?: string; optional?: boolean } = $props();
  const form = useForm();
  /** A name that would part the item from its stages stays in the field, out of the model. */
  let refused = $state<{ text: string; reason: string } | null>(null);

  function rename(text: string): void {
    const reason = renameRefusal(form.model, path, text);
    refused = reason ? { text, reason } : null;
    if (!reason) form.set(path, optional && text === '' ? undefined : text);
  }
</script>

<div {...anchor(path)}>
  <TextField
    {label}
    error={refused?.reason ?? form.at(path).error}
    onblur={() => queueMicrotask(() => (refused = null))}
    bind:value={() => refused?.text ?? form.text(path), rename}
  />
</div>
