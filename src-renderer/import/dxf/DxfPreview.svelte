<!-- The drawing's lines, over the regions that they would become. -->
<script lang="ts">
  import { boundsSoil } from '../../../src-solver/model/cad/suggestions';
  import type { CadDrawing, CadSection, LayerRole, Path } from '../../../src-solver/model/cad/types';
  import type { Point } from '../../../src-solver/model/section-types';
  import { boxAround } from '../../../src-solver/model/section/plane';
  import { preferences } from '../../ui/preferences.svelte';

  interface Props {
    drawing: CadDrawing;
    roles: LayerRole[];
    /** In one unit of the drawing, or null while that is not known. */
    metres: number | null;
    section: CadSection | null;
    /** Of each region; undefined for one that is left out. */
    colours: (string | undefined)[];
  }

  const { drawing, roles, metres, section, colours }: Props = $props();
  const HEIGHT = 300;
  const MARGIN = { left: 64, right: 40, top: 16, bottom: 30 };
  const MOST_MARKS = 300;
  let width = $state(640);

  const scale = $derived(metres ?? 1);
  const box = $derived.by(() => {
    const used = drawing.layers.filter((_, i) => boundsSoil(roles[i]) && drawing.layers[i].paths.length > 0);
    const drawn = (used.length > 0 ? used : drawing.layers).flatMap(({ paths }) => paths.flat());
    const points = [
      ...drawn.map(([x, y]) => [x * scale, y * scale]),
      ...(section?.regions.flatMap(({ polygon }) => polygon) ?? []),
    ];
    return boxAround(points.length > 0 ? points : [[0, 0]]);
  });
  const room = $derived([width - MARGIN.left - MARGIN.right, HEIGHT - MARGIN.top - MARGIN.bottom]);
  const zoom = $derived(Math.min(room[0] / (box[2] - box[0]), room[1] / (box[3] - box[1]), 1e9));

  function project([x, y]: Point): Point {
    return [
      MARGIN.left + room[0] / 2 + (x - (box[0] + box[2]) / 2) * zoom,
      MARGIN.top + room[1] / 2 - (y - (box[1] + box[3]) / 2) * zoom,
    ];
  }

  function trace(paths: Path[], factor = 1): string {
    const place = ([x, y]: Point): string =>
      project([x * factor, y * factor])
        .map((value) => value.toFixed(1))
        .join(' ');
    return paths.map((path) => `M${path.map(place).join('L')}`).join('');
  }

  function coordinate(value: number): string {
    const { quantities } = preferences;
    if (metres === null) return String(Number(value.toFixed(2)));
    return `${Number(quantities.toDisplay(value, 'length').toFixed(2))} ${quantities.symbol('length')}`;
  }

  const [left, bottom] = $derived(project([box[0], box[1]]));
  const [right, top] = $derived(project([box[2], box[3]]));
</script>

<figure bind:clientWidth={width}>
  <svg height={HEIGHT} role="img" aria-label="The drawing and its regions">
    {#each section?.regions ?? [] as { polygon }, i (i)}
      <path d="{trace([polygon])}Z" style:fill={colours[i]} />
    {/each}
    {#each drawing.layers as { paths }, i (i)}<path class={roles[i]} d={trace(paths, scale)} />{/each}
    {#if section}
      <path class="added" d={trace(section.added)} />
      <path class="loose" d={trace(section.loose)} />
      {#if section.waterLevel !== null}
        {@const [, y] = project([0, section.waterLevel])}
        <path class="water level" d="M{left} {y}H{right}" />
      {/if}
      {#each section.repairs.slice(0, MOST_MARKS) as { at }, i (i)}
        {@const [cx, cy] = project(at)}
        <circle {cx} {cy} r="5" />
      {/each}
      {#each section.regions as { inside }, i (i)}
        {@const [x, y] = project(inside)}
        <text class="number" {x} {y}>{i + 1}</text>
      {/each}
    {/if}
    <text x={left - 6} y={top} text-anchor="end">{coordinate(box[3])}</text>
    {#if bottom - top > 14}<text x={left - 6} y={bottom} text-anchor="end">{coordinate(box[1])}</text>{/if}
    <text x={left} y={bottom + 14}>{coordinate(box[0])}</text>
    <text x={right} y={bottom + 14} text-anchor="end">{coordinate(box[2])}</text>
  </svg>
  <figcaption class="muted">
    {#each [['boundary', 'Drawn'], ['added', 'Added'], ['loose', 'Bounds nothing'], ['water', 'Water drawn'], ['water level', 'Water level']] as [kind, label] (kind)}
      <span>
        <svg width="20" height="12" aria-hidden="true"><path class={kind} d="M0 6H20" /></svg>{label}
      </span>
    {/each}
    <span><svg width="12" height="12" aria-hidden="true"><circle cx="6" cy="6" r="5" /></svg>Mended</span>
  </figcaption>
</figure>

<style>
  figure {
    margin: 0;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  figure > svg {
    display: block;
    width: 100%;
  }
  path,
  circle {
    fill: none;
    stroke-width: 1.25;
    stroke-linejoin: round;
  }
  .boundary,
  .surface {
    stroke: var(--text);
  }
  .surface {
    stroke-width: 2;
  }
  .ignore {
    stroke: var(--border-strong);
    stroke-width: 0.5;
  }
  .water {
    stroke: var(--water);
  }
  .level {
    stroke-dasharray: 8 3;
  }
  .added {
    stroke: var(--success);
    stroke-width: 2;
    stroke-dasharray: 4 3;
  }
  .loose,
  circle {
    stroke: var(--danger);
    stroke-width: 2;
  }
  text {
    fill: var(--text-muted);
    font-size: var(--text-s);
    dominant-baseline: central;
  }
  .number {
    fill: var(--text);
    stroke: var(--surface);
    stroke-width: 4;
    stroke-linejoin: round;
    paint-order: stroke;
    font-weight: 600;
    text-anchor: middle;
  }
  figcaption {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 var(--space-3);
    padding-bottom: var(--space-2);
    font-size: var(--text-s);
  }
  span {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
</style>
