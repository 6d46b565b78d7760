<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { isDialogOpen } from '../shell/focus';
  import EmptyState from '../ui/EmptyState.svelte';
  import { toasts } from '../ui/toasts.svelte';

  const { onfile }: { onfile: (file: File) => void } = $props();
  /** The pointer enters each element before it leaves the last, so this is nought only outside the window. */
  let depth = $state(0);

  const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  function drop(event: DragEvent): void {
    depth = 0;
    if (!holdsFiles(event) || event.defaultPrevented) return;
    event.preventDefault();
    if (isDialogOpen()) return;
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 1) onfile(files[0]);
    else toasts.show('Drop one file at a time.', 'warning');
  }
</script>

<svelte:window
  ondragenter={(event) => holdsFiles(event) && !isDialogOpen() && depth++}
  ondragleave={() => (depth = Math.max(depth - 1, 0))}
  ondragover={(event) => holdsFiles(event) && event.preventDefault()}
  ondrop={drop}
/>

{#if depth > 0}
  <div>
    <EmptyState icon={FileDown} title="Drop to open" text="An Oedo project (.oedo) or a model (.json)" />
  </div>
{/if}

<style>
  div {
    position: fixed;
    inset: var(--space-2);
    z-index: 30;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-l);
    background: color-mix(in srgb, var(--surface) 92%, transparent);
    pointer-events: none;
  }
</style>
