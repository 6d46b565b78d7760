<script lang="ts">
  import { untrack } from 'svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import type { DisplayState } from './display.svelte';
  import { typedNumber } from './typed-number';

  const props: { display: DisplayState; current: number } = $props();
  const display = $derived(props.display);

  const LARGEST = 1e6;
  const CHOICES = [
    { value: 'auto', label: 'Automatic' },
    { value: '1', label: 'True scale' },
    { value: 'typed', label: 'Typed scale' },
    { value: '0', label: 'Off' },
  ];
  const initial = untrack(() => String(display.magnification));
  let choice = $state(CHOICES.some(({ value }) => value === initial) ? initial : 'typed');
  let text = $state(initial);
  const typed = $derived(typedNumber(text) ?? 0);
  const valid = $derived(typed > 0 && typed <= LARGEST);

  function choose(value: string): void {
    if (value === 'typed') type(String(props.current || 1));
    else display.magnification = value === 'auto' ? value : Number(value);
  }

  function type(value: string): void {
    text = value;
    if (valid) display.magnification = typed;
  }
</script>

<Select label="Deformation" choices={CHOICES} bind:value={choice} onchange={choose} />
{#if choice === 'typed'}
  <TextField
    label="Magnify by"
    inputmode="decimal"
    error={valid ? undefined : 'Type a number above 0, up to a million.'}
    bind:value={() => text, type}
  />
{/if}
