<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';
  import { toasts } from './toasts.svelte';
</script>

<div class="toasts">
  {#each toasts.list as toast (toast.id)}
    <div class="toast">
      <Notice tone={toast.tone}>
        {toast.text}
        {#snippet action()}
          <Button variant="ghost" icon={X} label="Dismiss" onclick={() => toasts.dismiss(toast.id)} />
        {/snippet}
      </Notice>
    </div>
  {/each}
</div>

<style>
  .toasts {
    position: fixed;
    right: var(--space-4);
    bottom: var(--space-4);
    z-index: 10;
    display: grid;
    gap: var(--space-2);
    width: 26rem;
  }
  .toast {
    max-height: 40vh;
    overflow-y: auto;
    border-radius: var(--radius);
    box-shadow: var(--shadow);
    white-space: pre-line;
  }
</style>
