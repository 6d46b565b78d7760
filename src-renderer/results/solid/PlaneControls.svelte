<script lang="ts">
  import FlipHorizontal from '@lucide/svelte/icons/flip-horizontal-2';
  import Pin from '@lucide/svelte/icons/pin';
  import X from '@lucide/svelte/icons/x';
  import ListField from '../../charts/ListField.svelte';
  import Button from '../../ui/Button.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Slider from '../../ui/Slider.svelte';
  import { multiple, roundDown } from '../../../src-solver/figures/ticks';
  import type { SolidContours } from './solid-contours.svelte';

  const { contours }: { contours: SolidContours } = $props();
  const view = $derived(contours.view);
  const { position, travel } = $derived(contours);
  const { quantities } = $derived(contours.source);

  const AXES = [...'xyz'].map((label, axis) => ({ value: String(axis), label }));
  const MOST_KEPT = 6;
  /** The slider moves in round steps of the unit shown, m. */
  const step = $derived(
    quantities.fromDisplay(roundDown(quantities.toDisplay(travel[1] - travel[0], 'length') / 80), 'length'),
  );
  const isKept = $derived(view.kept.some(({ axis, at }) => axis === view.axis && at === position));

  function move(to: number): void {
    view.positions[view.axis] = Math.min(Math.max(to, travel[0]), travel[1]);
  }

  function type([to]: number[]): string | void {
    const slack = 1e-4 * step;
    if (to < travel[0] - slack || to > travel[1] + slack)
      return `give ${travel.map((end) => quantities.number(end, 'length', 9)).join(' to ')}`;
    move(to);
  }
</script>

<div class="row">
  <Segmented
    label="Plane across"
    choices={AXES}
    bind:value={() => String(view.axis), (axis) => (view.axis = Number(axis))}
  />
  {#if view.mode === 'clip'}
    <Button
      variant="ghost"
      icon={FlipHorizontal}
      title="Keep the other side"
      aria-pressed={view.flipped}
      onclick={() => (view.flipped = !view.flipped)}
    >
      Flip
    </Button>
  {:else}
    <Button
      variant="ghost"
      icon={Pin}
      title="Leave this slice in place, and move another"
      disabled={isKept || view.kept.length >= MOST_KEPT}
      onclick={() => (view.kept = [...view.kept, { axis: view.axis, at: position }])}
    >
      Keep
    </Button>
  {/if}
</div>
<div class="row slider">
  <Slider
    label="Position of the plane"
    min={Math.floor(travel[0] / step)}
    max={Math.ceil(travel[1] / step)}
    value={Math.round(position / step)}
    valueText={quantities.text(position, 'length', 9)}
    oninput={(steps) => move(multiple(steps, step))}
  />
</div>
{#key view.axis}
  <ListField
    label="At {'xyz'[view.axis]}"
    kind="length"
    count={1}
    {quantities}
    values={[position]}
    onenter={type}
  />
{/key}
{#each view.mode === 'slice' ? view.kept : [] as plane (plane)}
  {@const name = `${'xyz'[plane.axis]} = ${quantities.text(plane.at, 'length', 9)}`}
  <div class="row numeric">
    {name}
    <Button
      variant="ghost"
      icon={X}
      label="Remove the slice at {name}"
      onclick={() => (view.kept = view.kept.filter((other) => other !== plane))}
    />
  </div>
{/each}

<style>
  .row {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
  .slider {
    min-width: 8rem;
  }
</style>
