<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { nearestEstimate } from './key-frames';
  import type { ResultState } from './result.svelte';

  const { result }: { result: ResultState } = $props();
  const nearest = $derived(nearestEstimate(result.frames, result.frameIndex));
</script>

<div>
  <Notice>
    The error is estimated only at output times{result.head?.staging ? ' and at the ends of stages' : ''}.
    {#snippet action()}
      {#if nearest !== null}
        <Button onclick={() => result.seek(nearest)}>
          Go to {result.quantities.instant(result.frames[nearest].time)}
        </Button>
      {/if}
    {/snippet}
  </Notice>
</div>

<style>
  div {
    position: absolute;
    top: 50%;
    left: 50%;
    width: max-content;
    max-width: 90%;
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    translate: -50% -50%;
  }
</style>
