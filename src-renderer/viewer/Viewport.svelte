<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';
  import type { Camera } from './camera.svelte';
  import { navigate, ZOOM_STEP } from './navigation';
  import type { Orbit } from './orbit.svelte';
  import Rulers from './Rulers.svelte';

  interface Props {
    label: string;
    camera: Camera;
    /** The model's corner in its own coordinates, and its width and height, m. Without the first, no rulers. */
    origin: number[] | null;
    extent: number[];
    /** Makes it a view that can be turned. */
    orbit?: Orbit;
    /** Layers, each of which fills the viewport. */
    children: Snippet;
  }

  const { label, camera, origin, extent, orbit, children }: Props = $props();
  const focusable = { tabindex: 0, role: 'application' };

  const arrows = $derived(
    orbit ? 'Arrow keys orbit, W, A, S and D pan, 1 to 4 give standard views' : 'Arrow keys pan',
  );
  let width = $state(0);
  let height = $state(0);

  $effect.pre(() => {
    Object.assign(camera, { extent, width, height });
  });
</script>

<div class="viewport">
  <div
    class="layers"
    aria-label="{label}. {arrows}, plus and minus zoom, F fits."
    {...focusable}
    bind:clientWidth={width}
    bind:clientHeight={height}
    {@attach (element) => navigate(element, camera, orbit)}
  >
    {@render children()}
    {#if origin}<Rulers {camera} {origin} />{/if}
  </div>
  <div class="buttons">
    <Button variant="ghost" icon={Plus} label="Zoom in" onclick={() => camera.zoom(ZOOM_STEP)} />
    <Button variant="ghost" icon={Minus} label="Zoom out" onclick={() => camera.zoom(1 / ZOOM_STEP)} />
    <Button variant="ghost" icon={Maximize} label="Fit to view" onclick={() => camera.fit()} />
  </div>
</div>

<style>
  .viewport {
    position: relative;
    min-width: 0;
    height: 100%;
    overflow: hidden;
  }
  .layers,
  .layers > :global(*) {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .layers {
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  .layers:focus-visible::after {
    position: absolute;
    inset: 0;
    border: 2px solid var(--accent);
    content: '';
    pointer-events: none;
  }
  .buttons {
    position: absolute;
    top: var(--space-2);
    right: var(--space-2);
    display: grid;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text-muted);
  }
</style>
