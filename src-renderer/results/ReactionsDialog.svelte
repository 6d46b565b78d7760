<script lang="ts">
  import type { Model } from '../../src-solver/model/schema';
  import type { RunSummary } from '../../src-solver/results/types';
  import Dialog from '../ui/Dialog.svelte';
  import type { Quantities } from '../../src-solver/figures/quantities';
  import Select from '../ui/Select.svelte';
  import Table from '../ui/Table.svelte';
  import { allReactions, reactionColumns } from '../../src-solver/figures/summary';

  interface Props {
    name: string;
    summary: RunSummary;
    analysis: Model['analysis'];
    units: Quantities;
    onclose: () => void;
  }

  const { name, summary, analysis, units, onclose }: Props = $props();
  const SENSES = {
    'plane-strain': 'to the right, for a unit length of the section',
    axisymmetric: 'outwards, summed round the full circle',
    '3d': 'along x and y, for the part that is modelled: mirror images are not counted',
  };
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
    columns={reactionColumns(all, Number(timeIndex), analysis, units)}
    rows={all.moments.length ? Object.keys(all.reactions) : []}
  />
  <p class="muted">
    The force that each support adds to the ground under the loads, positive upwards and
    {SENSES[analysis]}.
  </p>
</Dialog>
