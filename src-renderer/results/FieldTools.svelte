<script lang="ts">
  import { availableFields, FIELDS } from '../../src-solver/results/fields';
  import type { ResultHead } from '../../src-solver/results/types';
  import Checkbox from '../ui/Checkbox.svelte';
  import Select from '../ui/Select.svelte';
  import type { Choice } from '../ui/types';
  import type { DisplayState } from './display.svelte';

  const props: { head: ResultHead; display: DisplayState } = $props();
  const display = $derived(props.display);

  const fields = $derived(
    availableFields(props.head).map((value) => ({ value, label: FIELDS[value].label })),
  );
  const MAGNIFICATIONS = [
    { value: 'auto', label: 'Automatic' },
    { value: '0', label: 'None' },
    { value: '1', label: 'True scale' },
    ...[2, 5, 10, 20, 50, 100, 500].map((factor) => ({ value: String(factor), label: `× ${factor}` })),
  ];
  const RANGES: Choice<DisplayState['range']>[] = [
    { value: 'run', label: 'Whole run' },
    { value: 'frame', label: 'This time' },
  ];
</script>

<div><Select label="Field" choices={fields} bind:value={display.field} /></div>
<Select label="Colour range" choices={RANGES} bind:value={display.range} />
<Select
  label="Deformation"
  choices={MAGNIFICATIONS}
  value={String(display.magnification)}
  onchange={(value) => (display.magnification = value === 'auto' ? value : Number(value))}
/>
<Checkbox label="Mesh" bind:checked={display.showMesh} />

<style>
  div {
    display: flex;
    flex: 1;
    min-width: 0;
  }
</style>
