<script lang="ts">
  import { preferences } from '../../ui/preferences.svelte';
  import { roundUp } from '../../../src-solver/figures/ticks';
  import type { SectionView } from './view.svelte';

  const { view }: { view: SectionView } = $props();

  function lines(step: number): string {
    const box = view.visible;
    const pixels = (axis: number): number[] => {
      const first = Math.ceil(box[axis] / step);
      const count = Math.min(Math.floor(box[axis + 2] / step) - first + 1, 1000);
      return Array.from({ length: count }, (_, i) => (first + i) * step).map(
        (at) => view.project([at, at])[axis],
      );
    };
    return [
      ...pixels(0).map((x) => `M${x} 0V${view.height}`),
      ...pixels(1).map((y) => `M0 ${y}H${view.width}`),
    ].join('');
  }

  const major = $derived.by(() => {
    const units = preferences.quantities;
    return units.fromDisplay(roundUp(5 * units.toDisplay(view.grid, 'length')), 'length');
  });
</script>

<path class="minor" d={lines(view.grid)} />
<path d={lines(major)} />

<style>
  path {
    stroke: var(--border);
    stroke-opacity: 0.8;
    shape-rendering: crispEdges;
  }
  .minor {
    stroke-opacity: 0.28;
  }
</style>
