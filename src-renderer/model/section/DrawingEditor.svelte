<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { on } from 'svelte/events';
  import type { Point } from '../../../src-solver/model/section-types';
  import { useApp } from '../../shell/context';
  import Panel from '../../ui/Panel.svelte';
  import Viewport from '../../viewer/Viewport.svelte';
  import { isOff } from '../stages/view';
  import Grid from './Grid.svelte';
  import InlineEditor from './InlineEditor.svelte';
  import type { Item } from './items';
  import { pressKey } from './keys';
  import type { Label } from './labels';
  import Labels from './Labels.svelte';
  import { anchorOf } from './marks';
  import { describeSize, MeshPreviewState } from './mesh-preview.svelte';
  import MeshLayer from './MeshLayer.svelte';
  import Overlay from './Overlay.svelte';
  import { followPointer, isMovable } from './pointer';
  import ProblemMarks from './ProblemMarks.svelte';
  import type { Sketcher } from './sketcher.svelte';
  import StatusBar from './StatusBar.svelte';
  import Toolbar from './Toolbar.svelte';
  import { SELECT } from './tools';

  interface Props {
    title: string;
    sketcher: Sketcher;
    labels: Label[];
    /** Gives the size of a run even while the mesh is hidden. */
    predicts?: boolean;
    /** SVG that goes under the mesh, and over it. */
    ground: Snippet;
    symbols: Snippet;
    /** Shown while there is no ground. It is given the way to hand the keyboard to the drawing. */
    invitation: Snippet<[() => void]>;
    below?: Snippet;
  }

  /** The view waits for typing to pause this long before it follows the ground. */
  const REVIEW_PAUSE_MS = 900;

  const { title, sketcher, labels, predicts = false, ground, symbols, invitation, below }: Props = $props();
  const { project, editor, view } = $derived(sketcher);
  const mesh = new MeshPreviewState(useApp().api);
  let stage: HTMLElement;
  let statusBar: StatusBar;

  const isSized = $derived(sketcher.showsMesh || (predicts && !project.checked.errors.length));
  const cursor = $derived.by(() => {
    if (sketcher.tool !== SELECT) return 'crosshair';
    return sketcher.preview || (sketcher.hover && isMovable(sketcher, sketcher.hover)) ? 'move' : 'default';
  });
  const meshNote = $derived.by(() => {
    if (project.checked.errors.length) return 'The mesh appears once the errors are put right';
    if (mesh.busy || !mesh.preview) return mesh.failure || 'Meshing…';
    return describeSize(mesh.preview);
  });

  $effect(() => mesh.request(isSized && !project.checked.errors.length ? project.model : null));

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

<Panel {title} hideTitle>
  {#snippet tools()}<Toolbar {sketcher} onused={focusDrawing} />{/snippet}
  <div class="sheets">
    <div
      class="stage"
      bind:this={stage}
      {@attach (element) => on(element, 'keydown', onKey, { capture: true })}
    >
      <Viewport label="{title} of the model. Page Down selects the next item" camera={view} {...view.frame}>
        <svg aria-hidden="true">
          <Grid {view} />
          {@render ground()}
        </svg>
        {#if mesh.preview && sketcher.showsMesh}
          <MeshLayer mesh={mesh.preview.head.mesh} {view} stale={mesh.busy || sketcher.preview !== null} />
        {/if}
        <svg
          aria-hidden="true"
          style:cursor
          {@attach (element: SVGSVGElement) => followPointer(element, sketcher)}
        >
          <g pointer-events="none">
            {@render symbols()}
            <Overlay {sketcher} />
          </g>
        </svg>
        <Labels {sketcher} labels={labels.filter(({ item }) => !isOff(sketcher.stage, item))} />
        <ProblemMarks {sketcher} isCrowded={below !== undefined} />
      </Viewport>
      <div class="notes">
        {#if isSized}<p class="numeric" role="status">{meshNote}</p>{/if}
        {#if sketcher.stage}<p>{sketcher.stage.title}</p>{/if}
      </div>
      {#if !sketcher.stored.box && sketcher.tool === SELECT}
        <div class="invitation">{@render invitation(focusDrawing)}</div>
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
    {@render below?.()}
  </div>
  {#snippet footer()}<StatusBar bind:this={statusBar} {sketcher} ondone={focusDrawing} />{/snippet}
</Panel>

<style>
  .sheets {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  }
  .stage {
    position: relative;
  }
  .invitation {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  .notes {
    position: absolute;
    top: var(--space-2);
    left: 56px;
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    max-width: calc(100% - 104px);
    pointer-events: none;
  }
  p {
    padding: 2px var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--text-s);
  }
</style>
