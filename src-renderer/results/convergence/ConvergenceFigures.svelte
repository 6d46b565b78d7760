<script lang="ts">
  import { missesAccuracy } from '../../../src-solver/results/error-bar';
  import PlotView from '../../charts/PlotView.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Choice } from '../../ui/types';
  import type { ResultState } from '../result.svelte';
  import type { ConvergenceState } from './convergence.svelte';
  import { passPlot, remeshingPlots } from './plots';
  import { meshColumns, passColumns } from './tables';

  const { convergence, result }: { convergence: ConvergenceState; result: ResultState } = $props();
  const { list, index, passes, meshes } = $derived(convergence);
  const { quantities } = $derived(result);
  const summary = $derived(result.details?.summary);
  const plots = $derived(
    list === 'meshes'
      ? remeshingPlots(meshes, result.frames.at(-1)?.time ?? 0)
      : [(summary && passPlot(passes, summary.accuracy)) ?? []].flat(),
  );
  const choice = $derived({ chosen: index, onchoose: (row: number) => void convergence.choose(row) });
  const percent = (share: number): string => quantities.text(share, 'percent', 2);

  const LISTS: Choice<ConvergenceState['list']>[] = [
    { value: 'passes', label: 'Passes' },
    { value: 'meshes', label: 'Meshes in time' },
  ];
</script>

<Panel title="Convergence">
  {#snippet tools()}
    <div class="tools">
      {#if summary && summary.estimatedError !== null}
        {@const met = !missesAccuracy(summary)}
        <Badge tone={met ? 'success' : 'danger'}>{met ? 'Accuracy met' : 'Accuracy not met'}</Badge>
        <p class="truncate">
          Error about {percent(summary.estimatedError)}, against {percent(summary.accuracy)} wanted
        </p>
      {/if}
      {#if passes.length > 0 && meshes.length > 0}
        <Segmented label="List" choices={LISTS} bind:value={() => list, (to) => convergence.open(to)} />
      {/if}
    </div>
  {/snippet}
  <div class="figures">
    {#each plots as plot (plot.title)}<PlotView {plot} {quantities} />{/each}
    <div class="table">
      {#if list === 'passes'}
        <Table label="Passes" columns={passColumns(passes, quantities)} rows={passes} {...choice} />
      {:else}
        <Table label="Meshes" columns={meshColumns(meshes, quantities)} rows={meshes} {...choice} />
      {/if}
    </div>
  </div>
  {#snippet footer()}
    <p class="note muted">
      {#if list === 'passes'}
        Each pass solves the whole history, and more unknowns mean a finer mesh. A check is a coarser
        solution: how far a result differs from it at the probes gives the error. Settlement is the largest at
        the end. The error is that of the calculation, not of the soil parameters.
      {:else}
        The mesh is remade as the run goes: finer where stress or pore pressure varies sharply, and coarser
        where it has evened out. η measures how roughly a mesh follows them over all the ground. It is not an
        error in settlement.
      {/if}
    </p>
  {/snippet}
</Panel>

<style>
  .tools {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: end;
    gap: var(--space-2);
    min-width: 0;
  }
  .figures {
    position: absolute;
    inset: 0;
    display: flex;
  }
  .figures > :global([role='img']) {
    flex: 1;
  }
  .table {
    max-width: 55%;
    overflow: auto;
    border-left: 1px solid var(--border);
    white-space: nowrap;
  }
  .note {
    font-size: var(--text-s);
  }
</style>
