<script lang="ts">
  import { untrack } from 'svelte';
  import ContourLayer from '../viewer/ContourLayer.svelte';
  import Legend from '../viewer/Legend.svelte';
  import ProbeMarks from '../viewer/ProbeMarks.svelte';
  import Viewport from '../viewer/Viewport.svelte';
  import { Contours, type ContourSource } from './contours.svelte';

  const props: ContourSource = $props();
  const contours = new Contours(untrack(() => props));
  const { surface, display } = $derived(props);
  const { title, extent, points, values, bands, extremes, magnification, probes } = $derived(contours);
  const { camera, showMesh } = $derived(display);
</script>

<div class="field">
  <Viewport label="Contours of {title}" {camera} origin={surface.head.mesh.origin} {extent}>
    <ContourLayer {camera} {surface} {points} {values} {bands} {showMesh} />
    <ProbeMarks {camera} {probes} />
  </Viewport>
  <Legend {title} {bands} range={extremes} />
  <p class="muted">
    {#if magnification === 0}
      Undeformed
    {:else if magnification === 1}
      Deformation at true scale
    {:else}
      Deformation magnified × {magnification}
    {/if}
  </p>
</div>

<style>
  .field {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) auto;
  }
  p {
    position: absolute;
    top: var(--space-2);
    left: 56px;
    padding: 0 var(--space-1);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--text-s);
  }
</style>
