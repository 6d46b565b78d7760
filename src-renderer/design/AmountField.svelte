<script lang="ts">
  import type { QuantityKind } from '../../src-solver/figures/quantities';
  import { preferences } from '../ui/preferences.svelte';
  import { baseValue, type Written } from '../ui/quantity-text';
  import QuantityField from '../ui/QuantityField.svelte';

  interface Props {
    label: string;
    hideLabel?: boolean;
    kind: QuantityKind;
    /** In base units, as are the limits. */
    value: number | undefined;
    least: number;
    most: number;
    /** Shown in the empty field. */
    placeholder?: string;
    /** For Enter, or on leaving the field. A value that is refused stays in the field, and out of the model. */
    onchange: (value: number) => void;
  }

  const { label, hideLabel, kind, value, least, most, placeholder, onchange }: Props = $props();
  /** What is typed, and the value that it was typed over. */
  let typed = $state.raw<{ written: Written; over: number | undefined } | null>(null);
  let isRefused = $state(false);
  const pending = $derived(typed?.over === value ? typed : null);
  const range = $derived(
    `${preferences.quantities.number(least, kind)} to ${preferences.quantities.text(most, kind)}`,
  );

  function finish(): void {
    if (!pending) return;
    const amount = baseValue(pending.written, kind);
    const slack = 1e-6 * Math.abs(amount ?? 0);
    isRefused =
      pending.written !== undefined &&
      !(amount !== undefined && amount >= least - slack && amount <= most + slack);
    if (isRefused) return;
    typed = null;
    if (amount !== undefined) onchange(Math.min(most, Math.max(least, amount)));
  }
</script>

<div onchange={finish} data-edits-model={pending ? undefined : ''}>
  <QuantityField
    {label}
    {hideLabel}
    {kind}
    {placeholder}
    value={pending ? pending.written : value && Number(value.toPrecision(9))}
    error={pending && isRefused ? `Give ${range}` : undefined}
    onchange={(written) => ([typed, isRefused] = [{ written, over: value }, false])}
  />
</div>
