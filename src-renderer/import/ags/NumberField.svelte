<!-- A quantity that the import works with at once. Text that cannot be used holds the import back. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { QuantityKind } from '../../../src-solver/figures/quantities';
  import { baseValue, type Written } from '../../ui/quantity-text';
  import QuantityField from '../../ui/QuantityField.svelte';
  import type { AgsImport } from './ags-import.svelte';

  interface Props {
    job: AgsImport;
    label: string;
    hideLabel?: boolean;
    kind: QuantityKind;
    value: number;
    least?: number;
    onchange: (value: number) => void;
  }

  const { job, label, hideLabel, kind, value, least = -Infinity, onchange }: Props = $props();
  let refused = $state.raw<{ text: Written; cause: string } | null>(null);
  let accepted = $state.raw<Written>();
  const shown = $derived(refused ? refused.text : baseValue(accepted, kind) === value ? accepted : value);

  function release(): void {
    if (refused) job.unreadable = job.unreadable.filter((each) => each !== label);
    refused = null;
  }

  function take(text: Written): void {
    const number = baseValue(text, kind);
    release();
    if (number !== undefined && number >= least) {
      accepted = text;
      return onchange(number);
    }
    refused = { text, cause: number === undefined ? 'Enter a number' : 'Too small' };
    job.unreadable = [...job.unreadable, label];
  }

  onDestroy(() => queueMicrotask(release));
</script>

<QuantityField {label} {hideLabel} {kind} value={shown} error={refused?.cause} onchange={take} />
