<script lang="ts" module>
  import type { QuantityKind } from '../../../src-solver/figures/quantities';
  import type { Path } from '../edits';

  export interface RowColumn {
    heading: string;
    kind: QuantityKind;
    /** A list beside the table's own that holds this column. Otherwise it is the row's entry at the column's place. */
    list?: Path;
  }
</script>

<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import Button from '../../ui/Button.svelte';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import { asWritten, type Written } from '../../ui/quantity-text';
  import QuantityField from '../../ui/QuantityField.svelte';
  import { anchor, useForm } from './form.svelte';
  import { startsWith } from './problems';

  interface Props {
    /** Of a list of pairs or points. */
    path: Path;
    label: string;
    /** What one row is called: "corner". */
    noun: string;
    columns: RowColumn[];
    fewest: number;
    /** Puts a new row after this one. */
    oninsert: (row: number) => void;
    onremove?: (row: number) => void;
  }

  const PAGE = 50;

  const { path, label, noun, columns, fewest, oninsert, onremove }: Props = $props();
  const form = useForm();
  const id = $props.id();
  const count = $derived(form.list(path).length);
  let page = $state(0);
  const first = $derived(PAGE * Math.min(page, Math.floor(Math.max(count - 1, 0) / PAGE)));
  const rows = $derived(Array.from({ length: Math.min(PAGE, count - first) }, (_, i) => first + i));

  $effect.pre(() => {
    const row = form.revealed[path.length];
    if (typeof row === 'number' && startsWith(form.revealed, path)) page = Math.floor(row / PAGE);
  });

  function cellPath(row: number, column: number): Path {
    const { list } = columns[column];
    return list ? [...list, row] : [...path, row, column];
  }

  /** Writes the whole pair or list, which mends one that is too short or too long. */
  function change(row: number, column: number, value: Written): void {
    const cell = cellPath(row, column);
    const parent = cell.slice(0, -1);
    const entry = (_: unknown, i: number): unknown =>
      (i === cell.at(-1) ? value : form.value([...parent, i])) ?? '';
    form.set(
      parent,
      Array.from(
        { length: columns[column].list ? count : columns.filter(({ list }) => !list).length },
        entry,
      ),
    );
  }

  function insert(row: number): void {
    oninsert(row);
    void form.reveal([...path, row + 1]);
  }

  function remove(row: number): void {
    if (onremove) onremove(row);
    else form.set([...path, row], undefined);
  }
</script>

<div class="rows wide">
  <table aria-label={label}>
    <thead>
      <tr>
        <th scope="col" class="number"><span class="visually-hidden">{noun}</span></th>
        {#each columns as { heading } (heading)}<th scope="col">{heading}</th>{/each}
        <th scope="col" class="actions"><span class="visually-hidden">Add or remove</span></th>
      </tr>
    </thead>
    <tbody>
      {#each rows as row (row)}
        {@const messages = form.within([...path, row], ...columns.map((_, i) => cellPath(row, i)))}
        {@const whole = form.at([...path, row])}
        <tr>
          <th scope="row" class="numeric">{row + 1}</th>
          {#each columns as { heading, kind }, column (heading)}
            {@const cell = cellPath(row, column)}
            <td {...anchor(cell)}>
              <QuantityField
                label="{heading} of {noun} {row + 1}"
                hideLabel
                {kind}
                value={asWritten(form.value(cell))}
                onchange={(value) => change(row, column, value)}
                messageId="{id}-{row}"
                {...whole.error ? whole : form.at(cell)}
              />
            </td>
          {/each}
          <td>
            <div class="buttons">
              <Button
                variant="ghost"
                icon={Plus}
                label="Insert after {noun} {row + 1}"
                onclick={() => insert(row)}
              />
              <Button
                variant="ghost"
                icon={X}
                label="Remove {noun} {row + 1}"
                disabled={count <= fewest}
                onclick={() => remove(row)}
              />
            </div>
          </td>
        </tr>
        {#if messages.error || messages.warning}
          <tr>
            <td></td>
            <td colspan={columns.length + 1}><FieldMessage id="{id}-{row}" {...messages} /></td>
          </tr>
        {/if}
      {/each}
    </tbody>
  </table>
  {#if count === 0}
    <Button icon={Plus} onclick={() => insert(-1)}>Add a {noun}</Button>
  {:else if count > PAGE}
    <div class="buttons muted">
      <Button
        variant="ghost"
        icon={ChevronLeft}
        label="Earlier rows"
        disabled={first === 0}
        onclick={() => (page = first / PAGE - 1)}
      />
      {first + 1} to {first + rows.length} of {count}
      <Button
        variant="ghost"
        icon={ChevronRight}
        label="Later rows"
        disabled={first + PAGE >= count}
        onclick={() => (page = first / PAGE + 1)}
      />
    </div>
  {/if}
</div>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  th {
    position: relative;
    color: var(--text-muted);
    font-weight: 400;
    text-align: left;
  }
  th,
  td {
    padding: 0.125rem var(--space-1) 0.125rem 0;
  }
  .number {
    width: 2rem;
  }
  .actions {
    width: 4rem;
  }
  .buttons {
    display: flex;
    align-items: center;
  }
</style>
