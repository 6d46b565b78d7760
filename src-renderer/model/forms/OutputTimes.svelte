<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import { toasts } from '../../ui/toasts.svelte';
  import { anchor, useForm } from './form.svelte';
  import Group from './Group.svelte';
  import { readTimes, suggestTimes, writeTimes } from './times';

  const PATH = ['time', 'outputs'];

  const form = useForm();
  const id = $props.id();
  const messages = $derived(form.within(PATH));
  const stored = $derived(writeTimes(form.list(PATH)));
  const isStaged = $derived(form.list(['stages']).length > 0);
  let typed = $state<string | null>(null);
  const text = $derived(typed !== null && writeTimes(readTimes(typed)) === stored ? typed : stored);

  function type(value: string): void {
    typed = value;
    form.set(PATH, readTimes(value));
  }

  function suggest(): void {
    const times = suggestTimes(form.model);
    if (times) form.set(PATH, times);
    else toasts.show('Times are suggested from the layers and their soils. Finish those first.', 'info');
  }
</script>

<Group title="Time">
  {#snippet tools()}
    <Button title="Up to the end of consolidation, from the soils’ cv and thickness" onclick={suggest}>
      Suggest times
    </Button>
  {/snippet}
  <div class="wide" {...anchor(PATH)}>
    <label for={id} class="muted">Output times</label>
    <textarea
      {id}
      class="control numeric"
      placeholder={isStaged ? 'None: the analysis ends with the last stage' : undefined}
      spellcheck="false"
      aria-invalid={Boolean(messages.error)}
      aria-describedby="{id}-hint {id}-message"
      value={text}
      oninput={(event) => type(event.currentTarget.value)}></textarea>
    <FieldMessage id="{id}-message" {...messages} />
  </div>
  <p id="{id}-hint" class="muted">
    In rising order, such as “30, 6 months, 2 years”. A bare number is in days.
    {#if isStaged}They count from the start of the first stage, and consolidation goes on to the last of them.{/if}
  </p>
</Group>

<style>
  div {
    display: grid;
    gap: var(--space-1);
  }
  textarea {
    height: 3.25rem;
    padding: var(--space-1) var(--space-2);
    resize: vertical;
  }
</style>
