<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Select from '../../ui/Select.svelte';
  import type { Choice } from '../../ui/types';
  import { STANDARD_VIEWS, type ViewName } from '../../viewer/orbit.svelte';
  import IsoControls from './IsoControls.svelte';
  import PlaneControls from './PlaneControls.svelte';
  import type { SolidContours } from './solid-contours.svelte';
  import type { SolidMode } from './solid-view.svelte';

  const { contours, meshOnly }: { contours: SolidContours; meshOnly: boolean } = $props();
  const view = $derived(contours.view);
  const display = $derived(contours.source.display);
  const { head, orbit } = $derived(contours);

  const MODES: Choice<SolidMode>[] = [
    { value: 'solid', label: 'Whole ground' },
    { value: 'clip', label: 'Clipped' },
    { value: 'slice', label: 'Slices' },
    { value: 'iso', label: 'Iso-surface' },
    { value: 'plan', label: 'Settlement plan' },
  ];
  const modes = $derived(MODES.filter(({ value }) => !meshOnly || (value !== 'iso' && value !== 'plan')));

  function choose(mode: SolidMode): void {
    view.mode = mode;
    if (mode === 'plan') display.field = 'settlement';
    if (mode === 'plan' || mode === 'iso') display.error = null;
  }

  function show(region: string, shown: boolean): void {
    view.hidden = shown ? view.hidden.filter((name) => name !== region) : [...view.hidden, region];
  }
</script>

<div class="controls" role="group" aria-label="3D view">
  <Select label="Show" hideLabel choices={modes} value={view.mode} onchange={choose} />
  {#if view.mode !== 'plan'}
    <div class="views" role="group" aria-label="Standard views">
      {#each Object.keys(STANDARD_VIEWS) as ViewName[] as name (name)}
        <Button variant="ghost" aria-pressed={orbit.standard === name} onclick={() => orbit.show(name)}>
          {STANDARD_VIEWS[name].label}
        </Button>
      {/each}
    </div>
  {/if}
  {#if view.mode === 'clip' || view.mode === 'slice'}
    <PlaneControls {contours} />
  {:else if view.mode === 'iso'}
    <IsoControls {contours} />
  {/if}
  {#if head.symmetry?.length}<Checkbox label="Mirror to the whole site" bind:checked={view.mirrored} />{/if}
  {#if head.regions.length > 1 || view.hidden.includes(head.regions[0].name)}
    <div class="layers" role="group" aria-label="Layers shown">
      <span class="muted">Layers</span>
      {#each head.regions as { name }, i (i)}
        <Checkbox
          label={name}
          bind:checked={() => !view.hidden.includes(name), (shown) => show(name, shown)}
        />
      {/each}
    </div>
  {/if}
</div>

<style>
  .controls {
    --control-height: 1.625rem;
    display: grid;
    grid-row: 2;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: var(--space-1);
    width: 12.25rem;
    padding: var(--space-2);
    overflow: hidden auto;
    border-right: 1px solid var(--border);
    font-size: var(--text-s);
  }
  .controls :global(select) {
    flex: 1;
  }
  .controls :global(div:has(> input)) {
    flex-wrap: wrap;
  }
  .views {
    display: flex;
    justify-content: space-between;
  }
  .views :global(button) {
    padding-inline: 0.45rem;
  }
  .layers {
    display: grid;
    margin-top: var(--space-1);
    padding-top: var(--space-1);
    border-top: 1px solid var(--border);
  }
  .layers :global(input) {
    flex: none;
  }
  .layers :global(label) {
    white-space: normal;
    overflow-wrap: anywhere;
  }
  @container (max-width: 44rem) {
    .controls {
      display: flex;
      flex-wrap: wrap;
      grid-column: 1 / -1;
      grid-row: 1;
      align-items: center;
      column-gap: var(--space-2);
      width: auto;
      max-height: 9rem;
      border-right: 0;
      border-bottom: 1px solid var(--border);
    }
    .layers {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      column-gap: var(--space-2);
      margin: 0;
      padding: 0;
      border: 0;
    }
  }
</style>
