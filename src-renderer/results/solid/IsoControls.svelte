<script lang="ts">
  import Slider from '../../ui/Slider.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { multiple } from '../../../src-solver/figures/ticks';
  import { typedNumber } from '../typed-number';
  import type { SolidContours } from './solid-contours.svelte';

  const { contours }: { contours: SolidContours } = $props();
  const view = $derived(contours.view);
  const { level, kind, field, bands } = $derived(contours);
  const { quantities } = $derived(contours.source);

  const STEPS_PER_BAND = 5;
  const step = $derived((bands.edges[1] - bands.edges[0]) / STEPS_PER_BAND);
  const unit = $derived(quantities.symbol(kind));
  /** What is being typed, which need not be a number yet. */
  let draft = $state<string | null>(null);

  /** In display units. */
  function choose(value: number | null): void {
    if (value !== null) view.levels[field] = quantities.fromDisplay(value, kind);
  }
</script>

<div>
  <Slider
    label="Value of the iso-surface"
    max={step ? STEPS_PER_BAND * bands.colours.length : 0}
    value={step ? Math.round((level - bands.edges[0]) / step) : 0}
    valueText="{multiple(level, 1)} {unit}"
    oninput={(steps) => choose(multiple(bands.edges[0] + steps * step, 1))}
  />
</div>
<div onfocusout={() => (draft = null)}>
  <TextField
    label={quantities.heading('At value', kind)}
    inputmode="decimal"
    error={draft !== null && typedNumber(draft) === null ? 'Type a number.' : undefined}
    bind:value={() => draft ?? String(multiple(level, 1)), (text) => choose(typedNumber((draft = text)))}
  />
</div>

<style>
  div {
    display: grid;
    min-width: 8rem;
  }
</style>
