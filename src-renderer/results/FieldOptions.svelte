<script lang="ts">
  import Checkbox from '../ui/Checkbox.svelte';
  import Select from '../ui/Select.svelte';
  import { MOST_BANDS, type Range } from '../../src-solver/figures/contours/bands';
  import { COLOUR_MAPS } from '../../src-solver/figures/contours/colour-maps';
  import type { DisplayState } from './display.svelte';
  import type { FieldColours } from './field-colours.svelte';
  import FieldLimits from './FieldLimits.svelte';
  import FieldMagnification from './FieldMagnification.svelte';
  import { vectorFieldsOf } from './vectors.svelte';

  const { contours }: { contours: FieldColours } = $props();
  const { display, quantities } = $derived(contours.source);

  const AUTOMATIC = { value: 'auto', label: 'Automatic' };
  const listed = (table: Record<string, { label: string }>): { value: string; label: string }[] =>
    Object.entries(table).map(([value, { label }]) => ({ value, label }));
  const COUNTS = [4, 5, 6, 8, 10, 12, 16, 20, 24, MOST_BANDS]
    .map(String)
    .map((value) => ({ value, label: value }));
  const RANGES = listed({
    run: { label: 'Whole run' },
    frame: { label: 'This time' },
    fixed: { label: 'Fixed limits' },
  });

  /** In display units. */
  function setLimits(limits: Range | undefined): void {
    const inBaseUnits = limits?.map((limit) => quantities.fromDisplay(limit, contours.kind));
    display.limits = { ...display.limits, [contours.field]: inBaseUnits };
  }

  function setRange(range: string): void {
    if (range === 'run' || range === 'frame') {
      display.range = range;
      if (contours.limits) setLimits(undefined);
    } else {
      const { edges } = contours.bands;
      const [least, most] = [edges[0], edges[edges.length - 1]];
      setLimits(least < most ? [least, most] : [least - 1, most + 1]);
    }
  }
</script>

<div class="options">
  <Select
    label="Colours"
    choices={[AUTOMATIC, ...listed(COLOUR_MAPS)]}
    value={display.colourMap}
    onchange={(map) => (display.colourMap = map as DisplayState['colourMap'])}
  />
  {#if !contours.estimate}
    <Select
      label="Bands"
      choices={[AUTOMATIC, ...COUNTS]}
      value={String(display.bandCount)}
      onchange={(count) => (display.bandCount = count === 'auto' ? count : Number(count))}
    />
  {/if}
  <Select
    label="Colour range"
    choices={RANGES.filter(({ value }) => value !== 'fixed' || !contours.estimate)}
    value={contours.limits ? 'fixed' : display.range}
    onchange={setRange}
  />
  {#if contours.limits}
    {#key contours.title}
      <FieldLimits limits={contours.limits} unit={quantities.symbol(contours.kind)} onchange={setLimits} />
    {/key}
  {/if}
  <FieldMagnification {display} current={contours.magnification} />
  <Select
    label="Vectors"
    choices={[{ value: 'none', label: 'None' }, ...listed(vectorFieldsOf(contours.head))]}
    value={display.vectors}
    onchange={(vectors) => (display.vectors = vectors as DisplayState['vectors'])}
  />
  <p>
    <Checkbox label="Iso-lines" bind:checked={display.isoLines} />
    <Checkbox label="Undeformed outline" bind:checked={display.showUndeformed} />
    <Checkbox label="Points" bind:checked={display.showPoints} />
    {#if contours.head.mesh.dimension === 3}<Checkbox
        label="Shading"
        bind:checked={display.solid.shaded}
      />{/if}
  </p>
</div>

<style>
  .options {
    display: grid;
    gap: var(--space-2);
    width: 20rem;
  }
  .options > :global(div) {
    display: grid;
    grid-template-columns: 6.5rem minmax(0, 1fr);
    align-items: center;
    gap: var(--space-1) var(--space-2);
  }
  .options :global([role='alert']) {
    grid-column: -2;
  }
  p {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
  }
</style>
