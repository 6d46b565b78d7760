<script lang="ts">
  import Dialog from '../ui/Dialog.svelte';

  const { name, lines, onclose }: { name: string; lines: string[]; onclose: () => void } = $props();
  let box: HTMLTextAreaElement;
  /** Keeps to the end as lines arrive, until the reader scrolls back. */
  let following = true;

  $effect(() => {
    if (lines.length > 0 && following) box.scrollTop = box.scrollHeight;
  });
</script>

<Dialog title="Log of {name}" wide {onclose}>
  <textarea
    class="control"
    aria-label="Log"
    placeholder="Nothing has been logged yet."
    readonly
    value={lines.join('\n')}
    bind:this={box}
    onscroll={() => (following = box.scrollTop + box.clientHeight >= box.scrollHeight - 8)}></textarea>
</Dialog>

<style>
  textarea {
    height: min(24rem, 60vh);
    padding: var(--space-2);
    font: var(--text-s) / 1.6 var(--font-mono);
    resize: none;
  }
</style>
