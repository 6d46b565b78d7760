<script lang="ts">
  import type { Flag } from '../../../src-solver/tables/ags/types';
  import { formatCount } from '../../../src-solver/model/wording';
  import Notice from '../../ui/Notice.svelte';
  import Table from '../../ui/Table.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import type { Column } from '../../ui/types';
  import type { AgsImport } from './ags-import.svelte';
  import HolesPage from './HolesPage.svelte';
  import LogsDrawing from './LogsDrawing.svelte';
  import SoilsPage from './SoilsPage.svelte';
  import StrataPage from './StrataPage.svelte';

  const { job }: { job: AgsImport } = $props();
  const { site, plan } = $derived(job);
  const MOST_FLAGS = 500;
  const FLAG_COLUMNS: Column<Flag>[] = [
    { heading: 'Line', text: ({ line }) => String(line) },
    { heading: 'Group', text: ({ group }) => group },
    { heading: 'What was found', text: ({ message }) => message },
  ];

  const warnings = $derived([
    ...plan.warnings,
    ...(site.flags.length > 0 ? ['The file has doubtful or impossible entries: see Flags.'] : []),
  ]);
  let page = $state('holes');
  const tabs = $derived([
    { value: 'holes', label: `Holes (${plan.logs.length} of ${formatCount(site.holes.length)})` },
    { value: 'strata', label: `Strata (${plan.kinds.length})` },
    { value: 'soils', label: `Soils (${plan.soils.length})` },
    { value: 'flags', label: `Flags (${formatCount(site.flags.length)})` },
  ]);
</script>

{#if plan.logs.length > 0}<LogsDrawing {plan} isSolid={job.choices.analysis === '3d'} />{/if}
{#if plan.obstacles.length > 0}<Notice tone="danger">{plan.obstacles.slice(0, 3).join(' ')}</Notice>{/if}
{#if warnings.length > 0}<Notice tone="warning">{warnings.join(' ')}</Notice>{/if}
<Tabs label="Parts of the import" {tabs} bind:value={page}>
  {#snippet children(shown)}
    <div class="page" class:editable={shown !== 'flags'}>
      {#if shown === 'holes'}<HolesPage {job} />
      {:else if shown === 'strata'}<StrataPage {job} />
      {:else if shown === 'soils'}<SoilsPage {job} />
      {:else}
        <Table
          label="Flags"
          columns={FLAG_COLUMNS}
          rows={site.flags.slice(0, MOST_FLAGS)}
          empty="Nothing doubtful was found in the holes, strata or tests."
        />
        {#if site.flags.length > MOST_FLAGS}<p class="muted">
            These are the first {MOST_FLAGS}. oedo import --json lists them all.
          </p>{/if}
      {/if}
    </div>
  {/snippet}
</Tabs>

<style>
  .page {
    display: grid;
    align-content: start;
    gap: var(--space-3);
    padding-top: var(--space-3);
    overflow-wrap: break-word;
  }
  .editable :global {
    .options {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: var(--space-3);
    }
    table {
      width: 100%;
      border-collapse: collapse;
    }
    :where(th, td) {
      padding: var(--space-1) var(--space-2);
      font-weight: 400;
      text-align: left;
    }
    :where(tbody th, tbody td) {
      border-top: 1px solid var(--border);
    }
    thead th {
      background: var(--surface-sunken);
      color: var(--text-muted);
      font-size: var(--text-s);
      font-weight: 600;
      white-space: nowrap;
    }
    .figure {
      text-align: right;
    }
    .entry {
      width: 9rem;
    }
  }
</style>
