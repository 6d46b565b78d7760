<script lang="ts">
  import { unitsOf } from '../../../src-solver/model/units';
  import { dimensionOf, PROFILE_ROLES, type ProfileRole } from '../../../src-solver/tables/soil-roles';
  import Select from '../../ui/Select.svelte';
  import type { Choice } from '../../ui/types';
  import type { PastedColumn, PastedTable } from './layout';

  const { table, onchange }: { table: PastedTable; onchange: (columns: PastedColumn[]) => void } = $props();
  const ROLE_CHOICES: Choice<ProfileRole | ''>[] = [
    { value: '', label: 'Leave out' },
    ...(Object.keys(PROFILE_ROLES) as ProfileRole[]).map((value) => ({
      value,
      label: PROFILE_ROLES[value].name,
    })),
  ];

  function unitChoices({ role, unit }: PastedColumn): Choice<string>[] {
    const dimension = dimensionOf(role);
    if (!dimension) return [];
    return [...new Set([unit, ...unitsOf(dimension)])].map((value) => ({ value, label: value || 'Unit?' }));
  }

  function setRole(i: number, role: ProfileRole | null): void {
    const column = table.columns[i];
    const unit = dimensionOf(role) === dimensionOf(column.role) ? column.unit : '';
    onchange(table.columns.with(i, { ...column, role, unit, assumed: false }));
  }
</script>

<div class="scroller" role="region" aria-label="How the columns are read" {...{ tabindex: 0 }}>
  <table>
    <thead>
      <tr>
        <th scope="col" class="muted">Row</th>
        {#each table.columns as column, i (i)}
          {@const choices = unitChoices(column)}
          <th scope="col" class:doubtful={column.assumed || (choices.length > 0 && !column.unit)}>
            <div class="choices">
              {#if table.hasHeadings}<span class="truncate" title={column.heading}>
                  {column.heading || '–'}
                </span>{/if}
              <Select
                label="Column {i + 1} holds"
                hideLabel
                value={column.role ?? ''}
                choices={ROLE_CHOICES}
                onchange={(role) => setRole(i, role || null)}
              />
              {#if choices.length > 0}
                <Select
                  label="Unit of column {i + 1}"
                  hideLabel
                  value={column.unit}
                  {choices}
                  onchange={(unit) => onchange(table.columns.with(i, { ...column, unit, assumed: false }))}
                />
              {/if}
              {#if column.assumed}<span class="assumed">Assumed: check</span>{/if}
            </div>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each table.rows as { line, cells } (line)}
        <tr>
          <td class="muted numeric">{line}</td>
          {#each cells as cell, i (i)}<td class="truncate numeric" class:unused={!table.columns[i].role}>
              {cell}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    max-height: 19rem;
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
    position: relative;
    padding: var(--space-1);
    background: var(--surface-sunken);
    font-size: var(--text-s);
    font-weight: 500;
    text-align: left;
    vertical-align: top;
  }
  .doubtful {
    background: var(--warning-soft);
  }
  .choices {
    display: grid;
    grid-template-columns: 6.9rem;
    gap: var(--space-1);
  }
  .choices :global(select) {
    width: 100%;
    padding: 0 2px;
  }
  .assumed {
    color: var(--warning);
  }
  td {
    max-width: 6.5rem;
    padding: var(--space-1) var(--space-2);
    border-top: 1px solid var(--border);
  }
  .unused {
    color: var(--text-muted);
    text-decoration: line-through;
  }
</style>
