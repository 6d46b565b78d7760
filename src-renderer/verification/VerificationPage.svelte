<script lang="ts">
  import { onMount } from 'svelte';
  import { useApp } from '../shell/context';
  import Badge from '../ui/Badge.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import StudyView from './StudyView.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { studies } = useApp();

  onMount(() => {
    void studies.load();
    return () => void studies.cancel();
  });
</script>

<Dialog title="Verification" page {onclose}>
  <div class="page">
    <nav aria-label="Studies">
      <ul>
        {#each studies.list as { name, title, source, long } (name)}
          {@const outcome = studies.outcomes[name]}
          <li>
            <button
              class="plain-button"
              aria-current={name === studies.chosen?.name}
              onclick={() => (studies.chosenName = name)}
            >
              <strong>{title}</strong>
              <span class="line">
                <span class="muted truncate" title={source}>{source}</span>
                {#if studies.running?.name === name}
                  <Badge tone="info">Running</Badge>
                {:else if outcome?.holds}
                  <Badge tone="success">{outcome.quick ? 'Quick part holds' : 'Holds'}</Badge>
                {:else if outcome}
                  <Badge tone="danger">Fails</Badge>
                {:else if long}
                  <Badge tone="neutral">Long</Badge>
                {/if}
              </span>
            </button>
          </li>
        {:else}
          <li class="muted waiting">Reading the studies…</li>
        {/each}
      </ul>
    </nav>
    {#if studies.chosen}<StudyView study={studies.chosen} />{/if}
  </div>
</Dialog>

<style>
  .page {
    display: grid;
    grid-template: minmax(0, 1fr) / 19rem minmax(0, 1fr);
    gap: var(--space-4);
  }
  nav {
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  li:not(:first-child) {
    border-top: 1px solid var(--border);
  }
  button,
  .waiting {
    width: 100%;
    padding: var(--space-2) var(--space-3);
    outline-offset: -2px;
  }
  button:hover,
  [aria-current='true'] {
    background: var(--surface-sunken);
  }
  [aria-current='true'] {
    box-shadow: inset 3px 0 var(--accent);
  }
  strong {
    font-weight: 500;
  }
  .line {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-2);
    font-size: var(--text-s);
  }
</style>
