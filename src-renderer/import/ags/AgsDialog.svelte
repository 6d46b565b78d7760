<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { namesOf } from '../../../src-solver/tables/ags/placing';
  import { formatCount } from '../../../src-solver/model/wording';
  import { CODE_PAGES } from '../../../src-solver/tables/types';
  import { useApp } from '../../shell/context';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Select from '../../ui/Select.svelte';
  import { toasts } from '../../ui/toasts.svelte';
  import { AgsImport } from './ags-import.svelte';
  import AgsPreview from './AgsPreview.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const app = useApp();
  const { api, workspace } = app;
  const TITLE = 'Import AGS';
  const ENCODINGS = Object.entries(CODE_PAGES).map(([value, label]) => ({ value, label }));

  let file: { name: string; content: Uint8Array } | null = null;
  let job = $state.raw<AgsImport | null>(null);
  let failure = $state<string | null>(null);
  let busy = $state(false);
  const wanting = $derived(job?.soils.filter(({ missing }) => missing.length > 0) ?? []);

  const counted = (count: number, one: string, many = `${one}s`): string =>
    `${formatCount(count)} ${count === 1 ? one : many}`;

  /** With an encoding, the same file is read again. */
  async function read(encoding?: string): Promise<void> {
    try {
      const chosen = encoding
        ? file
        : await api.chooseFile(TITLE, [{ name: 'AGS files', extensions: ['ags', 'txt', 'csv'] }]);
      if (!chosen) return;
      [file, busy] = [chosen, true];
      const site = await api.readAgs(chosen.name, chosen.content, encoding);
      [job, failure] = [new AgsImport(site, workspace?.project.model ?? null), null];
    } catch (error) {
      [job, failure] = [null, error instanceof Error ? error.message : String(error)];
    } finally {
      busy = false;
    }
  }

  async function accept(ready: AgsImport): Promise<void> {
    const model = ready.model();
    const done = `Imported ${counted(ready.plan.boreholes.length, 'borehole')} and ${counted(ready.soils.length, 'soil')}.`;
    busy = true;
    if (workspace) {
      workspace.project.setModel(model, Symbol());
      workspace.tab = 'model';
      onclose();
    } else if (await toasts.attempt(() => api.newProject(model))) {
      const { id: jobNumber, client } = ready.site.project;
      await toasts.attempt(async () => app.workspace?.project.updateDetails({ jobNumber, client }));
    } else {
      busy = false;
      return;
    }
    toasts.show(done, 'success');
  }
</script>

<Dialog title={TITLE} wide size={job ? { width: 72, height: 56 } : null} {onclose}>
  <div class="source">
    <Button icon={FolderOpen} disabled={busy} data-autofocus onclick={() => read()}>Choose a file…</Button>
    {#if job}
      {@const { site } = job}
      <p>
        <strong>{site.fileName}</strong>
        <span class="muted">
          AGS{site.edition}{site.project.name && `, ${site.project.name}`}: {counted(
            site.holes.length,
            'hole',
          )},
          {counted(site.groups.GEOL ?? 0, 'stratum', 'strata')}, {counted(
            site.tests.length,
            'oedometer test',
          )}
        </span>
      </p>
      {#if site.encoding in CODE_PAGES}
        <Select
          label="Alphabet (check the names)"
          value={site.encoding}
          choices={ENCODINGS}
          onchange={read}
        />
      {/if}
    {:else}
      <p class="muted">
        Holes and strata become boreholes, and oedometer tests suggest mv and cv. Nothing changes until you
        press Import.
      </p>
    {/if}
  </div>
  {#if failure}<Notice tone="danger">{failure}</Notice>{/if}
  {#if job?.effects.length}<Notice>{job.effects.join(' ')}</Notice>{/if}
  {#key job}
    {#if job}<AgsPreview {job} />{/if}
  {/key}
  {#snippet actions()}
    {#if wanting.length > 0}
      <p class="wanting" role="status">
        The model will not run until you give values to {namesOf(wanting)}.
      </p>
    {/if}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" disabled={!job?.isReady || busy} onclick={() => job && accept(job)}>
      Import
    </Button>
  {/snippet}
</Dialog>

<style>
  .source {
    display: flex;
    align-items: center;
    gap: var(--space-3);
  }
  .source p {
    flex: 1;
  }
  .wanting {
    flex: 1;
    align-self: center;
    color: var(--danger);
  }
</style>
