<script lang="ts">
  import type { Span } from './schedule';

  interface Props {
    span: Span;
    /** The time at the right-hand end of the track, days. */
    reach: number;
    /** It changes nothing on the site. */
    isWait: boolean;
    /** Left out for a stage that cannot take time. Called with a duration in days, and with null on release. */
    ondrag?: (duration: number | null) => void;
  }

  const { span, reach, isWait, ondrag }: Props = $props();
  const { start, built, end, isOpen } = $derived(span);
  const share = (days: number): string => `${(100 * days) / reach}%`;
  let track: HTMLElement;
  /** Where a drag began, px, and the duration then. */
  let grip: { x: number; duration: number } | null = null;

  function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    grip = { x: event.clientX, duration: built - start };
  }

  function drag({ clientX }: PointerEvent): void {
    if (grip) ondrag?.(grip.duration + ((clientX - grip.x) / track.clientWidth) * reach);
  }

  function release(): void {
    grip = null;
    ondrag?.(null);
  }
</script>

<div class="track" aria-hidden="true" bind:this={track}>
  {#if end > built}
    <i class="bar wait" class:open={isOpen} style:left={share(built)} style:width={share(end - built)}></i>
  {/if}
  {#if built > start}
    <i class="bar" class:wait={isWait} style:left={share(start)} style:width={share(built - start)}></i>
  {:else if !isWait || end === start}
    <i class="instant" style:left={share(start)}></i>
  {/if}
  {#if ondrag}
    <i
      class="grip"
      role="presentation"
      title="Drag to change the duration"
      style:left={share(built)}
      onpointerdown={grab}
      onpointermove={drag}
      onlostpointercapture={release}
    ></i>
  {/if}
</div>

<style>
  .track {
    position: relative;
    height: 100%;
  }
  i {
    position: absolute;
    top: 50%;
    translate: 0 -50%;
  }
  .bar {
    min-width: 2px;
    height: 0.75rem;
    border-radius: 2px;
    background: var(--accent);
  }
  .wait {
    background: var(--border-strong);
  }
  .open {
    background: repeating-linear-gradient(120deg, var(--text-muted) 0 1.5px, transparent 1.5px 5px);
    clip-path: polygon(0 0, calc(100% - 7px) 0, 100% 50%, calc(100% - 7px) 100%, 0 100%);
  }
  .instant {
    width: 0.5625rem;
    height: 0.5625rem;
    background: var(--accent);
    rotate: 45deg;
    translate: -50% -50%;
  }
  .grip {
    width: 0.75rem;
    height: 100%;
    cursor: ew-resize;
    touch-action: none;
    translate: -50% -50%;
  }
  .track:hover .grip {
    background: linear-gradient(var(--text), var(--text)) center / 2px 80% no-repeat;
  }
</style>
