<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import SkipBack from '@lucide/svelte/icons/skip-back';
  import SkipForward from '@lucide/svelte/icons/skip-forward';
  import Button from '../ui/Button.svelte';
  import Select from '../ui/Select.svelte';
  import Slider from '../ui/Slider.svelte';
  import type { Icon } from '../ui/types';
  import { frameForKey } from './playback';
  import type { ResultState } from './result.svelte';
  import { stageEnds, stageNote } from '../../src-solver/figures/stages';
  import { listenForTimeKeys } from './time-keys';

  const { result }: { result: ResultState } = $props();
  const { frames, frame, frameIndex, playing } = $derived(result);
  const NOTES = { initial: 'before loading', undrained: 'undrained', step: '', output: '' };
  const SPEEDS = [0.25, 0.5, 1, 2, 4].map((speed) => ({ value: String(speed), label: `${speed}×` }));

  const last = $derived(Math.max(frames.length - 1, 0));
  const outputs = $derived(frames.flatMap(({ kind }, i) => (kind === 'output' ? [i] : [])));
  // The time of the frame that is drawn, which may lag the slider.
  const time = $derived(frame ? result.quantities.instant(frame.time) : '');
  const stage = $derived(frame && result.head ? stageNote(result.head, frame) : '');
  const stop = $derived(result.head?.staging ? 'output time or end of a stage' : 'output time');
</script>

{#snippet step(icon: Icon, label: string, key: string)}
  <Button
    variant="ghost"
    {icon}
    {label}
    title="{label} ({key})"
    disabled={!last}
    onclick={() => result.seek(frameForKey(key, frames, frameIndex) ?? frameIndex)}
  />
{/snippet}

<div class="time" {@attach (element) => listenForTimeKeys(element, result)}>
  <div class="buttons">
    {@render step(SkipBack, `Previous ${stop}`, 'PageUp')}
    {@render step(ChevronLeft, 'Previous time', ',')}
    <Button
      icon={playing ? Pause : Play}
      label={playing ? 'Pause' : 'Play'}
      title="{playing ? 'Pause' : 'Play'} (Space)"
      disabled={!last}
      onclick={() => result.togglePlay()}
    />
    {@render step(ChevronRight, 'Next time', '.')}
    {@render step(SkipForward, `Next ${stop}`, 'PageDown')}
  </div>
  <Select
    label="Playback speed"
    hideLabel
    choices={SPEEDS}
    value={String(result.speed)}
    onchange={(speed) => result.setSpeed(Number(speed))}
  />
  <Slider
    label="Time"
    value={frameIndex}
    max={last}
    marks={outputs}
    dividers={stageEnds(frames)}
    valueText={stage ? `${time}, ${stage}` : time}
    oninput={(index) => result.seek(index)}
  />
  <p class="numeric" class:staged={stage}>
    {#if stage}<span class="truncate" title={stage}>{stage}</span> <strong>t = {time}</strong>
    {:else if frame}<span class="muted">{NOTES[frame.kind]}</span> <strong>t = {time}</strong>{/if}
  </p>
</div>

<style>
  .time {
    display: flex;
    flex: 1;
    align-items: center;
    gap: var(--space-3);
    min-width: 0;
  }
  .buttons {
    display: flex;
  }
  p {
    min-width: 10.5rem;
    text-align: right;
    white-space: nowrap;
  }
  .staged {
    display: grid;
    width: 10.5rem;
    font-size: var(--text-s);
    line-height: 1.2;
  }
  strong {
    font-weight: 600;
  }
</style>
