<script lang="ts">
  import Grid from '@lucide/svelte/icons/grid-3x3';
  import Magnet from '@lucide/svelte/icons/magnet';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Button from '../../ui/Button.svelte';
  import type { Sketcher } from './sketcher.svelte';

  /** `onused` hands the keyboard back to the drawing. */
  const { sketcher, onused }: { sketcher: Sketcher; onused: () => void } = $props();
</script>

<div role="group" aria-label="Drawing tools">
  {#each sketcher.tools as tool (tool.key)}
    <Button
      variant="ghost"
      icon={tool.icon}
      label={tool.label}
      title="{tool.label} ({tool.key})"
      aria-keyshortcuts={tool.key}
      aria-pressed={sketcher.tool === tool}
      onclick={() => {
        sketcher.use(tool);
        onused();
      }}
    />
  {/each}
  {#if sketcher.drafting.shapes.length}<span></span>{/if}
  {#each sketcher.drafting.shapes as shape (shape.key)}
    <Button
      variant="ghost"
      icon={shape.icon}
      label={shape.label}
      title="Draw as a {shape.label.toLowerCase()} ({shape.key})"
      aria-keyshortcuts={shape.key}
      aria-pressed={sketcher.tools === shape.tools}
      onclick={() => {
        sketcher.useShape(shape);
        onused();
      }}
    />
  {/each}
  <span></span>
  <Button
    variant="ghost"
    icon={Trash}
    label="Delete the selection"
    disabled={!sketcher.selected}
    onclick={() => {
      sketcher.remove();
      onused();
    }}
  />
  <div class="toggles">
    <Button
      variant="ghost"
      icon={Magnet}
      title="Snap to corners, edges and the grid (G). Hold Shift to suspend it"
      aria-pressed={sketcher.snaps}
      onclick={() => (sketcher.snaps = !sketcher.snaps)}
    >
      Snap
    </Button>
    <Button
      variant="ghost"
      icon={Grid}
      title="Preview the mesh (M)"
      aria-pressed={sketcher.showsMesh}
      onclick={() => (sketcher.showsMesh = !sketcher.showsMesh)}
    >
      Mesh
    </Button>
  </div>
</div>

<style>
  div {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px;
  }
  span {
    height: 1.25rem;
    margin: 0 var(--space-1);
    border-left: 1px solid var(--border);
  }
  .toggles {
    flex-wrap: nowrap;
    justify-content: end;
  }
</style>
