<script lang="ts">
  import File from '@lucide/svelte/icons/file';
  import Folder from '@lucide/svelte/icons/folder';
  import type { FolderListing } from '../../src-main/api';

  interface Props {
    entries: FolderListing['entries'];
    chosen: string;
    onfolder: (path: string) => void;
    onfile: (name: string) => void;
    onaccept: () => void;
  }

  const { entries, chosen, onfolder, onfile, onaccept }: Props = $props();
</script>

<ul aria-label="Files and folders">
  {#each entries as { name, path, folder } (path)}
    {@const Glyph = folder ? Folder : File}
    <li>
      <button
        class="plain-button"
        aria-current={!folder && name === chosen}
        onclick={({ detail }) => detail < 2 && (folder ? onfolder(path) : onfile(name))}
        ondblclick={() => !folder && name === chosen && onaccept()}
      >
        <Glyph aria-hidden="true" color={folder ? 'var(--accent)' : 'var(--text-muted)'} />
        <span class="truncate">{name}</span>
      </button>
    </li>
  {:else}
    <li class="empty muted">No folders or files of this kind here.</li>
  {/each}
</ul>

<style>
  ul {
    height: min(18rem, 40vh);
    padding: var(--space-1);
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    padding: 0.3rem var(--space-2);
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
  }
  .empty {
    padding: var(--space-4);
    text-align: center;
  }
</style>
