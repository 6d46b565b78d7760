<script lang="ts">
  import Dialog from '../ui/Dialog.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import { useApp } from './context';

  const { onclose }: { onclose: () => void } = $props();
  const { api } = useApp();
</script>

<Dialog title="About Oedo" {onclose}>
  <p>Settlement and consolidation of soft ground, by Biot’s theory and finite elements.</p>
  {#await toasts.attempt(() => api.about()) then about}
    {#if about}<p class="muted">Version {about.version}</p>{/if}
  {/await}
</Dialog>
