<script lang="ts">
  import { preferences } from '../ui/preferences.svelte';
  import type { Camera } from './camera.svelte';
  import { paintMarks, type Marks } from './marks';
  import { describePlasticPoints } from './plastic-marks';

  const { camera, marks }: { camera: Camera; marks: Marks } = $props();

  const spoken = $derived([
    ...(marks.plastic ? [describePlasticPoints(marks.plastic)] : []),
    ...(marks.breakdown ? ['The place of the breakdown is ringed'] : []),
    ...(marks.arrowKey ? [marks.arrowKey.text] : []),
    ...marks.notes,
  ]);

  function paint(canvas: HTMLCanvasElement): void {
    canvas.width = Math.round(camera.width * devicePixelRatio);
    canvas.height = Math.round(camera.height * devicePixelRatio);
    const pen = canvas.getContext('2d');
    if (!pen) return;
    pen.scale(devicePixelRatio, devicePixelRatio);
    paintMarks(pen, marks, preferences.palette, parseFloat(getComputedStyle(canvas).fontSize), camera.width);
  }
</script>

<canvas aria-hidden="true" {@attach paint}></canvas>
<p class="visually-hidden">{spoken.join('. ')}</p>

<style>
  canvas {
    font-size: 0.71875rem;
    pointer-events: none;
  }
</style>
