<script lang="ts">
  const { id, error, warning }: { id?: string; error?: string; warning?: string } = $props();
</script>

{#if error || warning}<p {id} class:error aria-live="polite">{error || warning}</p>{/if}

<style>
  p {
    color: var(--warning);
    font-size: var(--text-s);
    overflow-wrap: anywhere;
  }
  .error {
    color: var(--danger);
  }
</style>
