<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import House from '@lucide/svelte/icons/house';
  import Play from '@lucide/svelte/icons/play';
  import Save from '@lucide/svelte/icons/save';
  import type { Snippet } from 'svelte';
  import CommandButton from '../shell/CommandButton.svelte';
  import { useWorkspace } from '../shell/context';
  import ThemeButton from '../shell/ThemeButton.svelte';
  import Badge from '../ui/Badge.svelte';

  const { children }: { children: Snippet } = $props();
  const { project } = useWorkspace();
</script>

<header>
  <div class="side">
    <CommandButton command="close" variant="ghost" icon={House} label="Start screen" />
    <div class="name">
      <h1 class="truncate" title={project.name}>{project.name}</h1>
      <p class="muted truncate" title={project.path}>{project.path ?? 'Not yet saved to a file'}</p>
    </div>
    {#if project.readOnly}<Badge tone="warning">Read-only</Badge>{/if}
  </div>
  {@render children()}
  <div class="side commands">
    <CommandButton command="open" variant="ghost" icon={FolderOpen}>Open</CommandButton>
    <CommandButton command="save" variant="ghost" icon={Save}>Save</CommandButton>
    <CommandButton command="save-as" variant="ghost">Save as</CommandButton>
    <ThemeButton />
    <CommandButton command="run" variant="primary" icon={Play}>Run</CommandButton>
  </div>
</header>

<style>
  header {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto minmax(max-content, 1fr);
    gap: var(--space-4);
    height: 3rem;
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .side {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  .commands {
    justify-content: flex-end;
    gap: var(--space-1);
  }
  .commands > :global(:last-child) {
    min-width: 6rem;
    margin-left: var(--space-2);
  }
  .name {
    min-width: 0;
    line-height: 1.3;
  }
  p {
    font-size: var(--text-s);
  }
</style>
