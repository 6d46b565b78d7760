<script lang="ts" generics="Row">
  import type { Column } from './types';

  interface Props {
    label: string;
    /** The first column heads its row. */
    columns: Column<Row>[];
    rows: Row[];
    empty?: string;
    /** With these, the heading of each row is a button that chooses it. */
    chosen?: number;
    onchoose?: (index: number) => void;
  }

  const { label, columns, rows, empty = 'None', chosen, onchoose }: Props = $props();
</script>

{#if rows.length}
  <table aria-label={label}>
    <thead>
      <tr>
        {#each columns as column, i (i)}
          <th scope="col" class:numeric={column.numeric}>
            {column.heading}
            {#if column.unit}<span class="unit">{column.unit}</span>{/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row, r (r)}
        <tr class:choice={onchoose} class:chosen={r === chosen}>
          {#each columns as column, i (i)}
            <svelte:element
              this={i ? 'td' : 'th'}
              scope={i ? undefined : 'row'}
              class:numeric={column.numeric}
            >
              {#if column.swatch}<span class="swatch" style:background={column.swatch(row)}></span>{/if}
              {#if onchoose && !i}<button
                  type="button"
                  aria-pressed={r === chosen}
                  onclick={() => onchoose(r)}
                >
                  {column.text(row)}
                </button>{:else}{column.text(row)}{/if}
            </svelte:element>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
{:else}
  <p class="muted">{empty}</p>
{/if}

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td,
  p {
    padding: 0.375rem var(--space-3);
    font-weight: 400;
    text-align: left;
    vertical-align: top;
    overflow-wrap: break-word;
  }
  td {
    white-space: pre-line;
  }
  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-size: var(--text-s);
    font-weight: 600;
  }
  tbody tr {
    border-top: 1px solid var(--border);
  }
  tbody th {
    font-weight: 500;
  }
  .choice {
    position: relative;
  }
  .choice:hover {
    background: var(--surface-sunken);
  }
  .choice.chosen {
    background: var(--accent-soft);
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  button::after {
    position: absolute;
    inset: 0;
    content: '';
  }
  .numeric {
    text-align: right;
  }
  tbody .numeric {
    white-space: nowrap;
  }
  .unit {
    display: block;
    font-weight: 400;
  }
  .swatch {
    display: inline-block;
    width: 0.7rem;
    height: 0.7rem;
    margin-right: var(--space-1);
    border-radius: 2px;
    vertical-align: -0.05rem;
  }
</style>
