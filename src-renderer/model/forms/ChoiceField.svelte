<script lang="ts" generics="T extends string">
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import type { Choice } from '../../ui/types';
  import type { Path } from '../edits';
  import { anchor, useForm } from './form.svelte';

  interface Props {
    path: Path;
    label: string;
    choices: Choice<T>[];
    /** The choice that holds when the key is left out. */
    fallback?: T;
    /** Both are for a choice that is not simply the text at `path`. */
    value?: string;
    onchange?: (value: T) => void;
  }

  const { path, label, choices, fallback, value, onchange }: Props = $props();
  const form = useForm();
  const id = $props.id();
  const chosen = $derived(value ?? (form.text(path) || (fallback ?? '')));
  const messages = $derived(form.at(path));

  function choose(select: HTMLSelectElement): void {
    const choice = select.value as T;
    if (onchange) onchange(choice);
    else form.set(path, choice === fallback ? undefined : choice);
    // A choice that waits for an answer, or is refused, must not show as made.
    select.value = chosen;
  }
</script>

<div {...anchor(path)}>
  <label for={id} class="muted">{label}</label>
  <select
    {id}
    class="control"
    aria-invalid={Boolean(messages.error)}
    aria-describedby={messages.error || messages.warning ? `${id}-message` : undefined}
    value={chosen}
    onchange={(event) => choose(event.currentTarget)}
  >
    {#if !choices.some((choice) => choice.value === chosen)}
      <option value={chosen} disabled>{chosen || 'Choose…'}</option>
    {/if}
    {#each choices as choice (choice.value)}<option value={choice.value}>{choice.label}</option>{/each}
  </select>
  <FieldMessage id="{id}-message" {...messages} />
</div>

<style>
  div {
    display: grid;
    align-content: start;
    gap: var(--space-1);
    min-width: 0;
  }
</style>
