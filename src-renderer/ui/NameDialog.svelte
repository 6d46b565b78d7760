<script lang="ts">
  import { untrack } from 'svelte';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import TextField from './TextField.svelte';

  interface Props {
    title: string;
    /** On the button that accepts the name. */
    action: string;
    name: string;
    text?: string;
    /** If it rejects, the dialog stays open and says why. */
    onaccept: (name: string) => Promise<unknown>;
    onclose: () => void;
  }

  const { title, action, name, text, onaccept, onclose }: Props = $props();
  const form = $props.id();
  let typed = $state(untrack(() => name));
  let error = $state('');
  let busy = $state(false);

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (busy) return;
    busy = true;
    try {
      await onaccept(typed.trim());
      onclose();
    } catch (failure) {
      error = (failure as Error).message;
      busy = false;
    }
  }
</script>

<Dialog {title} {onclose}>
  {#if text}<p class="muted">{text}</p>{/if}
  <form id={form} onsubmit={submit}>
    <TextField
      label="Name"
      bind:value={typed}
      {error}
      maxlength={255}
      data-autofocus
      onfocus={(event) => event.currentTarget.select()}
    />
  </form>
  {#snippet actions()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" {form} disabled={!typed.trim()}>{action}</Button>
  {/snippet}
</Dialog>
