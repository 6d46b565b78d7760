<script lang="ts">
  import type { Designer } from '../../src-solver/drains/design/designer';
  import { settlementPlot } from '../../src-solver/figures/design-plots';
  import {
    answerText,
    RESIDUAL_MEANING,
    standingFacts,
    verdictText,
  } from '../../src-solver/figures/design-text';
  import PlotView from '../charts/PlotView.svelte';
  import { useWorkspace } from '../shell/context';
  import Facts from '../ui/Facts.svelte';
  import Notice from '../ui/Notice.svelte';
  import Panel from '../ui/Panel.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import { CheckState } from './check.svelte';
  import CheckPanel from './CheckPanel.svelte';
  import Controls from './Controls.svelte';
  import CostPanel from './CostPanel.svelte';
  import { DesignState } from './design.svelte';
  import HandPanel from './HandPanel.svelte';
  import SpacingChart from './SpacingChart.svelte';

  const { designer }: { designer: Designer } = $props();
  const workspace = useWorkspace();
  const board = new DesignState(workspace.project, () => designer);
  const check = new CheckState(workspace, board);
  const units = $derived(preferences.quantities);
  const { design, lastSearch } = $derived(board);
</script>

<div class="board">
  <Controls {board} />
  <div class="middle">
    <div class="wide">
      <Notice
        tone={design.meetsTarget && check.outcome?.verdict !== 'missed' ? 'success' : 'warning'}
        title={verdictText(design, units)}
      >
        {#if design.meetsTarget && check.outcome?.verdict === 'missed'}<p>
            By finite elements it misses. Allow for the difference below.
          </p>
        {:else if lastSearch}<p>
            {answerText(lastSearch.unknown, lastSearch.answer, design.target, units)}
          </p>{/if}
      </Notice>
    </div>
    <div class="wide">
      <Panel
        title="Settlement at {units.point(design.at)} {units.symbol('length')}, with the preload left on"
      >
        <PlotView plot={settlementPlot(design, board.withoutDrains, check.outcome)} quantities={units} />
      </Panel>
    </div>
    <Panel title="Spacing against time"><SpacingChart {board} /></Panel>
    <Panel title="When the surcharge comes off" scrolls>
      <Facts facts={standingFacts(design, units)} />
      {#each design.notes as note (note)}<p class="note warning">{note}</p>{/each}
      <p class="note muted">{RESIDUAL_MEANING}</p>
    </Panel>
    <div class="wide check"><CheckPanel {check} target={design.target} /></div>
  </div>
  <div class="side">
    <Panel title="Hand calculation, after Barron and Hansbo" scrolls><HandPanel {design} /></Panel>
    <CostPanel {board} />
  </div>
</div>

<style>
  .board,
  .middle,
  .side,
  .wide {
    display: grid;
    gap: var(--space-3);
    min-height: 0;
  }
  .board {
    grid-template: minmax(0, 1fr) / 18.5rem minmax(0, 1fr) clamp(20rem, 24vw, 27rem);
    height: 100%;
  }
  .middle {
    grid-template: auto minmax(11rem, 1fr) minmax(12rem, 1fr) auto / minmax(0, 1.15fr) minmax(0, 1fr);
    overflow-y: auto;
  }
  .side {
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  }
  .wide {
    grid-column: 1 / -1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .check {
    min-height: auto;
    max-height: 14rem;
  }
  .note {
    padding: 0 var(--space-3) var(--space-2);
    font-size: var(--text-s);
  }
  .warning {
    color: var(--warning);
  }
</style>
