<script lang="ts">
  import { ERROR_BAR_SCOPE } from '../../src-solver/results/error-bar';
  import Table from '../ui/Table.svelte';
  import type { Column } from '../ui/types';
  import type { Figure } from '../../src-solver/figures/plot';
  import { figureColumns, rowCount, type DataColumn } from '../../src-solver/figures/table';

  const MOST_ROWS = 500;
  /** In the unit shown: less than this is rounding. */
  const NOISE = 1e-8;

  const { figure, outputsOnly }: { figure: Figure; outputsOnly: boolean } = $props();
  const data = $derived(figureColumns(figure, outputsOnly));
  const count = $derived(rowCount(data));
  const label = $derived(outputsOnly && figure.outputTimes ? 'Values at the output times' : figure.title);

  function column({ name, label, kind, values, bars }: DataColumn): Column<number> {
    const { quantities } = figure;
    const text = (row: number): string => {
      const value = values[row];
      if (typeof value !== 'number') return row < values.length ? quantities.number(null, kind) : '';
      if (kind === 'time') return quantities.instant(value);
      const noise = Math.abs(quantities.toDisplay(value, kind)) < NOISE;
      return quantities.numberWithin(noise ? 0 : value, bars?.errors[row], kind, {
        figures: kind === 'length' ? 7 : 4,
        scale: bars?.scale,
      });
    };
    const quantity = kind === 'time' ? label : quantities.heading(label, kind);
    return { heading: name || quantity, unit: name && quantity, numeric: true, text };
  }
</script>

<Table
  {label}
  columns={data.map(column)}
  rows={[...Array(Math.min(count, MOST_ROWS)).keys()]}
  empty="There are no values yet."
/>
{#if data.some(({ bars }) => bars)}<p class="muted">{ERROR_BAR_SCOPE}</p>{/if}
{#if count > MOST_ROWS}
  <p class="muted">The first {MOST_ROWS} of {count} rows. Copy or save the table to have them all.</p>
{/if}

<style>
  p {
    padding: var(--space-2) var(--space-3);
  }
</style>
