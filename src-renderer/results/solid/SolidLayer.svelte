<script lang="ts">
  import { preferences } from '../../ui/preferences.svelte';
  import { SolidScene } from '../../viewer/solid-scene';
  import type { SolidContours } from './solid-contours.svelte';

  const { contours }: { contours: SolidContours } = $props();
  const { view, orbit, mosaic, whole, drawn, drawnValues, banded, plain, plainColour, bands } =
    $derived(contours);
  const { isoLines, showMesh } = $derived(contours.source.display);
  let current: SolidScene | undefined;

  export function copyTo(picture: CanvasRenderingContext2D, density: number): void {
    current?.copyTo(picture, orbit.camera, density);
  }

  $effect.pre(() => {
    orbit.box = contours.focus;
  });

  function draw(container: HTMLElement): () => void {
    const scene = (current = new SolidScene(container));
    $effect(() => scene.setTriangles(banded));
    $effect(() => scene.setGround(drawn, drawnValues));
    $effect(() => scene.setPlain(drawn, plain, plainColour, view.mode === 'iso'));
    $effect(() =>
      scene.setLines('undeformed', whole.points, contours.framed ? contours.wholeOutlines : null),
    );
    $effect(() => scene.setLines('mesh', drawn, showMesh ? mosaic.meshEdges : null));
    $effect(() => scene.setLines('outlines', drawn, contours.outlines));
    $effect(() => scene.setShading({ bands, isoLines, view: view.shaded ? orbit.axes : undefined }));
    $effect(() => scene.setPalette(preferences.palette));
    $effect(() => scene.setView(orbit));
    return () => scene.dispose();
  }
</script>

<div {@attach draw}></div>
