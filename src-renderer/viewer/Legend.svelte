<script lang="ts">
  import { cssColour, type Colour } from '../../src-solver/figures/contours/colour-maps';
  import { fittedLabels, type LegendContent } from '../../src-solver/figures/contours/legend';

  const { legend }: { legend: LegendContent } = $props();
  let height = $state(0);
  let lineHeight = $state(16);
</script>

{#snippet offScale(colour: Colour | null, text: string)}
  {#if colour}<p class="off muted"><i style:background={cssColour(colour)}></i>{text}</p>{/if}
{/snippet}

<figure aria-label="Legend">
  <figcaption>{legend.title}</figcaption>
  {@render offScale(legend.above, 'Above scale')}
  <div class="scale numeric" bind:clientHeight={height}>
    {#each legend.colours as colour, i (i)}
      <div class="band" style:background={cssColour(colour)}></div>
    {/each}
    {#each fittedLabels(legend, height / lineHeight) as { text, share } (share)}
      <span style:bottom="{100 * share}%">{text}</span>
    {/each}
  </div>
  {@render offScale(legend.below, 'Below scale')}
  <div class="muted numeric">
    <p bind:clientHeight={lineHeight}>{legend.extremes[0]}</p>
    <p>{legend.extremes[1]}</p>
  </div>
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    width: 8.25rem;
    min-height: 0;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
    border-left: 1px solid var(--border);
    font-size: var(--text-s);
    line-height: 1.25;
  }
  figcaption {
    font-weight: 600;
  }
  .scale {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column-reverse;
    width: 1rem;
    max-height: 24rem;
    margin: 0.4rem 0;
    box-shadow: 0 0 0 1px var(--border-strong);
  }
  .band {
    flex: 1;
  }
  span {
    position: absolute;
    left: 1.5rem;
    transform: translateY(50%);
    white-space: nowrap;
  }
  .off {
    display: flex;
    align-items: center;
    gap: 0.5rem;
  }
  i {
    width: 1rem;
    height: 0.6rem;
  }
</style>
