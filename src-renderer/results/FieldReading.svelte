<script lang="ts">
  import type { Camera } from '../viewer/camera.svelte';
  import type { Pointer } from './pointer.svelte';

  const { pointer, camera }: { pointer: Pointer; camera: Camera } = $props();
  const { reading, pixel, byKeyboard } = $derived(pointer);
  const GAP_PX = 14;
  const beside = (at: number, length: number): string =>
    at < 0.65 * length ? `${at + GAP_PX}px` : `calc(${at - GAP_PX}px - 100%)`;
</script>

<output aria-label="Under the pointer" aria-live={byKeyboard ? 'polite' : 'off'}>
  {#if reading && pixel}
    <span
      class="tip numeric"
      style:translate="{beside(pixel[0], camera.width)}
      {beside(pixel[1], camera.height)}"
    >
      <strong>{reading.value}</strong>
      <span class="truncate">{reading.soil}</span>
      <span class="muted">{reading.place}</span>
    </span>
  {/if}
</output>

<style>
  output,
  .tip {
    position: absolute;
    top: 0;
    left: 0;
    pointer-events: none;
  }
  .tip {
    display: grid;
    max-width: 20rem;
    padding: var(--space-1) var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    font-size: var(--text-s);
    line-height: 1.35;
    white-space: nowrap;
  }
  strong {
    font-size: var(--text-m);
    font-weight: 600;
  }
</style>
