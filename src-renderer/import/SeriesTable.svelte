<script lang="ts">
  import { formatCount, formatDay } from '../../src-solver/model/wording';
  import { MEASURES } from '../../src-solver/tables/reading-roles';
  import type { Series, When } from '../../src-solver/tables/series';
  import type { Merged } from '../../src-solver/tables/with-readings';
  import { preferences } from '../ui/preferences.svelte';
  import Table from '../ui/Table.svelte';
  import type { Column } from '../ui/types';

  type Row = Series & Merged['changes'][number];

  const { series, changes }: { series: Series[]; changes: Merged['changes'] } = $props();
  const spell = (when: When): string => (typeof when === 'string' ? when.slice(0, 10) : formatDay(when));

  /** Of an inclinometer, the largest movement in the last survey. */
  function lastValue({ measure, readings }: Row): string {
    const values = readings[readings.length - 1][1].map((value) => value ?? 0);
    const largest = values.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0);
    return preferences.quantities.text(
      largest,
      ['excess', 'pressure'].includes(measure) ? 'pressure' : 'length',
      5,
    );
  }

  const COLUMNS: Column<Row>[] = [
    { heading: 'Instrument', text: ({ name, isNew }) => (isNew ? `${name} (new)` : name) },
    { heading: 'Read as', text: ({ measure }) => MEASURES[measure].label },
    { heading: 'From', text: ({ readings }) => spell(readings[0][0]) },
    { heading: 'To', text: ({ readings }) => spell(readings[readings.length - 1][0]) },
    { heading: 'Last reading', numeric: true, text: lastValue },
    { heading: 'Added', numeric: true, text: ({ added }) => formatCount(added) },
    { heading: 'Replaced', numeric: true, text: ({ replaced }) => formatCount(replaced) },
  ];
</script>

<Table
  label="What will be imported"
  columns={COLUMNS}
  rows={series.map((one, i) => ({ ...one, ...changes[i] }))}
/>
