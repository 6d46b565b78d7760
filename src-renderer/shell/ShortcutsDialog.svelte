<script lang="ts">
  import Dialog from '../ui/Dialog.svelte';
  import Facts from '../ui/Facts.svelte';
  import { COMMAND_NAMES, COMMANDS, shortcutsOf } from './commands';

  const { onclose }: { onclose: () => void } = $props();
  const facts = COMMAND_NAMES.filter((name) => COMMANDS[name].keys).map((name) => ({
    label: COMMANDS[name].label.replace('…', ''),
    value: shortcutsOf(name).join(' or '),
  }));
</script>

<Dialog title="Keyboard shortcuts" {onclose}><Facts {facts} /></Dialog>
