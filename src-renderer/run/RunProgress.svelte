<script lang="ts">
  import type { RunInfo } from '../../src-main/api';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';

  const { run }: { run: RunInfo } = $props();
  const { runs } = useWorkspace();
  const PHASES = { meshing: 'Meshing', assembling: 'Assembling', solving: 'Solving' };

  const progress = $derived(runs.live[run.id]?.progress);
  const text = $derived.by(() => {
    if (!progress) return run.status === 'queued' ? 'Waiting its turn' : 'Starting';
    if (!progress.time) return PHASES[progress.phase];
    return `At ${preferences.quantities.instant(progress.time, 3)}`;
  });
</script>

<div class="progress">
  <div class="state">
    <ProgressBar label="Progress of {run.name}" fraction={progress?.fraction ?? 0} />
    <p class="muted numeric truncate">{text}</p>
  </div>
  <Button onclick={() => runs.cancel(run.id)}>Cancel</Button>
</div>

<style>
  .progress {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding: 0 var(--space-3) var(--space-2);
  }
  .state {
    flex: 1;
    min-width: 0;
  }
  p {
    margin-top: var(--space-1);
    font-size: var(--text-s);
  }
</style>
