<script lang="ts">
  import { preferences } from '../ui/preferences.svelte';
  import { COLUMNS, MEASURES, type Measure } from './columns';

  const {
    measures,
    onchoose,
  }: { measures: Measure[]; onchoose: (column: number, measure: Measure) => void } = $props();
</script>

<thead>
  <tr>
    {#each COLUMNS as column, i (column.label)}
      {@const { symbol, name, kind } = MEASURES[measures[i]]}
      <th scope="col" style:width={column.width} title={name}>
        {#if column.measures.length > 1}
          <select
            aria-label="{column.label} given as"
            value={measures[i]}
            onchange={(event) => onchoose(i, event.currentTarget.value as Measure)}
          >
            {#each column.measures as measure (measure)}
              <option value={measure}>{MEASURES[measure].symbol}</option>
            {/each}
          </select>
        {:else}
          <span class="symbol">{symbol}</span>
        {/if}
        <span class="unit muted">{preferences.quantities.symbol(kind)}</span>
      </th>
    {/each}
    <th scope="col" class="last"><span class="visually-hidden">Remove</span></th>
  </tr>
</thead>

<style>
  th {
    position: relative;
    padding: var(--space-1) 0.35rem;
    background: var(--surface-sunken);
    font-size: var(--text-s);
    font-weight: 600;
    text-align: right;
    vertical-align: top;
    white-space: nowrap;
  }
  th:first-child {
    text-align: left;
  }
  .last {
    width: 1.5rem;
    padding: 0;
  }
  span {
    display: block;
  }
  .symbol,
  select {
    height: 1.5rem;
    line-height: 1.5rem;
  }
  select {
    width: calc(100% + 0.4rem);
    margin: 0 -0.2rem;
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    cursor: pointer;
  }
  .unit {
    font-weight: 400;
  }
</style>
