<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import Search from '@lucide/svelte/icons/search';
  import { onMount } from 'svelte';
  import type { RecentProject } from '../../src-main/api';
  import { useApp } from '../shell/context';
  import EmptyState from '../ui/EmptyState.svelte';
  import { questions } from '../ui/questions.svelte';
  import TextField from '../ui/TextField.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import RecentRow from './RecentRow.svelte';
  import { matchesSearch } from './search';

  const { api } = useApp();
  let recent = $state.raw<RecentProject[] | null>(null);
  let search = $state('');

  async function load(): Promise<void> {
    recent = (await toasts.attempt(() => api.listRecent())) ?? [];
  }

  async function remove({ path, name, untitled }: RecentProject): Promise<void> {
    if (untitled) {
      const answer = await questions.ask({
        title: `Delete “${name}”?`,
        text: 'This draft has no file of its own, so removing it deletes it and its runs.',
        answers: [{ value: 'delete', label: 'Delete', variant: 'danger' }],
      });
      if (!answer) return;
    }
    await toasts.attempt(() => api.removeRecent(path));
    await load();
  }

  onMount(load);
</script>

{#if recent?.length}
  <TextField
    label="Search recent projects"
    hideLabel
    type="search"
    placeholder="Search by name, job number or client"
    bind:value={search}
  />
  <ul>
    {#each recent.filter((project) => matchesSearch(project, search)) as project (project.path)}
      <RecentRow {project} onremove={() => remove(project)} />
    {:else}
      <li><EmptyState icon={Search} title="No project matches" /></li>
    {/each}
  </ul>
{:else if recent}
  <div>
    <EmptyState
      icon={Clock}
      title="No projects yet"
      text="Whatever you work on is kept, and listed here. Drop a file on this window to open it."
    />
  </div>
{/if}

<style>
  ul,
  div {
    border: 1px solid var(--border);
    border-radius: var(--radius-l);
    background: var(--surface);
  }
  ul {
    max-height: 65vh;
    margin-top: var(--space-2);
    overflow-y: auto;
  }
</style>
