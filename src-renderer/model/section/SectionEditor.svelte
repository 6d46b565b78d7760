<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import { untrack } from 'svelte';
  import { on } from 'svelte/events';
  import type { Point } from '../../../src-solver/model/section-types';
  import { useApp, useWorkspace } from '../../shell/context';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Panel from '../../ui/Panel.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import Viewport from '../../viewer/Viewport.svelte';
  import StageLayer from '../stages/StageLayer.svelte';
  import { isOff } from '../stages/view';
  import Grid from './Grid.svelte';
  import Ground from './Ground.svelte';
  import InlineEditor from './InlineEditor.svelte';
  import type { Item } from './items';
  import { pressKey } from './keys';
  import { placeLabels, type Sheet } from './labels';
  import Labels from './Labels.svelte';
  import Loads from './Loads.svelte';
  import { anchorOf, badgeBox } from './marks';
  import { MeshPreviewState } from './mesh-preview.svelte';
  import MeshLayer from './MeshLayer.svelte';
  import Overlay from './Overlay.svelte';
  import { followPointer, isMovable } from './pointer';
  import ProblemMarks from './ProblemMarks.svelte';
  import { Sketcher } from './sketcher.svelte';
  import StatusBar from './StatusBar.svelte';
  import Symbols from './Symbols.svelte';
  import Toolbar from './Toolbar.svelte';
  import { POLYGON, RECTANGLE, SELECT } from './tools';

  /** The view waits for typing to pause this long before it follows the ground. */
  const REVIEW_PAUSE_MS = 900;
  const LABEL_SIZE_REM = 0.6875;

  const { project, editor } = useWorkspace();
  const sketcher = new Sketcher(project, editor);
  const mesh = new MeshPreviewState(useApp().api);
  const { view } = sketcher;
  let stage: HTMLElement;
  let statusBar: StatusBar;

  const sheet: Sheet = $derived({
    sketch: sketcher.shown,
    blocks: sketcher.blocks,
    project: view.project,
    units: preferences.quantities,
    view: view.pixels,
    fontSize: LABEL_SIZE_REM * parseFloat(getComputedStyle(document.documentElement).fontSize),
  });
  const labels = $derived(
    placeLabels(
      sheet,
      sketcher.marks.map(({ at }) => badgeBox(view.project(at))),
    ).filter(({ item }) => !isOff(sketcher.stage, item)),
  );
  const cursor = $derived.by(() => {
    if (sketcher.tool !== SELECT) return 'crosshair';
    return sketcher.preview || (sketcher.hover && isMovable(sketcher, sketcher.hover)) ? 'move' : 'default';
  });
  const meshNote = $derived.by(() => {
    if (project.checked.errors.length) return 'The mesh appears once the errors are put right';
    if (mesh.busy || !mesh.preview) return mesh.failure || 'Meshing…';
    const counts = [mesh.preview.head.mesh.cellRegion.length, mesh.preview.unknowns];
    const [cells, unknowns] = counts.map((count) => count.toLocaleString('en').replaceAll(',', '\u202f'));
    return `${cells} cells, ${unknowns} unknowns`;
  });

  $effect(() => mesh.request(sketcher.showsMesh && !project.checked.errors.length ? project.model : null));

  $effect(() => {
    if (!sketcher.stored.box) return;
    const timer = setTimeout(() => sketcher.preview ?? view.review(), view.isBlank ? 0 : REVIEW_PAUSE_MS);
    return () => clearTimeout(timer);
  });

  function focusDrawing(): void {
    if (!sketcher.editing) stage.querySelector<HTMLElement>('[role=application]')?.focus();
  }

  /** Found once, so that the editor stays put while its label changes. */
  function editorPlace(item: Item): Point {
    const box = labels.find((label) => sketcher.isSelected(label.item))?.box;
    return box ? [(box[0] + box[2]) / 2, box[1]] : view.project(anchorOf(sketcher.stored, item) ?? [0, 0]);
  }

  /** Heard before the viewport, which pans on arrow keys that have no other use. */
  function onKey(event: KeyboardEvent): void {
    const isOnDrawing = event.target instanceof Element && event.target.closest('[role=application]');
    if (!isOnDrawing || event.ctrlKey || event.metaKey) return;
    if (sketcher.takesPoints && /^[-\d.@(]$/.test(event.key)) {
      event.stopPropagation();
      statusBar.startTyping();
    } else if (!event.altKey && pressKey(sketcher, event)) event.preventDefault();
  }
</script>

<Panel title="Section" hideTitle>
  {#snippet tools()}<Toolbar {sketcher} onused={focusDrawing} />{/snippet}
  <div
    class="stage"
    bind:this={stage}
    {@attach (element) => on(element, 'keydown', onKey, { capture: true })}
  >
    <Viewport label="Section of the model. Page Down selects the next item" camera={view} {...view.frame}>
      <svg aria-hidden="true">
        <Grid {view} />
        <Ground sketch={sketcher.shown} project={view.project} />
        {#if sketcher.stage}<StageLayer
            sketch={sketcher.shown}
            project={view.project}
            stage={sketcher.stage}
          />{/if}
      </svg>
      {#if mesh.preview}
        <MeshLayer mesh={mesh.preview.head.mesh} {view} stale={mesh.busy || sketcher.preview !== null} />
      {/if}
      <svg
        aria-hidden="true"
        style:cursor
        {@attach (element: SVGSVGElement) => followPointer(element, sketcher)}
      >
        <g pointer-events="none">
          <Loads
            blocks={sketcher.blocks}
            project={view.project}
            isSelected={(item) => sketcher.isSelected(item)}
            isOff={(item) => isOff(sketcher.stage, item)}
          />
          <Symbols {sheet} scale={view.scale} isOff={(item) => isOff(sketcher.stage, item)} />
          <Overlay {sketcher} />
        </g>
      </svg>
      <Labels {sketcher} {labels} />
      <ProblemMarks {sketcher} />
    </Viewport>
    {#if sketcher.showsMesh}<p class="mesh-note numeric" role="status">
        {meshNote}
      </p>{:else if sketcher.stage}<p class="mesh-note">{sketcher.stage.title}</p>{/if}
    {#if !sketcher.stored.box && sketcher.tool === SELECT}
      <div class="invitation">
        <EmptyState
          icon={Layers}
          title="Start with the ground"
          text="Type or paste the layers into the soil profile, or draw them here."
        >
          <div class="starts">
            {#each [RECTANGLE, POLYGON] as tool (tool.key)}
              <Button
                icon={tool.icon}
                onclick={() => {
                  sketcher.use(tool);
                  focusDrawing();
                }}
              >
                Draw a {tool.label.toLowerCase()}
              </Button>
            {/each}
          </div>
        </EmptyState>
      </div>
    {/if}
    {#if sketcher.editing}
      {#key editor.selection}
        <InlineEditor
          {sketcher}
          item={sketcher.editing}
          at={untrack(() => editorPlace(sketcher.editing!))}
          ondone={() => {
            sketcher.edit(false);
            focusDrawing();
          }}
        />
      {/key}
    {/if}
  </div>
  {#snippet footer()}<StatusBar bind:this={statusBar} {sketcher} ondone={focusDrawing} />{/snippet}
</Panel>

<style>
  .stage,
  .invitation {
    position: absolute;
    inset: 0;
  }
  .invitation {
    pointer-events: none;
  }
  .starts {
    display: flex;
    gap: var(--space-2);
    pointer-events: auto;
  }
  .mesh-note {
    position: absolute;
    top: var(--space-2);
    left: 56px;
    max-width: 75%;
    padding: 2px var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--text-s);
    pointer-events: none;
  }
</style>
