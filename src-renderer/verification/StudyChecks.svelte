<script lang="ts">
  import { untrack } from 'svelte';
  import type { Check } from '../../src-main/api';
  import { colourOf } from '../../src-solver/figures/look';
  import PlotView from '../charts/PlotView.svelte';
  import { formatNumber } from '../../src-solver/figures/format';
  import { preferences } from '../ui/preferences.svelte';
  import { convergencePlots, MOST_PLOTTED, pointsOf } from './convergence-plot';

  const { checks }: { checks: Check[] } = $props();
  const plottable = $derived(checks.filter((check) => pointsOf(check).length > 0));
  /** The check that has each colour, so that a curve keeps its own as others come and go. */
  let slots = $state.raw(
    untrack(() => Array.from({ length: MOST_PLOTTED }, (_, i) => (i < 3 ? plottable.at(i) : undefined))),
  );
  const plots = $derived(
    convergencePlots(slots.flatMap((check, colour) => (check ? { check, colour } : []))),
  );

  function toggle(check: Check): void {
    const slot = slots.indexOf(check);
    slots = slot < 0 ? slots.with(slots.indexOf(undefined), check) : slots.with(slot, undefined);
  }
</script>

<div class="checks" class:plotted={plottable.length > 0}>
  <div class="rows" {...{ tabindex: 0 }} role="group" aria-label="Checks">
    <table aria-label="Checks and their references">
      <thead>
        <tr>
          {#each ['Check', 'Oedo', 'Reference', 'Within', 'Result'] as heading (heading)}<th scope="col">
              {heading}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each checks as check, i (i)}
          {@const slot = slots.indexOf(check)}
          <tr>
            <th scope="row">
              {#if plottable.includes(check)}
                <label>
                  <input
                    type="checkbox"
                    aria-label="Plot {check.label}"
                    style:accent-color={slot < 0 ? undefined : colourOf(slot, preferences.theme)}
                    checked={slot >= 0}
                    disabled={slot < 0 && !slots.includes(undefined)}
                    onchange={() => toggle(check)}
                  />
                  {check.label}
                </label>
              {:else}
                {check.label}
              {/if}
              {#if check.beside}
                <small class="muted">{check.beside.name}: {formatNumber(check.beside.value, 5)}</small>
              {/if}
            </th>
            <td class="numeric">{formatNumber(check.value, 5)}</td>
            <td class="numeric">{formatNumber(check.reference, 5)}</td>
            <td class="numeric">{formatNumber(check.tolerance, 2)}</td>
            {#if check.isUnjudged}
              <td class="muted">Not judged</td>
            {:else}
              <td class={check.holds ? 'holds' : 'fails'}>{check.holds ? 'Holds' : 'Fails'}</td>
            {/if}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  {#if plottable.length > 0}
    <div class="plots">
      {#each plots as plot (plot.title)}<PlotView {plot} quantities={preferences.quantities} />{/each}
      <p class="muted">
        Tick up to {MOST_PLOTTED} checks to plot them, each in the colour of its tick. A dashed line has the slope
        of the reference order.
      </p>
    </div>
  {/if}
</div>

<style>
  .checks {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    gap: var(--space-3);
    min-height: 0;
  }
  .plotted {
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
  }
  .rows {
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    overflow-wrap: normal;
  }
  .plots {
    display: flex;
    flex-direction: column;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 0.375rem var(--space-2);
    font-weight: 400;
    text-align: right;
    vertical-align: top;
  }
  td {
    white-space: nowrap;
  }
  th:first-child {
    width: 100%;
    text-align: left;
  }
  thead th {
    position: sticky;
    top: 0;
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-size: var(--text-s);
    font-weight: 600;
  }
  tbody tr {
    border-top: 1px solid var(--border);
  }
  label {
    display: flex;
    gap: var(--space-2);
    cursor: pointer;
  }
  input {
    flex: none;
    align-self: start;
    margin: 0.2rem 0 0;
  }
  small,
  p {
    display: block;
    font-size: var(--text-s);
  }
  .holds {
    color: var(--success);
  }
  .fails {
    color: var(--danger);
    font-weight: 600;
  }
</style>
