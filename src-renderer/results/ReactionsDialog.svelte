<script lang="ts">
  import type { RunSummary } from '../../src-solver/results/types';
  import Dialog from '../ui/Dialog.svelte';
  import type { Quantities } from '../ui/quantities';
  import Select from '../ui/Select.svelte';
  import Table from '../ui/Table.svelte';
  import { reactionColumns } from './summary';

  interface Props {
    name: string;
    summary: RunSummary;
    axisymmetric: boolean;
    units: Quantities;
    onclose: () => void;
  }

  const { name, summary, axisymmetric, units, onclose }: Props = $props();
  let timeIndex = $derived(String(summary.times.length - 1));
</script>

<Dialog title="Reactions of {name}" wide {onclose}>
  <Select
    label="Time"
    bind:value={timeIndex}
    choices={summary.times.map((time, i) => ({ value: String(i), label: units.instant(time) }))}
  />
  <Table
    label="Reactions"
    columns={reactionColumns(summary, Number(timeIndex), axisymmetric, units)}
    rows={Object.keys(summary.reactions)}
  />
  <p class="muted">
    The force that each support adds to the ground under the loads, positive upwards and
    {axisymmetric
      ? 'outwards, summed round the full circle'
      : 'to the right, for a unit length of the section'}.
  </p>
</Dialog>
