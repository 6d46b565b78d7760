<script lang="ts">
  import type { Block } from '../../../src-solver/model/block-types';
  import { levelAt } from '../../../src-solver/model/boreholes';
  import { listAt } from '../../../src-solver/model/raw';
  import type { Point } from '../../../src-solver/model/section-types';
  import { boxAround } from '../../../src-solver/model/section/plane';
  import { preferences } from '../../ui/preferences.svelte';
  import { ticksWithin } from '../../../src-solver/figures/ticks';
  import { quantityAt, textAt, type Item } from '../section/items';
  import { through } from '../section/symbols';
  import { isOff } from '../stages/view';
  import type { Sketcher } from '../section/sketcher.svelte';
  import { clearOfEdges, cutThrough, stretchesIn, surfaceOf, type CutLine } from './cut';
  import type { PlanSketch } from './sketch';

  interface Props {
    sketcher: Sketcher<PlanSketch>;
    block: Block;
    line: CutLine;
    /** px. */
    width: number;
    height: number;
  }

  /** Room for the levels, the loads and the distances, px. */
  const MARGIN = { left: 48, right: 16, top: 14, bottom: 20 };
  const LOAD_HEIGHT = 9;
  /** A probe within this share of the model's width from the line is shown. */
  const NEAR = 0.02;

  const { sketcher, block, line, width, height }: Props = $props();
  const { shown: sketch, stage } = $derived(sketcher);
  const id = $props.id();
  const units = $derived(preferences.quantities);
  const { regions, zones } = $derived(cutThrough(block, line));
  const isThere = (index: number): boolean => !isOff(stage, { kind: 'regions', index });
  const surface = $derived(surfaceOf(regions.filter(({ index }) => isThere(index))));
  const [start, length] = $derived([block.origin[line.axis], block.extent[line.axis]]);
  const [base, depth] = $derived([block.origin[2], block.extent[2]]);
  const water = $derived(
    stage ? stage.after.waterLevel : quantityAt(sketch.model, ['water', 'level'], 'length'),
  );
  const colours = $derived(preferences.palette.series);

  function project([along, level]: Point): Point {
    return [
      MARGIN.left + ((along - start) / length) * (width - MARGIN.left - MARGIN.right),
      height - MARGIN.bottom - ((level - base) / depth) * (height - MARGIN.top - MARGIN.bottom),
    ];
  }

  const closed = (ring: Point[]): string => `${through(ring.map(project))}Z`;

  function ticks(from: number, size: number, count: number): number[] {
    const [first, last] = [from, from + size].map((value) => units.toDisplay(value, 'length'));
    return ticksWithin(first, last, count).map((tick) => units.fromDisplay(tick, 'length'));
  }

  /** A band over the ground that it bears on, or over its own level. */
  function loadPath(item: Item): string {
    const level = quantityAt(item.raw, ['on', 0, 2], 'length');
    if (surface.length === 0 || (level === undefined && textAt(item.raw, ['on']) !== 'top')) return '';
    return stretchesIn(sketch.ring(item), clearOfEdges(block, line))
      .map(([from, to]) => [Math.max(from, start), Math.min(to, start + length)])
      .filter(([from, to]) => to > from)
      .map(([from, to]) => {
        const ends = [from + 1e-6, to - 1e-6].map((along): Point => [
          along,
          level ?? levelAt(surface, along),
        ]);
        const bends = level === undefined ? surface.filter(([at]) => at > ends[0][0] && at < ends[1][0]) : [];
        const under = [ends[0], ...bends, ends[1]].map(project);
        return `${through([...under, ...under.map(([x, y]): Point => [x, y - LOAD_HEIGHT]).reverse()])}Z`;
      })
      .join('');
  }

  function choose(index: number): void {
    if (index < listAt(sketch.model, ['regions']).length) sketcher.select({ kind: 'regions', index });
    else sketcher.select({ kind: 'boreholes', index: 0 });
  }
</script>

<svg aria-hidden="true">
  <pattern id="{id}-drains" width="9" height="9" patternUnits="userSpaceOnUse">
    <path class="wick" d="M4.5 0v9" />
  </pattern>
  {#each regions as { index, ring }, i (i)}
    <path
      role="presentation"
      class="region"
      class:absent={!isThere(index)}
      d={closed(ring)}
      fill={sketch.regionColour(index)}
      onclick={() => choose(index)}
    />
  {/each}
  <g pointer-events="none">
    {#each zones as { index, ring }, i (i)}
      <path
        class="zone"
        d={closed(ring)}
        fill="url(#{id}-drains)"
        opacity={isOff(stage, { kind: 'drains', index }) ? 0.2 : 1}
      />
    {/each}
    {#each regions as { index, ring }, i (i)}
      {@const [left, top, right, bottom] = boxAround(ring.map(project))}
      {#if sketcher.selected?.kind === 'regions' && sketcher.selected.index === index}
        <path class="selected" d={closed(ring)} />
      {/if}
      {#if bottom - top > 11 && right - left > width / 2}
        <text class="soil" x={right - 6} y={(top + bottom) / 2}>{sketch.soils[index]}</text>
      {/if}
    {/each}
    {#if typeof water === 'number' && water >= base && water <= base + depth}
      <path class="water" d={through([project([start, water]), project([start + length, water])])} />
    {/if}
    {#each sketch.all('loads') as item (item.index)}
      <path class="load" d={loadPath(item)} opacity={isOff(stage, item) ? 0.2 : 1} />
    {/each}
    {#each sketch.all('probes') as { points: [at], raw, index } (index)}
      {@const [cx, cy] = project([at[line.axis], quantityAt(raw, ['at', 2], 'length') ?? NaN])}
      {#if Math.abs(at[1 - line.axis] - line.at) <= NEAR * block.extent[1 - line.axis] && !isNaN(cy)}
        <circle {cx} {cy} r="3.5" fill={colours[index % colours.length]} />
      {/if}
    {/each}
    {#each ticks(base, depth, height / 28) as level (level)}
      {@const [x, y] = project([start, level])}
      <path class="tick" d="M{x - 4} {y}h4" />
      <text x={x - 7} {y} text-anchor="end">{units.number(level, 'length', 7)}</text>
    {/each}
    {#each ticks(start, length, width / 80) as along (along)}
      {@const [x, y] = project([along, base])}
      <path class="tick" d="M{x} {y}v4" />
      <text {x} y={y + 11} text-anchor="middle">{units.number(along, 'length', 10)}</text>
    {/each}
  </g>
</svg>

<style>
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  text {
    fill: var(--text-muted);
    font-size: 0.6875rem;
    dominant-baseline: central;
  }
  .soil {
    fill: #10171e;
    font-style: italic;
    text-anchor: end;
  }
  .region {
    stroke: rgb(27 37 48 / 0.55);
    stroke-width: 0.75;
    cursor: pointer;
  }
  .absent {
    fill-opacity: 0.1;
    stroke: var(--border-strong);
    stroke-dasharray: 3 3;
  }
  .selected {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
  }
  .wick,
  .zone {
    stroke: #17609c;
    stroke-width: 0.75;
  }
  .water {
    stroke: var(--water);
    stroke-dasharray: 6 4;
  }
  .load {
    fill: var(--danger);
    fill-opacity: 0.3;
    stroke: var(--danger);
  }
  .tick {
    stroke: var(--border-strong);
  }
  circle {
    stroke: var(--surface);
  }
</style>
