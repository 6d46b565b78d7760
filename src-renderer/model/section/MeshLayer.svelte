<script lang="ts">
  import type { ResultMesh } from '../../../src-solver/results/types';
  import { visibleEdges } from './mesh-edges';
  import type { SectionView } from './view.svelte';

  const { mesh, view, stale }: { mesh: ResultMesh; view: SectionView; stale: boolean } = $props();

  /** Many short paths are drawn far faster than one long one. */
  const EDGES_PER_PATH = 500;

  const edges = $derived(visibleEdges(mesh));

  function draw(canvas: HTMLCanvasElement): () => void {
    const ratio = devicePixelRatio;
    const [width, height, scale] = [view.width, view.height, view.scale].map((size) => size * ratio);
    const [left, top] = view.project([mesh.origin[0], mesh.origin[1]]).map((pixel) => pixel * ratio);
    const [nodes, ends] = [mesh.nodes, edges];
    const frame = requestAnimationFrame(() => {
      [canvas.width, canvas.height] = [width, height];
      const pen = canvas.getContext('2d');
      if (!pen) return;
      let count = 0;
      for (let i = 0; i < ends.length; i += 2) {
        const x0 = left + scale * nodes[ends[i]];
        const y0 = top - scale * nodes[ends[i] + 1];
        const x1 = left + scale * nodes[ends[i + 1]];
        const y1 = top - scale * nodes[ends[i + 1] + 1];
        if (Math.max(x0, x1) < 0 || Math.min(x0, x1) > width) continue;
        if (Math.max(y0, y1) < 0 || Math.min(y0, y1) > height) continue;
        pen.moveTo(x0, y0);
        pen.lineTo(x1, y1);
        if (++count % EDGES_PER_PATH > 0) continue;
        pen.stroke();
        pen.beginPath();
      }
      pen.stroke();
    });
    return () => cancelAnimationFrame(frame);
  }
</script>

<canvas aria-hidden="true" style:opacity={stale ? 0.1 : 0.34} {@attach draw}></canvas>
