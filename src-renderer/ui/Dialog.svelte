<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    wide?: boolean;
    /** Fills the window, and leaves scrolling to its content. */
    page?: boolean;
    /** For a large preview, whose body scrolls between the title and the actions; rem. */
    size?: { width: number; height?: number } | null;
    /** Called on Escape or the close button. The dialog is open for as long as it is mounted. */
    onclose: () => void;
    children: Snippet;
    actions?: Snippet;
  }

  const { title, wide = false, page = false, size, onclose, children, actions }: Props = $props();
  const id = $props.id();

  function showModal(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }
</script>

<dialog
  class:wide
  class:page
  class:sized={size}
  style:width={size && `${size.width}rem`}
  style:height={size?.height ? `${size.height}rem` : null}
  aria-labelledby={id}
  {onclose}
  {@attach showModal}
>
  <div class="head">
    <h2 {id}>{title}</h2>
    <Button variant="ghost" icon={X} label="Close" onclick={onclose} />
  </div>
  <div class="body">{@render children()}</div>
  {#if actions}<div class="actions">{@render actions()}</div>{/if}
</dialog>

<style>
  dialog {
    width: 28rem;
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius-l);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }
  .wide {
    width: 44rem;
  }
  .page[open] {
    display: grid;
    grid-template-rows: auto minmax(0, 1fr);
    width: 100rem;
    height: 100%;
  }
  .page .body {
    grid-template-rows: minmax(0, 1fr);
  }
  .sized[open] {
    display: grid;
    grid-template-rows: auto minmax(0, 1fr) auto;
  }
  .sized > .body {
    grid-auto-rows: max-content;
    overflow: auto;
  }
  dialog::backdrop {
    background: var(--scrim);
  }
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: var(--space-3) var(--space-3) 0 var(--space-4);
  }
  h2 {
    font-size: var(--text-l);
  }
  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4) var(--space-4);
    overflow-wrap: anywhere;
  }
  .actions {
    display: flex;
    justify-content: flex-end;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
  }
</style>
