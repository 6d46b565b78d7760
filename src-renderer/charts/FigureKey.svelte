<script lang="ts">
  import { preferences } from '../ui/preferences.svelte';
  import type { ChartState } from './charts.svelte';
  import { BAND_OPACITY, colourOf, GUIDE_DASHES, RUN_DASHES } from '../../src-solver/figures/look';
  import { distinctCurves, ERROR_BAND_KEY, hasErrorBands, type Figure } from '../../src-solver/figures/plot';

  const { figure, charts, column }: { figure: Figure; charts: ChartState; column: boolean } = $props();
  const curves = $derived(distinctCurves(figure.plots.filter(({ ownKey }) => !ownKey)));
</script>

{#snippet sample(colour: string, dashes: number[], width: number)}
  <svg {width} height="4" aria-hidden="true">
    <path d="M0 2h{width}" stroke={colour} stroke-width="2.5" stroke-dasharray={dashes.join(' ') || 'none'} />
  </svg>
{/snippet}

<div class:column>
  <ul aria-label="Curves">
    {#each curves as { name, colour, guide, marks } (name)}
      <li>
        <button
          class="plain-button"
          aria-pressed={!charts.hidden.includes(name)}
          title="Show or hide this curve"
          onclick={() => charts.toggle(name)}
        >
          {#if marks}
            <svg width="14" height="8" aria-hidden="true" style:color={colourOf(colour, preferences.theme)}>
              <circle
                cx="7"
                cy="4"
                r="3"
                stroke="currentColor"
                fill={marks === 'hollow' ? 'none' : 'currentColor'}
              />
            </svg>
          {:else}{@render sample(
              colourOf(colour, preferences.theme),
              guide ? GUIDE_DASHES : [],
              14,
            )}{/if}{name}
        </button>
      </li>
    {/each}
  </ul>
  {#if hasErrorBands(figure)}
    <p class="muted" title="The band around a curve. It may be narrower than the line.">
      <svg width="14" height="10" aria-hidden="true" stroke="currentColor">
        <path d="M0 5h14" stroke-width="10" opacity={BAND_OPACITY} />
        <path d="M0 5h14" stroke-width="1.5" />
      </svg>{ERROR_BAND_KEY}
    </p>
  {/if}
  <ul aria-label="Runs on the chart" class="muted">
    {#each figure.runs as run, i (i)}
      <li>
        {#if figure.runs.length > 1}{@render sample('var(--text)', RUN_DASHES[i], 28)}{/if}{run}
      </li>
    {/each}
  </ul>
</div>

<style>
  div,
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
  }
  div {
    flex: none;
    justify-content: space-between;
    max-height: 5.5rem;
    padding: var(--space-1) var(--space-3);
    overflow-y: auto;
    font-size: var(--text-s);
  }
  .column {
    flex-flow: column;
    justify-content: start;
    gap: var(--space-1);
    width: 11rem;
    max-height: none;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-1);
  }
  .column ul:last-child {
    order: -1;
  }
  .column li {
    min-width: 44%;
  }
  li,
  p,
  button {
    display: flex;
    align-items: center;
    gap: 0.35rem;
    min-height: 1.5rem;
    overflow-wrap: anywhere;
  }
  svg {
    flex: none;
  }
  [aria-pressed='false'] {
    color: var(--text-muted);
    text-decoration: line-through;
  }
  [aria-pressed='false'] svg {
    opacity: 0.25;
  }
</style>
