<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import StepBack from '@lucide/svelte/icons/step-back';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import Button from '../ui/Button.svelte';
  import Slider from '../ui/Slider.svelte';
  import type { ResultState } from './result.svelte';

  const { result }: { result: ResultState } = $props();
  const { frames, frame, frameIndex, playing } = $derived(result);
  const NOTES = { initial: 'before loading', undrained: 'undrained', step: '', output: '' };

  const last = $derived(Math.max(frames.length - 1, 0));
  const outputs = $derived(frames.flatMap(({ kind }, i) => (kind === 'output' ? [i] : [])));
  // The time of the frame that is drawn, which may lag the slider.
  const time = $derived(frame ? result.quantities.instant(frame.time) : '');
</script>

<div class="buttons">
  <Button
    variant="ghost"
    icon={StepBack}
    label="Previous time"
    disabled={!last}
    onclick={() => result.seek(Math.max(frameIndex - 1, 0))}
  />
  <Button
    icon={playing ? Pause : Play}
    label={playing ? 'Pause' : 'Play'}
    disabled={!last}
    onclick={() => (playing ? result.pause() : result.play())}
  />
  <Button
    variant="ghost"
    icon={StepForward}
    label="Next time"
    disabled={!last}
    onclick={() => result.seek(Math.min(frameIndex + 1, last))}
  />
</div>
<Slider
  label="Time"
  value={frameIndex}
  max={last}
  marks={outputs}
  valueText={time}
  oninput={(index) => result.seek(index)}
/>
<p class="numeric">
  {#if frame}<span class="muted">{NOTES[frame.kind]}</span> <strong>t = {time}</strong>{/if}
</p>

<style>
  .buttons {
    display: flex;
    gap: var(--space-1);
  }
  p {
    min-width: 11.5rem;
    text-align: right;
    white-space: nowrap;
  }
  strong {
    font-weight: 600;
  }
</style>
