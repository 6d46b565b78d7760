<!-- The chosen holes at their levels, over the section that they make. In 3D they stand side by side. -->
<script lang="ts">
  import { footOf } from '../../../src-solver/tables/ags/logs';
  import type { Plan } from '../../../src-solver/tables/ags/plan';
  import { joinBoreholes } from '../../../src-solver/model/boreholes';
  import { preferences } from '../../ui/preferences.svelte';
  import { previewColour } from './colours';

  const { plan, isSolid }: { plan: Plan; isSolid: boolean } = $props();
  const { logs, boreholes, soils } = $derived(plan);
  /** px */
  const [HEIGHT, LEFT, TOP, STICK, LETTER] = [168, 64, 20, 10, 7];
  let width = $state(0);

  const places = $derived(logs.map(({ x }, i) => (isSolid ? i : x)));
  const margin = $derived((places[places.length - 1] - places[0]) / 12 || 1);
  const extent = $derived({ left: places[0] - margin, right: places[places.length - 1] + margin });
  const highest = $derived(Math.max(...logs.map(({ level }) => level)));
  const lowest = $derived(Math.min(...logs.map(footOf)));
  const regions = $derived(isSolid ? [] : joinBoreholes(boreholes, extent));

  const across = (x: number): number =>
    LEFT + ((width - LEFT) * (x - extent.left)) / (extent.right - extent.left);
  const down = (level: number): number =>
    TOP + ((HEIGHT - TOP - 6) * (highest - level)) / (highest - lowest || 1);
  const colourOf = (soil: string): string => previewColour(soils.findIndex(({ name }) => name === soil));

  /** Those whose names do not run into the one before. */
  const named = $derived.by(() => {
    let free = 0;
    return logs.map(({ name }, i) => {
      const [middle, half] = [across(places[i]), (LETTER * name.length) / 2];
      if (middle - half < free) return false;
      free = middle + half;
      return true;
    });
  });
</script>

<figure>
  <div bind:clientWidth={width}>
    <svg height={HEIGHT} role="img" aria-label="The chosen holes and their soils">
      {#if width > LEFT}
        {#each regions as { material, polygon }, i (i)}
          <polygon
            points={polygon.map(([x, y]) => `${across(x)},${down(y)}`).join(' ')}
            style:fill={colourOf(material)}
          />
        {/each}
        {#each [highest, lowest] as level, i (i)}
          <text x={LEFT - 6} y={down(level) + 4} text-anchor="end">
            {preferences.quantities.toDisplay(level, 'length').toFixed(1)}
            {preferences.quantities.symbol('length')}
          </text>
        {/each}
        {#each logs as log, i (log.name)}
          {@const x = across(places[i]) - STICK / 2}
          {@const foot = down(Math.max(log.loggedFoot, footOf(log)))}
          {#each log.layers as { material, base }, k (k)}
            {@const y = down(log.layers[k - 1]?.base ?? log.level)}
            <rect {x} {y} width={STICK} height={down(base) - y} style:fill={colourOf(material)}>
              <title>{log.name}: {material}</title>
            </rect>
          {/each}
          <rect class="logged" {x} y={down(log.level)} width={STICK} height={foot - down(log.level)} />
          <rect class="assumed" {x} y={foot} width={STICK} height={down(footOf(log)) - foot} />
          {#if named[i]}<text x={x + STICK / 2} y={down(log.level) - 6} text-anchor="middle">
              {log.name}
            </text>{/if}
        {/each}
      {/if}
    </svg>
  </div>
  <ul class:many={soils.length > 9} style:max-height="{HEIGHT}px">
    {#each soils as { name }, i (name)}<li><span style:background={previewColour(i)}></span>{name}</li>{/each}
  </ul>
</figure>

<style>
  figure {
    display: grid;
    grid-template-columns: minmax(0, 1fr) fit-content(22rem);
    gap: var(--space-4);
    margin: 0;
    font-size: var(--text-s);
  }
  svg {
    display: block;
    width: 100%;
  }
  polygon {
    stroke: var(--surface);
    stroke-width: 0.5;
    opacity: 0.65;
  }
  text {
    fill: var(--text);
  }
  .logged,
  .assumed {
    fill: none;
    stroke: var(--text);
  }
  .assumed {
    stroke-dasharray: 2 3;
  }
  ul {
    align-self: center;
    overflow-y: auto;
  }
  .many {
    display: grid;
    grid-template-columns: auto auto;
    column-gap: var(--space-3);
  }
  span {
    display: inline-block;
    width: 0.7rem;
    height: 0.7rem;
    margin-right: var(--space-2);
    border-radius: 2px;
  }
</style>
