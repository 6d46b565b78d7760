<script lang="ts">
  import { perform } from '../shell/commands';
  import { useApp, useWorkspace } from '../shell/context';
  import Badge from '../ui/Badge.svelte';
  import type { SaveStatus } from './autosave';

  const app = useApp();
  const { project } = useWorkspace();
  const STATUSES: Record<SaveStatus, string> = { saved: 'Saved', saving: 'Saving…', failed: 'Not saved' };
  const where = $derived(project.path ?? 'draft, with no file of its own yet');
</script>

<div>
  <h1>
    <button class="plain-button truncate" title="Job details" onclick={() => perform('details', app)}>
      {#if project.details.jobNumber}<span class="muted">{project.details.jobNumber}</span>{/if}
      {project.name}
    </button>
  </h1>
  <p class="muted truncate" title={where}>
    <span class={project.saveStatus}>{STATUSES[project.saveStatus]}</span> · {where}
  </p>
</div>
{#if project.readOnly}<Badge tone="warning">Read-only</Badge>{/if}

<style>
  div {
    min-width: 0;
    padding-left: var(--space-3);
    border-left: 1px solid var(--border);
    line-height: 1.3;
  }
  button {
    display: block;
    max-width: 100%;
  }
  button:hover {
    color: var(--accent);
  }
  p {
    font-size: var(--text-s);
  }
  .failed {
    color: var(--danger);
    font-weight: 600;
  }
</style>
