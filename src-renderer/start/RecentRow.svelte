<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import X from '@lucide/svelte/icons/x';
  import type { RecentProject } from '../../src-main/api';
  import { useApp } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import { formatDate } from '../../src-solver/figures/format';
  import { preferences } from '../ui/preferences.svelte';

  const { project, onremove }: { project: RecentProject; onremove: () => void } = $props();
  const { path, name, untitled, missing, usedAt, finalSettlement, thumbnail, details } = $derived(project);
  const job = $derived([details.jobNumber, details.client].filter(Boolean).join(' · '));
  const where = $derived(missing ? `No longer at ${path}` : untitled ? 'Draft' : path);
  const app = useApp();
</script>

<li>
  <button class="plain-button" title={where} onclick={() => app.open(path)}>
    <span class="picture muted">
      {#if thumbnail}<img src={thumbnail} alt="" />{:else}<Layers aria-hidden="true" />{/if}
    </span>
    <span class="words">
      <strong class="truncate">{name}</strong>
      {#if job}<span class="truncate">{job}</span>{/if}
      <span class="truncate">
        {finalSettlement === null
          ? 'No result yet'
          : `Settles ${preferences.quantities.text(finalSettlement, 'displacement')}`}
        <span class="muted">· {formatDate(usedAt)}</span>
      </span>
      <span class="muted truncate" class:missing>{where}</span>
    </span>
  </button>
  <Button variant="ghost" icon={X} label="Remove {name}" onclick={onremove} />
</li>

<style>
  li {
    display: flex;
    align-items: center;
    padding-right: var(--space-1);
  }
  li:not(:first-child) {
    border-top: 1px solid var(--border);
  }
  li:hover {
    background: var(--surface-sunken);
  }
  button {
    display: flex;
    flex: 1;
    align-items: center;
    gap: var(--space-3);
    min-width: 0;
    padding: var(--space-2);
    outline-offset: -3px;
  }
  .picture {
    display: grid;
    flex: none;
    place-items: center;
    width: 5.25rem;
    height: 3.5rem;
    border-radius: var(--radius);
    background: var(--page);
  }
  img {
    width: 100%;
  }
  .words {
    display: grid;
    font-size: var(--text-s);
  }
  strong {
    font-size: var(--text-m);
    font-weight: 600;
  }
  .missing {
    color: var(--warning);
  }
</style>
