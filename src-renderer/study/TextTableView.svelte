<script lang="ts">
  import type { TextTable } from '../../src-solver/figures/study-tables';
  import Table from '../ui/Table.svelte';

  interface Props {
    label: string;
    table: TextTable;
    chosen?: number;
    onchoose?: (index: number) => void;
  }

  const { label, table, chosen, onchoose }: Props = $props();
  const columns = $derived(
    table.columns.map((column, i) => ({ ...column, text: (row: string[]) => row[i] })),
  );
</script>

<Table {label} {columns} rows={table.rows} {chosen} {onchoose} />
