<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Button from '../ui/Button.svelte';
  import { perform, shortcutOf, type CommandName } from './commands';
  import { useApp } from './context';

  const { command, ...rest }: { command: CommandName } & ComponentProps<typeof Button> = $props();
  const app = useApp();
</script>

<Button title={rest.label ?? shortcutOf(command)} onclick={() => perform(command, app)} {...rest} />
