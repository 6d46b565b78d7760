<script lang="ts">
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import TrendingDown from '@lucide/svelte/icons/trending-down';
  import { untrack } from 'svelte';
  import type { RunInfo } from '../../../src-main/api';
  import { isActive } from '../../run/status';
  import { useWorkspace } from '../../shell/context';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Panel from '../../ui/Panel.svelte';
  import SplitPane from '../../ui/SplitPane.svelte';
  import type { ResultState } from '../result.svelte';
  import { ConvergenceState } from './convergence.svelte';
  import ConvergenceFigures from './ConvergenceFigures.svelte';
  import MeshPanel from './MeshPanel.svelte';

  const { run, result }: { run: RunInfo; result: ResultState } = $props();
  const { api } = useWorkspace();
  const summary = $derived(result.details?.summary);
  const listed = $derived(Boolean(summary?.convergence?.length || summary?.meshes?.length));
  const convergence = $derived(listed && result.head ? new ConvergenceState(api, result, result.head) : null);
  let share = $state(0.56);

  $effect.pre(() => {
    const opened = convergence;
    untrack(() => void opened?.open(opened.passes.length > 0 ? 'passes' : 'meshes'));
  });
</script>

{#if convergence}
  <SplitPane label="Divider between the mesh and the convergence" bind:share>
    {#snippet first()}<MeshPanel {convergence} units={result.quantities} />{/snippet}
    {#snippet second()}<ConvergenceFigures {convergence} {result} />{/snippet}
  </SplitPane>
{:else}
  <Panel title="Convergence">
    {#if isActive(run)}
      <EmptyState icon={Hourglass} title="The convergence appears when the run ends" />
    {:else if result.head?.displayOnly}
      <EmptyState
        icon={TrendingDown}
        title="The semi-analytical method has no mesh to refine"
        text="Its ± comes from summing its series further. To measure the effect of its assumptions, cross-check the run."
      />
    {:else if result.details && !listed}
      <EmptyState
        icon={TrendingDown}
        title="This run has no estimate of its error"
        text={run.status === 'done'
          ? 'It was solved once, with no second mesh to compare it with.'
          : 'It stopped before its meshes could be compared.'}
      />
    {/if}
  </Panel>
{/if}
