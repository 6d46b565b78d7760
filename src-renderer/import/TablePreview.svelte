<script lang="ts" generics="Role extends string">
  import { formatCount } from '../../src-solver/model/wording';
  import type { CellProblem, Contents } from '../../src-solver/tables/types';
  import Select from '../ui/Select.svelte';
  import type { Choice } from '../ui/types';

  interface Props {
    contents: Contents;
    /** What a column can hold, with the label of each. */
    labels: Record<Role, string>;
    /** For each column; null leaves it out. */
    roles: (Role | null)[];
    problems: CellProblem[];
    onchange: (roles: (Role | null)[]) => void;
  }

  const { contents, labels, roles, problems, onchange }: Props = $props();
  const SHOWN = { first: 4, last: 2, faulty: 20 };
  const choices: Choice<Role | ''>[] = $derived([
    { value: '', label: 'Leave out' },
    ...(Object.keys(labels) as Role[]).map((value) => ({ value, label: labels[value] })),
  ]);
  const faults = $derived(problems.slice(0, SHOWN.faulty));
  /** The first and last rows, and those with a fault. */
  const shown = $derived(
    contents.rows.flatMap(({ line }, i, { length }) =>
      i < SHOWN.first || i >= length - SHOWN.last || faults.some((fault) => fault.line === line) ? i : [],
    ),
  );
</script>

<div class="scroller" role="region" aria-label="How the table is read" {...{ tabindex: 0 }}>
  <table>
    <thead>
      <tr>
        <th scope="col" class="line muted">Line</th>
        {#each contents.columns as { name, unit }, i (i)}
          <th scope="col" class:used={roles[i]}>
            <div class="choice">
              <span class="truncate" title={name}>
                {name || `Column ${i + 1}`}
                {#if unit && unit !== name.toLowerCase()}<span class="muted">({unit})</span>{/if}
              </span>
              <Select
                label="Column {i + 1} holds"
                hideLabel
                value={roles[i] ?? ''}
                {choices}
                onchange={(role) => onchange(roles.with(i, role || null))}
              />
            </div>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each shown as row, k (row)}
        {@const { line, cells } = contents.rows[row]}
        {@const hidden = row - (shown[k - 1] ?? -1) - 1}
        {#if hidden > 0}
          <tr><td></td><td class="muted" colspan={roles.length}>{formatCount(hidden)} more</td></tr>
        {/if}
        <tr>
          <td class="muted numeric">{line}</td>
          {#each contents.columns as { values }, i (i)}
            <td
              class="truncate numeric"
              class:muted={!roles[i]}
              class:faulty={faults.some((fault) => fault.line === line && (fault.column ?? i) === i)}
              title="Written as {cells[i] ?? 'nothing'}"
            >
              {typeof values[row] === 'string' && roles[i]
                ? values[row].replace(/(?<=^\d{4}-\d\d-\d\d)T/, ' ')
                : (values[row] ?? cells[i])}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    max-height: 16.5rem;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  table {
    width: 100%;
    border-collapse: collapse;
    overflow-wrap: normal;
  }
  th {
    position: sticky;
    top: 0;
    padding: var(--space-1) var(--space-2);
    background: var(--surface-sunken);
    font-size: var(--text-s);
    font-weight: 500;
    text-align: left;
    vertical-align: top;
  }
  .line {
    width: 3rem;
  }
  .used {
    background: var(--accent-soft);
  }
  .choice {
    display: grid;
    grid-template-columns: minmax(6.6rem, 11rem);
    gap: var(--space-1);
  }
  .choice :global(select) {
    width: 100%;
    padding: 0 2px;
  }
  td {
    max-width: 10rem;
    padding: 0.15rem var(--space-2);
    border-top: 1px solid var(--border);
    text-align: left;
  }
  .faulty {
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
