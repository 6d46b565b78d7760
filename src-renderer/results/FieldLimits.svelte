<script lang="ts">
  import { untrack } from 'svelte';
  import TextField from '../ui/TextField.svelte';
  import { multiple } from '../../src-solver/figures/ticks';
  import type { Range } from '../../src-solver/figures/contours/bands';
  import { typedNumber } from './typed-number';

  const { limits, unit, onchange }: { limits: Range; unit: string; onchange: (limits: Range) => void } =
    $props();
  const texts = $state(untrack(() => limits.map((limit) => String(multiple(limit, 1)))));
  const [least, most] = $derived(texts.map(typedNumber));
  const errors = $derived([
    least === null ? 'Type a number.' : undefined,
    most === null
      ? 'Type a number.'
      : least !== null && most <= least
        ? 'Must be above the lower limit.'
        : undefined,
  ]);

  function type(end: number, text: string): void {
    texts[end] = text;
    if (least !== null && most !== null && least < most) onchange([least, most]);
  }
</script>

{#each ['From', 'To'] as name, end (name)}
  <TextField
    label={unit ? `${name} (${unit})` : name}
    inputmode="decimal"
    error={errors[end]}
    bind:value={() => texts[end], (text) => type(end, text)}
  />
{/each}
