<script lang="ts">
  import type { Point } from '../../../src-solver/model/section-types';
  import { between, closestPoint, distance } from '../../../src-solver/model/section/plane';
  import type { Edge, Item } from '../section/items';
  import { edgesPath, through, type Projection } from '../section/symbols';
  import type { StageView } from '../stages/view';
  import { bodyOf } from './items';
  import type { PlanSketch } from './sketch';

  interface Props {
    sketch: PlanSketch;
    project: Projection;
    stage?: StageView | null;
  }

  /** Between the strokes down a slope, px. */
  const HACHURE_SPACING = 9;
  const MOST_HACHURES = 200;

  const { sketch, project, stage }: Props = $props();
  const closed = (ring: Point[]): string => `${through(ring.map(project))}Z`;

  /** As on a drawing of earthworks: long and short strokes in turn, which hang from the top of the slope. */
  function hachures({ outer, inner }: { outer: Point[]; inner: Point[] }, isPit: boolean): string {
    const strokes = inner.flatMap((from, i): Edge[] => {
      const next = (i + 1) % inner.length;
      const pixels = distance(project(from), project(inner[next]));
      const count = Math.min(Math.round(pixels / HACHURE_SPACING), MOST_HACHURES);
      const along = Array.from({ length: count - 1 }, (_, k): Edge => {
        const within = between(from, inner[next], (k + 1) / count);
        const without = closestPoint(outer[i], outer[next], within);
        const [top, foot] = isPit ? [without, within] : [within, without];
        return [top, between(top, foot, k % 2 ? 1 : 0.45)];
      });
      return [[from, outer[i]], ...along];
    });
    return edgesPath(strokes, project);
  }

  function stateOf({ index }: Item): string {
    if (!stage) return '';
    const { before, after } = stage;
    if (!after.present[index]) return before.present[index] ? 'absent removed' : 'absent';
    return !before.present[index] || before.materials[index] !== after.materials[index] ? 'placed' : '';
  }
</script>

{#each sketch.regionsFromBelow.filter((item) => sketch.ring(item).length) as item (item.index)}
  {@const slope = sketch.slope(item)}
  {@const body = bodyOf(item.raw)}
  <g class="{stateOf(item)} {body}">
    <path class="body" d={closed(sketch.ring(item))} fill={sketch.regionColour(item.index)} />
    {#if slope}
      <path class="line" d={closed(slope.inner)} />
      <path class="line hachure" d={hachures(slope, body === 'pit')} />
    {/if}
  </g>
{/each}
{#if sketch.box}<path class="line" d={edgesPath(sketch.outline, project)} />{/if}

<style>
  path {
    stroke: rgb(27 37 48 / 0.6);
    stroke-width: 0.9;
    stroke-linejoin: round;
  }
  .line {
    fill: none;
  }
  .hachure {
    stroke-opacity: 0.55;
  }
  .pit .body {
    filter: brightness(0.88);
  }
  /* A prism may be buried, and must not hide what is over it. */
  .prism .body {
    fill-opacity: 0.55;
    stroke-dasharray: 6 3;
  }
  .absent .body {
    fill-opacity: 0.1;
    stroke-dasharray: 3 3;
  }
  .absent:not(.pit) .line {
    display: none;
  }
  .placed .body,
  .removed .body {
    stroke: var(--accent);
    stroke-width: 2.5;
  }
  .removed .body {
    stroke: var(--danger);
  }
</style>
