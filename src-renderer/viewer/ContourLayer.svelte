<script lang="ts">
  import type { Surface } from '../../src-solver/results/surface';
  import { preferences } from '../ui/preferences.svelte';
  import type { Bands } from './bands';
  import type { Camera } from './camera.svelte';
  import { Scene } from './scene';

  interface Props {
    camera: Camera;
    surface: Surface;
    /** The surface's points where they are to be drawn, and a value for each in the bands' units. */
    points: Float32Array;
    values: Float32Array;
    bands: Bands;
    showMesh: boolean;
  }

  const { camera, surface, points, values, bands, showMesh }: Props = $props();

  function draw(container: HTMLElement): () => void {
    const scene = new Scene(container);
    $effect(() => scene.setSurface(surface));
    $effect(() => scene.setPoints(points));
    $effect(() => scene.setContours(values, bands));
    $effect(() => scene.showMesh(showMesh));
    $effect(() => scene.setPalette(preferences.palette));
    $effect(() => scene.setCamera(camera));
    return () => scene.dispose();
  }
</script>

<div {@attach draw}></div>
