<script lang="ts">
  import { onMount } from 'svelte';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import TextField from '../ui/TextField.svelte';
  import { toasts } from '../ui/toasts.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { project, api } = useWorkspace();
  const form = $props.id();
  const details = $state({ ...project.details });
  let error = $state('');

  onMount(async () => {
    const author = (await toasts.attempt(() => api.getSettings()))?.author;
    if (typeof author === 'string') details.author ||= author;
  });

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    // A colleague's name, met in their project, is not the one to offer next time.
    if (details.author && details.author !== project.details.author)
      preferences.set({ author: details.author });
    try {
      await project.updateDetails({ ...details });
      onclose();
    } catch (failure) {
      error = (failure as Error).message;
    }
  }
</script>

<Dialog title="Job details" wide {onclose}>
  <form id={form} onsubmit={submit}>
    <div class="whole"><TextField label="Title" bind:value={details.title} data-autofocus /></div>
    <TextField label="Job number" bind:value={details.jobNumber} />
    <TextField label="Client" bind:value={details.client} />
    <TextField label="Author" bind:value={details.author} />
    <TextField label="Checker" bind:value={details.checker} />
    <div class="whole">
      <label class="muted" for="{form}-notes">Notes</label>
      <textarea id="{form}-notes" class="control" bind:value={details.notes}></textarea>
    </div>
  </form>
  {#if error}<Notice tone="danger">{error}</Notice>{/if}
  {#snippet actions()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" {form}>Save details</Button>
  {/snippet}
</Dialog>

<style>
  form {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }
  .whole {
    display: grid;
    grid-column: 1 / -1;
    gap: var(--space-1);
  }
  textarea {
    height: 7rem;
    padding: var(--space-2);
    resize: vertical;
  }
</style>
