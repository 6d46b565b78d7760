<script lang="ts">
  import type { ProfilePoint } from '../../../src-solver/model/initial-stress';
  import type { Model } from '../../../src-solver/model/schema';
  import { soilColour } from '../../../src-solver/figures/palette';
  import { preferences } from '../../ui/preferences.svelte';
  import { ticksWithin } from '../../../src-solver/figures/ticks';

  const { model, points }: { model: Model; points: ProfilePoint[] } = $props();
  const [LEFT, TOP, HEIGHT] = [44, 34, 170];
  let outerWidth = $state(400);
  const width = $derived(Math.max(outerWidth - LEFT - 14, 1));
  const units = $derived(preferences.quantities);
  const soilAt = ({ region }: ProfilePoint): string => model.regions[region].material;

  /** Cam-Clay always has one. For other soils it is drawn only where it was given. */
  function preconsolidationAt(point: ProfilePoint): number | null {
    const { model: law, OCR, POP, preconsolidation } = model.materials[soilAt(point)];
    return law === 'cam-clay' || (OCR ?? POP ?? preconsolidation) !== undefined
      ? point.preconsolidation
      : null;
  }

  const curves = $derived(
    [
      { label: 'Vertical effective σ′v', dashes: '', values: points.map(({ vertical }) => vertical) },
      { label: 'Preconsolidation σ′p', dashes: '7 3', values: points.map(preconsolidationAt) },
      { label: 'Pore pressure u', dashes: '2 3', values: points.map(({ porePressure }) => porePressure) },
      { label: 'Strength su', dashes: '7 3 2 3', values: points.map(({ su }) => su) },
    ]
      .map((curve, i) => ({
        ...curve,
        colour: i ? preferences.palette.series[[1, 0, 2][i - 1]] : 'var(--text)',
      }))
      .filter(({ values }) => values.some(Boolean)),
  );
  const greatest = $derived(
    1.05 * Math.max(1, ...curves.flatMap(({ values }) => values.map((value) => value || 0))),
  );
  const deepest = $derived(points[points.length - 1].depth);
  const across = (stress: number): number => LEFT + (width * stress) / greatest;
  const down = (depth: number): number => TOP + (HEIGHT * depth) / deepest;
  const tops = $derived(points.filter(({ region }, i) => region !== points[i - 1]?.region));
  const atBase = $derived(
    curves.map(({ label, values }) => `${label} ${units.text(values.at(-1), 'pressure')}`),
  );

  function pathOf(values: (number | null)[]): string {
    const step = (value: number | null, i: number): string =>
      value === null
        ? ''
        : `${typeof values[i - 1] === 'number' ? 'L' : 'M'}${across(value)} ${down(points[i].depth)}`;
    return values.map(step).join('');
  }
</script>

<div bind:clientWidth={outerWidth}>
  <svg
    class="plot"
    height={TOP + HEIGHT + 6}
    role="img"
    aria-label="Stress against depth. At the base: {atBase.join(', ')}"
  >
    {#each tops as top, i (i)}
      {@const [y, foot] = [down(top.depth), down(tops[i + 1]?.depth ?? deepest)]}
      <rect
        x={LEFT}
        {y}
        {width}
        height={foot - y}
        fill={soilColour(Object.keys(model.materials).indexOf(soilAt(top)))}
      />
      {#if foot - y > 14}<text x={LEFT + width - 4} y={y + 8} text-anchor="end">{soilAt(top)}</text>{/if}
    {/each}
    {#each ticksWithin(0, units.toDisplay(greatest, 'pressure'), 8) as tick (tick)}
      {@const x = across(units.fromDisplay(tick, 'pressure'))}
      <path class="grid" d="M{x} {TOP - 3}v{HEIGHT + 3}" />
      <text {x} y={TOP - 10} text-anchor="middle">{tick}</text>
    {/each}
    {#each ticksWithin(0, units.toDisplay(deepest, 'length'), 7) as tick (tick)}
      {@const y = down(units.fromDisplay(tick, 'length'))}
      <path class="grid" d="M{LEFT - 3} {y}h{width + 3}" />
      <text x={LEFT - 6} {y} text-anchor="end">{tick}</text>
    {/each}
    <text x={LEFT + width / 2} y="7" text-anchor="middle">{units.heading('Stress', 'pressure')}</text>
    <text transform="translate(7 {TOP + HEIGHT / 2}) rotate(-90)" text-anchor="middle">
      {units.heading('Depth', 'length')}
    </text>
    {#each curves as { label, values, colour, dashes } (label)}
      <path class="curve" d={pathOf(values)} style:stroke={colour} stroke-dasharray={dashes} />
    {/each}
  </svg>
  <ul>
    {#each curves as { label, colour, dashes } (label)}
      <li>
        <svg width="22" height="8" aria-hidden="true">
          <path class="curve" d="M0 4h22" style:stroke={colour} stroke-dasharray={dashes} />
        </svg>
        {label}
      </li>
    {/each}
  </ul>
</div>

<style>
  div {
    font-size: var(--text-s);
  }
  .plot {
    display: block;
    width: 100%;
    font-size: 11px;
  }
  rect {
    fill-opacity: 0.3;
  }
  text {
    fill: var(--text-muted);
    dominant-baseline: central;
  }
  .grid {
    stroke: var(--border-strong);
    stroke-opacity: 0.5;
  }
  .curve {
    fill: none;
    stroke-width: 2;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 var(--space-3);
  }
</style>
