<script lang="ts">
  import { isFoundEnd } from '../../src-solver/results/error-bar';
  import type { RunSummary, StageSummary } from '../../src-solver/results/types';
  import { waterBalances } from '../../src-solver/results/water-balance';
  import type { Quantities } from '../../src-solver/figures/quantities';
  import { place } from '../../src-solver/figures/summary';

  const { summary, units, perLength }: { summary: RunSummary; units: Quantities; perLength: boolean } =
    $props();
  const { stages = [], breakdown, errors } = $derived(summary);
  const balance = $derived(waterBalances(summary).at(-1));
  const volume = $derived(perLength ? 'lineVolume' : 'volume');

  function span({ start, end }: StageSummary, error?: number): string {
    const until = units.within(end, isFoundEnd(end, error) ? error : null, 'time');
    return start === end ? `at ${until}` : `${units.number(start, 'time')}–${until}`;
  }
</script>

{#snippet row(label: string, value: string)}
  <div>
    <dt class="muted">{label}</dt>
    <dd class="numeric">{value}</dd>
  </div>
{/snippet}

{#snippet heading(name: string, when: string)}
  <h3><span class="truncate" title={name}>{name}</span> <span class="when muted numeric">{when}</span></h3>
{/snippet}

{#if stages.length > 0 || breakdown}
  <ul aria-label="At the end of each stage">
    {#each stages as stage, i (i)}
      {@const bars = errors?.stages?.[i]}
      <li>
        {@render heading(stage.name, span(stage, bars?.end))}
        <dl>
          {@render row(
            'Largest settlement',
            units.within(stage.largestSettlement, bars?.largestSettlement, 'displacement'),
          )}
          {#if stage.degreeBySettlement !== null}
            {@render row('Degree by settlement', units.text(stage.degreeBySettlement, 'percent'))}
          {/if}
          {@render row('Largest excess pressure', units.text(stage.largestExcessPorePressure, 'pressure'))}
        </dl>
      </li>
    {/each}
    {#if breakdown}
      <li class="broken">
        {@render heading(breakdown.stage, `at ${units.text(breakdown.time, 'time')}`)}
        <dl>
          {@render row('Broke down at', `${units.text(breakdown.share, 'percent')} of the stage`)}
          {#each Object.entries(breakdown.loads) as [name, pressure] (name)}
            {@render row(name, units.text(pressure, 'pressure', 4))}
          {/each}
          {@render row('Place', `${place(breakdown.at, units)}\u00a0${units.symbol('length')}`)}
        </dl>
      </li>
    {/if}
  </ul>
{/if}
{#if balance}
  <section>
    {@render heading('Water balance', `at ${units.text(balance.time, 'time')}`)}
    <dl>
      {@render row('Pore volume lost', units.text(balance.volumeLost, volume, 4))}
      {@render row('Water out', units.text(balance.waterOut, volume, 4))}
    </dl>
  </section>
{/if}

<style>
  li,
  section {
    padding: var(--space-2) var(--space-3);
    border-top: 1px solid var(--border);
    font-size: var(--text-s);
  }
  h3,
  div {
    display: flex;
    justify-content: space-between;
    gap: var(--space-2);
  }
  h3 {
    font-size: inherit;
    font-weight: 600;
  }
  .when {
    font-weight: 400;
  }
  .when,
  dd {
    white-space: nowrap;
  }
  dt {
    overflow-wrap: anywhere;
  }
  .broken h3 {
    color: var(--danger);
  }
</style>
