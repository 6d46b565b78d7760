<script lang="ts">
  import { init } from '../../src-solver/figures/engine';
  import type { Quantities } from '../../src-solver/figures/quantities';
  import { tornadoHeight, tornadoOption } from '../../src-solver/figures/tornado';
  import type { Outcome } from '../../src-solver/model/schema/study';
  import type { ParameterStudy } from '../../src-solver/sampling/types';
  import { preferences } from '../ui/preferences.svelte';

  const { study, outcome, quantities }: { study: ParameterStudy; outcome: Outcome; quantities: Quantities } =
    $props();
  const FONT_SIZE = 12;

  function draw(container: HTMLElement): () => void {
    const chart = init(container, null, { renderer: 'svg' });
    const observer = new ResizeObserver(() => chart.resize());
    observer.observe(container);
    $effect(() => {
      const style = { quantities, theme: preferences.theme, fontSize: FONT_SIZE };
      chart.setOption(tornadoOption(study, outcome, style), { notMerge: true });
    });
    return () => {
      observer.disconnect();
      chart.dispose();
    };
  }
</script>

<div
  role="img"
  aria-label="Tornado chart"
  style:height="{tornadoHeight(study, FONT_SIZE)}px"
  {@attach draw}
></div>

<style>
  div {
    flex: none;
    contain: strict;
  }
</style>
