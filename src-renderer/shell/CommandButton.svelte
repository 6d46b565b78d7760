<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Button from '../ui/Button.svelte';
  import { isEnabled, perform, shortcutsOf, type CommandName } from './commands';
  import { useApp } from './context';

  const { command, ...rest }: { command: CommandName } & ComponentProps<typeof Button> = $props();
  const app = useApp();
  const title = $derived([rest.label, shortcutsOf(command).at(0)].filter(Boolean).join(' · '));
</script>

<Button {title} disabled={!isEnabled(command, app)} onclick={() => perform(command, app)} {...rest} />
