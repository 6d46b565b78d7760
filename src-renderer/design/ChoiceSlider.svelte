<script lang="ts">
  import type { QuantityKind } from '../../src-solver/figures/quantities';
  import Button from '../ui/Button.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import Slider from '../ui/Slider.svelte';
  import AmountField from './AmountField.svelte';

  interface Props {
    label: string;
    kind: QuantityKind;
    value: number;
    /** In base units: what the slider spans, and what may be typed. */
    range: [number, number];
    limits: [number, number];
    onmove: (value: number) => void;
    onchange: (value: number) => void;
    onsolve?: () => void;
  }

  const { label, kind, value, range, limits, onmove, onchange, onsolve }: Props = $props();
  const units = $derived(preferences.quantities);
  /** A round number in the unit shown, which gives some tens to hundreds of stops. */
  const step = $derived(
    units.fromDisplay(10 ** Math.floor(Math.log10(units.toDisplay(range[1], kind) / 40)), kind),
  );
  const valueAt = (stop: number): number =>
    Math.min(range[1], Math.max(range[0], Number((stop * step).toPrecision(12))));
</script>

<div class="choice">
  <span class="muted" aria-hidden="true">{label}</span>
  <AmountField {label} hideLabel {kind} {value} least={limits[0]} most={limits[1]} {onchange} />
  {#if onsolve}<Button aria-label="Solve for the {label.toLowerCase()}" onclick={onsolve}>Solve</Button>{/if}
  <div class="track" onchange={() => onchange(value)}>
    <Slider
      {label}
      value={Math.round(value / step)}
      min={Math.floor(range[0] / step + 1e-9)}
      max={Math.ceil(range[1] / step - 1e-9)}
      valueText={units.text(value, kind)}
      oninput={(stop) => onmove(valueAt(stop))}
    />
  </div>
</div>

<style>
  .choice {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 7rem 3.75rem;
    align-items: start;
    gap: 0 var(--space-2);
  }
  span {
    line-height: var(--control-height);
  }
  .track {
    display: flex;
    grid-column: 1 / -1;
  }
</style>
