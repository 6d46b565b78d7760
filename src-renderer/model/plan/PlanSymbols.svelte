<script lang="ts">
  import { listAt, valueAt } from '../../../src-solver/model/raw';
  import type { Point } from '../../../src-solver/model/section-types';
  import { between } from '../../../src-solver/model/section/plane';
  import { preferences } from '../../ui/preferences.svelte';
  import { quantityAt, type Item } from '../section/items';
  import { edgesPath, through, type Projection } from '../section/symbols';
  import { UPRIGHT_SIDES, type PlanSketch } from './sketch';

  interface Props {
    sketch: PlanSketch;
    project: Projection;
    /** Only the areas and the planes of symmetry, without words. */
    plain?: boolean;
    isOff?: (item: Item) => boolean;
  }

  /** Where the word goes from each side, px, and how it is turned. */
  const WORDS = { front: [0, 15, 0], right: [15, 0, -90], back: [0, -7, 0], left: [-7, 0, -90] };

  const { sketch, project, plain = false, isOff }: Props = $props();
  const id = $props.id();
  const colours = $derived(preferences.palette.series);
  const mirrors = $derived(UPRIGHT_SIDES.filter((side) => listAt(sketch.model, ['symmetry']).includes(side)));
  const closed = (ring: Point[]): string => (ring.length ? `${through(ring.map(project))}Z` : '');
  const scale = $derived(project([1, 0])[0] - project([0, 0])[0]);
</script>

<pattern id="{id}-drains" width="10" height="18" patternUnits="userSpaceOnUse">
  <path class="wick" d="M2.5 4h0M7.5 13h0" />
</pattern>
{#each sketch.all('drains') as item (item.index)}
  <path
    class="zone"
    d={closed(sketch.ring(item))}
    fill="url(#{id}-drains)"
    opacity={isOff?.(item) ? 0.2 : 1}
  />
{/each}
{#each sketch.all('loads') as item (item.index)}
  {@const slope = sketch.slope(item)}
  <g class="load" class:rigid={valueAt(item.raw, ['rigid']) === true} opacity={isOff?.(item) ? 0.2 : 1}>
    <path class="area" d={closed(sketch.ring(item)) || edgesPath(sketch.strokes(item), project)} />
    {#if slope}<path class="area" d={closed(slope.inner)} />{/if}
  </g>
{/each}
{#each sketch.all('boundaries') as item (item.index)}
  {@const drains = valueAt(item.raw, ['excessPorePressure']) !== undefined}
  {#if !item.side || (drains && sketch.side(item.side).length)}
    <path class="boundary" class:drains d={edgesPath(sketch.strokes(item), project)} />
  {/if}
{/each}
{#each mirrors as side (side)}
  {#each sketch.side(side) as edge, i (i)}
    {@const [x, y] = project(between(...edge, side === 'front' || side === 'right' ? 0.85 : 0.15))}
    {@const [dx, dy, angle] = WORDS[side]}
    <path class="mirror" d={through([-0.04, 1.04].map((share) => project(between(...edge, share))))} />
    {#if !plain}<text transform="translate({x + dx} {y + dy}) rotate({angle})">symmetry</text>{/if}
  {/each}
{/each}
{#if !plain}
  {#each sketch.all('refine') as { points, raw, index } (index)}
    {@const [cx, cy] = project(points[0])}
    <circle class="refine" {cx} {cy} r={Math.max((quantityAt(raw, ['radius'], 'length') ?? 0) * scale, 7)} />
  {/each}
  {#each sketch.all('boreholes') as { points, index } (index)}
    {@const [cx, cy] = project(points[0])}
    <circle class="borehole" {cx} {cy} r="7" />
    <path class="quarters" d="M{cx - 7} {cy}a7 7 0 0 1 7 -7v14a7 7 0 0 0 7 -7Z" />
  {/each}
  {#each sketch.all('probes').toReversed() as { points, index } (index)}
    {@const [cx, cy] = project(points[0])}
    <circle class="probe" {cx} {cy} r="4.5" fill={colours[index % colours.length]} />
  {/each}
{/if}

<style>
  /* Soils keep their pale colours in the dark theme, so what is drawn on them keeps its own. */
  .wick {
    stroke: #17609c;
    stroke-width: 2;
    stroke-linecap: round;
  }
  .zone {
    stroke: #17609c;
    stroke-dasharray: 4 3;
  }
  .area {
    fill: rgb(196 48 43 / 0.24);
    stroke: #b3261e;
    stroke-width: 1.25;
  }
  .rigid .area {
    stroke-width: 3;
  }
  .boundary {
    fill: none;
    stroke: #1b2530;
    stroke-width: 2;
    stroke-dasharray: 2 3;
  }
  .drains {
    stroke: var(--water);
    stroke-width: 3;
    stroke-dasharray: none;
  }
  .mirror {
    stroke: var(--text);
    stroke-width: 1.5;
    stroke-dasharray: 14 3 2 3;
  }
  text {
    fill: var(--text-muted);
    font-size: 0.6875rem;
    text-anchor: middle;
  }
  .refine {
    fill: rgb(122 79 181 / 0.1);
    stroke: #7a4fb5;
    stroke-dasharray: 4 3;
  }
  .borehole {
    fill: #fff;
    stroke: #1b2530;
  }
  .quarters {
    fill: #1b2530;
  }
  .probe {
    stroke: var(--surface);
    stroke-width: 1.5;
  }
</style>
