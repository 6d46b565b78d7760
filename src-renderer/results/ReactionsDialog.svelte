<script lang="ts">
  import type { RunSummary } from '../../src-solver/results/types';
  import Dialog from '../ui/Dialog.svelte';
  import type { Quantities } from '../ui/quantities';
  import Select from '../ui/Select.svelte';
  import Table from '../ui/Table.svelte';
  import { allReactions, reactionColumns } from './summary';

  interface Props {
    name: string;
    summary: RunSummary;
    axisymmetric: boolean;
    units: Quantities;
    onclose: () => void;
  }

  const { name, summary, axisymmetric, units, onclose }: Props = $props();
  const all = $derived(allReactions(summary, units));
  let timeIndex = $derived(String(all.moments.length - 1));
</script>

<Dialog title="Reactions of {name}" wide {onclose}>
  <Select
    label="Time"
    bind:value={timeIndex}
    choices={all.moments.map((label, i) => ({ value: String(i), label }))}
  />
  <Table
    label="Reactions"
    columns={reactionColumns(all, Number(timeIndex), axisymmetric, units)}
    rows={all.moments.length ? Object.keys(all.reactions) : []}
  />
  <p class="muted">
    The force that each support adds to the ground under the loads, positive upwards and
    {axisymmetric
      ? 'outwards, summed round the full circle'
      : 'to the right, for a unit length of the section'}.
  </p>
</Dialog>
