<script lang="ts">
  import { preferences } from '../ui/preferences.svelte';
  import type { Bands } from '../../src-solver/figures/contours/bands';
  import type { Camera } from './camera.svelte';
  import type { Fill, Shape } from '../../src-solver/figures/contours/deformation';
  import { Scene } from './scene';

  interface Props {
    camera: Camera;
    shape: Shape;
    /** In the bands' units. */
    fill: Fill;
    bands: Bands;
    isoLines: boolean;
    showMesh: boolean;
    showUndeformed: boolean;
  }

  const { camera, shape, fill, bands, isoLines, showMesh, showUndeformed }: Props = $props();
  const { points, triangles, values } = $derived(fill);
  const { outlines, meshEdges, absentOutlines, original, drawn } = $derived(shape);
  let current: Scene | undefined;

  export function copyTo(picture: CanvasRenderingContext2D, density: number): void {
    current?.copyTo(picture, camera, density);
  }

  function draw(container: HTMLElement): () => void {
    const scene = (current = new Scene(container));
    $effect(() => scene.setTriangles(triangles));
    $effect(() => scene.setLines('absent', original, absentOutlines.length ? absentOutlines : null));
    $effect(() => scene.setLines('undeformed', original, showUndeformed ? outlines : null));
    $effect(() => scene.setLines('mesh', drawn, showMesh ? meshEdges : null));
    $effect(() => scene.setLines('outlines', drawn, outlines));
    $effect(() => scene.setShading({ bands, isoLines }));
    $effect(() => scene.setGround(points, values));
    $effect(() => scene.setPalette(preferences.palette));
    $effect(() => scene.setCamera(camera));
    return () => scene.dispose();
  }
</script>

<div {@attach draw}></div>
