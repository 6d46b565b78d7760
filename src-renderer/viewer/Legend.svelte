<script lang="ts">
  import { formatNumber } from '../ui/format';
  import type { Bands, Range } from './bands';

  interface Props {
    title: string;
    bands: Bands;
    /** Of what is drawn, in the bands' units. */
    range: Range;
  }

  const { title, bands, range }: Props = $props();
  const LABEL_SPACING_PX = 17;
  let height = $state(0);
  const count = $derived(bands.colours.length);
  const labelEvery = $derived(Math.ceil((LABEL_SPACING_PX * count) / Math.max(height, 1)));
</script>

<figure aria-label="Legend">
  <figcaption>{title}</figcaption>
  <div class="scale numeric" bind:clientHeight={height}>
    {#each bands.colours as colour, i (i)}
      <div class="band" style:background="rgb({colour.join(' ')})"></div>
    {/each}
    {#each bands.edges as edge, i (i)}
      {#if i % labelEvery === 0}
        <span style:bottom="{(100 * i) / count}%">{formatNumber(edge, 7)}</span>
      {/if}
    {/each}
  </div>
  <p class="muted numeric">Max {formatNumber(range[1], 4)}<br />Min {formatNumber(range[0], 4)}</p>
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
    width: 8.5rem;
    min-height: 0;
    padding: var(--space-2) var(--space-3);
    border-left: 1px solid var(--border);
    font-size: var(--text-s);
    line-height: 1.3;
  }
  figcaption {
    font-weight: 600;
  }
  .scale {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column-reverse;
    max-height: 22rem;
  }
  .band {
    flex: 1;
    width: 1rem;
  }
  span {
    position: absolute;
    left: 1.5rem;
    transform: translateY(50%);
  }
</style>
