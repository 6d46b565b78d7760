<script lang="ts">
  import Moon from '@lucide/svelte/icons/moon';
  import Sun from '@lucide/svelte/icons/sun';
  import Button from '../ui/Button.svelte';
  import { preferences } from '../ui/preferences.svelte';

  const other = $derived(preferences.theme === 'dark' ? 'light' : 'dark');
</script>

<Button
  variant="ghost"
  icon={other === 'dark' ? Moon : Sun}
  label="Use the {other} theme"
  onclick={() => preferences.set({ theme: other })}
/>
