<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { DRAWING_UNITS, UNIT_SYMBOLS, type DrawingUnit } from '../../../src-solver/model/cad/types';
  import { readGmsh } from '../../../src-solver/model/gmsh/read';
  import { EMPTY_MODEL, MeshImporter, type GroupUses } from '../../../src-solver/model/gmsh/to-model';
  import { groupKey, type GmshMesh, type Group } from '../../../src-solver/model/gmsh/types';
  import { InputError } from '../../../src-solver/model/problems';
  import { formatCount } from '../../../src-solver/model/wording';
  import { colourOf } from '../../model/section/sketch';
  import { useApp } from '../../shell/context';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import Select from '../../ui/Select.svelte';
  import { toasts } from '../../ui/toasts.svelte';
  import GroupTables from './GroupTables.svelte';
  import { paint, tilesOf } from './paint';

  const { onclose }: { onclose: () => void } = $props();
  const TITLE = 'Import a Gmsh mesh';
  const FILTERS = [{ name: 'Gmsh meshes', extensions: ['msh'] }];
  const UNITS = UNIT_SYMBOLS.map((value) => ({ value, label: DRAWING_UNITS[value].name }));
  const MOST_LISTED = 5;
  const NO_SOIL = '#c8c8c8';
  const app = useApp();
  const project = app.workspace?.project;

  let mesh = $state.raw<GmshMesh | null>(null);
  let failure = $state<string | null>(null);
  let unit = $state<DrawingUnit>('m');
  let uses = $state.raw<GroupUses>({});
  let marked = $state.raw<Group | null>(null);
  let canvas = $state<HTMLCanvasElement>();

  const base = $derived(project?.model ?? { ...EMPTY_MODEL, title: mesh?.name.replace(/\.msh$/i, '') });
  const importer = $derived(attempt(() => mesh && new MeshImporter(mesh, unit)));
  const outcome = $derived(attempt(() => importer.value?.into(base, uses)));
  const obstacle = $derived(failure ?? importer.refusal ?? outcome.refusal);
  const tiles = $derived(mesh ? tilesOf(mesh) : []);
  const colours = $derived(
    mesh?.groups.map(
      (group) => colourOf(outcome.value?.model, uses[groupKey(group)]?.soil ?? group.name) ?? NO_SOIL,
    ) ?? [],
  );
  const size = $derived(
    importer.value?.ranges
      .map(([low, high]) => preferences.quantities.text(high - low, 'length'))
      .join(' × '),
  );

  $effect(() => {
    if (canvas && mesh) paint(canvas, mesh, tiles, colours, marked);
  });

  function attempt<T>(action: () => T): { value?: T; refusal?: string } {
    try {
      return { value: action() };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [{ message }] = error.problems;
      return { refusal: message.replace(/^the /, 'The ').replace(/\.?$/, '.') };
    }
  }

  async function choose(): Promise<void> {
    try {
      const file = await app.api.chooseFile(TITLE, FILTERS);
      if (file) [mesh, failure, uses, marked] = [readGmsh(file.name, file.content), null, {}, null];
    } catch (error) {
      [mesh, failure] = [null, error instanceof Error ? error.message : String(error)];
    }
  }

  function accept(): void {
    if (!outcome.value) return;
    const { model } = outcome.value;
    if (project) {
      project.setModel(model, Symbol());
      toasts.show('Imported the mesh.', 'success');
    } else void app.leave(() => app.api.newProject(model));
    onclose();
  }
</script>

{#snippet list(lines: string[])}
  <ul>
    {#each lines as line, i (i)}<li>{line}</li>{/each}
  </ul>
{/snippet}

<Dialog title={TITLE} size={mesh ? { width: 66 } : null} {onclose}>
  <div class="source">
    <Button icon={FolderOpen} onclick={choose}>Choose a file…</Button>
    <span class="name truncate" class:muted={!mesh}>{mesh?.name ?? 'MSH 2.2 or 4.1, in 2D or 3D'}</span>
    {#if mesh}<Select label="Drawn in" bind:value={unit} choices={UNITS} />{/if}
  </div>
  {#if obstacle}<Notice tone="danger">{obstacle}</Notice>{/if}
  {#if mesh}
    <div class="columns">
      <div class="column">
        <canvas bind:this={canvas} width="1200" height="720"></canvas>
        <p class="muted">
          {formatCount(mesh.cellGroup.length)}
          {mesh.dimension === 2 ? 'triangles, with y' : 'tetrahedra, with z'} upward. {size}
        </p>
      </div>
      <div class="column">
        <GroupTables
          {mesh}
          {uses}
          {colours}
          soils={Object.keys(base.materials ?? {})}
          onchange={(changed) => (uses = changed)}
          onmark={(group) => (marked = group)}
        />
      </div>
    </div>
    {#if outcome.value}
      {@const { errors, notes } = outcome.value}
      {#if errors.length > 0}
        <Notice tone="danger" title="To put right, here or in the model afterwards">
          {@render list(errors.slice(0, MOST_LISTED))}
        </Notice>
      {/if}
      {#if mesh.notes.length + notes.length > 0}
        <Notice tone="warning">{@render list([...mesh.notes, ...notes])}</Notice>
      {/if}
    {/if}
  {/if}
  {#snippet actions()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" disabled={!outcome.value} onclick={accept}>Import</Button>
  {/snippet}
</Dialog>

<style>
  .source {
    display: flex;
    align-items: center;
    gap: var(--space-3);
  }
  .name {
    flex: 1;
    font-weight: 500;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: start;
    gap: var(--space-4);
  }
  .column {
    display: grid;
    gap: var(--space-2);
  }
  canvas {
    width: 100%;
    background: var(--surface-sunken);
  }
  ul {
    margin: 0;
    padding-left: var(--space-4);
  }
  p {
    margin: 0;
  }
</style>
