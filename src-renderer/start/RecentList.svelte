<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import { useApp } from '../shell/context';
  import EmptyState from '../ui/EmptyState.svelte';
  import { formatDate } from '../ui/format';
  import { preferences } from '../ui/preferences.svelte';
  import { toasts } from '../ui/toasts.svelte';

  const app = useApp();
</script>

{#await toasts.attempt(() => app.api.listRecent()) then recent}
  <ul>
    {#each recent ?? [] as { path, name, untitled, missing, usedAt, finalSettlement } (path)}
      <li>
        <button class="plain-button" onclick={() => app.open(path)}>
          <strong class="truncate">{name}</strong>
          <span class="muted truncate">
            {#if missing}No longer at {path}{:else if untitled}Not yet saved to a file{:else}{path}{/if}
          </span>
          <span class="muted">
            {formatDate(usedAt)}
            {#if finalSettlement !== null}
              · settles {preferences.quantities.text(finalSettlement, 'displacement')}
            {/if}
          </span>
        </button>
      </li>
    {:else}
      <li>
        <EmptyState
          icon={Clock}
          title="No projects yet"
          text="Whatever you work on is kept, and listed here."
        />
      </li>
    {/each}
  </ul>
{/await}

<style>
  ul {
    max-height: 65vh;
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius-l);
    background: var(--surface);
  }
  li + li {
    border-top: 1px solid var(--border);
  }
  button {
    display: grid;
    width: 100%;
    padding: var(--space-3);
    outline-offset: -3px;
  }
  button:hover {
    background: var(--hover);
  }
  strong {
    font-weight: 600;
  }
  span {
    font-size: var(--text-s);
  }
</style>
