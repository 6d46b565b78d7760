<script lang="ts">
  import type { RunInfo } from '../../src-main/api';
  import { PASS_NAMES } from '../../src-solver/results/error-bar';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import { formatDuration } from '../../src-solver/figures/format';
  import { preferences } from '../ui/preferences.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import { formatRemaining, timeRemaining } from './time-remaining';

  const { run }: { run: RunInfo } = $props();
  const { runs } = useWorkspace();
  const PHASES = { meshing: 'Meshing', assembling: 'Assembling', solving: 'Solving' };

  // A factorisation sends no word for seconds at a time, so the clock is kept here.
  let now = $state(performance.now());
  $effect(() => {
    const timer = setInterval(() => (now = performance.now()), 500);
    return () => clearInterval(timer);
  });

  const live = $derived(runs.live[run.id]);
  const stage = $derived.by(() => {
    if (run.status === 'queued') {
      const ahead = runs.active.findIndex(({ id }) => id === run.id);
      return `Waiting, ${ahead} ahead`;
    }
    if (!live?.progress) return 'Starting';
    const { time, phase } = live.progress;
    return time ? `At ${preferences.quantities.instant(time, 3)}` : PHASES[phase];
  });
  const pass = $derived.by(() => {
    if (!live?.progress?.pass) return '';
    const { role, unknowns } = live.progress.pass;
    return `${PASS_NAMES[role]}${live.round > 1 ? ` ${live.round}` : ''}: ${unknowns} unknowns`;
  });
  const clock = $derived.by(() => {
    if (!live) return '';
    const elapsed = (now - live.startedAt) / 1000;
    const remaining = timeRemaining(live.milestones, elapsed);
    return remaining === null ? `${formatDuration(elapsed)} so far` : formatRemaining(remaining);
  });
</script>

<div class="progress">
  <div class="state">
    <ProgressBar label="Progress of {run.name}" fraction={live?.progress?.fraction ?? 0} />
    {#if pass}<p class="muted numeric" title="A check on another mesh gives the result its error bar">
        {pass}
      </p>{/if}
    <p class="muted numeric truncate">{stage}</p>
    <p class="muted numeric truncate">{clock}</p>
  </div>
  <Button onclick={() => runs.cancel(run.id)}>Cancel</Button>
</div>

<style>
  .progress {
    display: flex;
    align-items: flex-start;
    gap: var(--space-3);
    padding: 0 var(--space-3) var(--space-2);
  }
  .state {
    flex: 1;
    min-width: 0;
    padding-top: var(--space-1);
  }
  p {
    font-size: var(--text-s);
  }
  p:first-of-type {
    margin-top: var(--space-1);
  }
</style>
