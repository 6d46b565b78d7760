<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import type { Cell } from './columns';

  interface Props extends HTMLInputAttributes {
    cell: Cell;
    error?: string;
    warning?: string;
    /** What is being typed, or null once it is entered or given up. */
    ondraft: (text: string | null) => void;
    onenter: (text: string) => void;
    /** Hears each key after the cell has dealt with its own text. */
    onkey: (event: KeyboardEvent & { currentTarget: HTMLInputElement }) => void;
  }

  const { cell, error, warning, ondraft, onenter, onkey, ...rest }: Props = $props();
  let draft = $state<string | null>(null);

  function setDraft(text: string | null): void {
    draft = text;
    ondraft(text);
  }

  function enter(): void {
    const text = draft;
    if (text === null) return;
    setDraft(null);
    onenter(text);
  }

  function finishOn(event: KeyboardEvent): void {
    if (draft === null) return;
    // A shortcut such as Run or Save must see what was typed.
    const isShortcut =
      /^F\d/.test(event.key) || ((event.ctrlKey || event.metaKey) && /^[^acvx]$/i.test(event.key));
    if (event.key === 'Escape') {
      event.preventDefault();
      event.stopPropagation();
      setDraft(null);
    } else if (
      (isShortcut && !event.getModifierState('AltGraph')) ||
      /^(Enter|Tab|ArrowUp|ArrowDown)$/.test(event.key)
    ) {
      enter();
    }
  }
</script>

<input
  class="numeric"
  class:implied={cell.implied && draft === null}
  class:doubtful={warning}
  autocomplete="off"
  spellcheck="false"
  aria-invalid={Boolean(error)}
  title={error ?? warning ?? cell.hint}
  value={draft ?? cell.text}
  oninput={(event) => setDraft(event.currentTarget.value)}
  onfocus={(event) => event.currentTarget.select()}
  onblur={() => queueMicrotask(enter)}
  onkeydown={(event) => {
    finishOn(event);
    onkey(event);
  }}
  {...rest}
  readonly={cell.locked || rest.readonly}
/>

<style>
  input {
    width: 100%;
    min-width: 0;
    height: var(--control-height);
    padding: 0 0.35rem;
    border: 0;
    background: none;
    text-align: inherit;
    text-overflow: ellipsis;
    outline-offset: -2px;
  }
  input::placeholder,
  input:read-only,
  .implied {
    color: var(--text-muted);
  }
  .doubtful {
    background: var(--warning-soft);
  }
  [aria-invalid='true'] {
    background: var(--danger-soft);
    box-shadow: inset 0 -2px var(--danger);
  }
</style>
