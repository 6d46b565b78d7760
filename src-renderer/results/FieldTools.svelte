<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import Grid from '@lucide/svelte/icons/grid-3x3';
  import Grip from '@lucide/svelte/icons/grip';
  import Slash from '@lucide/svelte/icons/slash';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { fieldLabel, FIELDS, type FieldName } from '../../src-solver/results/fields';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import OptionsPopover from '../ui/OptionsPopover.svelte';
  import type { Icon } from '../ui/types';
  import type { PointerTool } from './display.svelte';
  import { WHOLE_ERROR } from './error-colours.svelte';
  import type { FieldColours } from './field-colours.svelte';
  import { continuousFields } from '../../src-solver/figures/field-kind';
  import FieldOptions from './FieldOptions.svelte';
  import SaveImageMenu from './SaveImageMenu.svelte';
  import type { ImageFormat } from '../viewer/picture';
  import { reportViewOf } from './report-view';

  const { contours, onsave }: { contours: FieldColours; onsave: (format: ImageFormat) => void } = $props();
  const { charts, project, report } = useWorkspace();
  const display = $derived(contours.source.display);
  const fields = $derived(continuousFields(contours.head));
  const groups = $derived(
    fields.map((name) => FIELDS[name].group).filter((group, i, all) => all.indexOf(group) === i),
  );
  const id = $props.id();

  /** The error's options are this, then the name of a term or nothing for the whole. */
  const ERROR = 'error:';
  const chosen = $derived(contours.estimate ? ERROR + (contours.estimate.term?.name ?? '') : contours.field);

  function addToReport(): void {
    const view = reportViewOf(contours);
    if (view) void report.addView(view);
  }

  function choose(option: string): void {
    display.error = option.startsWith(ERROR) ? { term: option.slice(ERROR.length) || null } : null;
    if (!display.error) display.field = option as FieldName;
    // A value that jumps from cell to cell has no iso-surface.
    else if (display.solid.mode === 'iso') display.solid.mode = 'solid';
  }
</script>

{#snippet toggle(icon: Icon, label: string, title: string, pressed: boolean, onclick: () => void)}
  {#if charts.layout === 'beside'}
    <Button variant="ghost" {icon} {label} title="{label}. {title}" aria-pressed={pressed} {onclick} />
  {:else}
    <Button variant="ghost" {icon} {title} aria-pressed={pressed} {onclick}>{label}</Button>
  {/if}
{/snippet}

{#snippet tool(name: PointerTool, icon: Icon, label: string, title: string)}
  {@render toggle(
    icon,
    label,
    title,
    display.tool === name,
    () => (display.tool = display.tool === name ? 'pan' : name),
  )}
{/snippet}

<label for={id} class="muted">Field</label>
<select {id} class="control" bind:value={() => chosen, choose}>
  {#each groups as group (group)}
    <optgroup label={group}>
      {#each fields.filter((name) => FIELDS[name].group === group) as name (name)}
        <option value={name}>{fieldLabel(name, contours.head.mesh.dimension)}</option>
      {/each}
    </optgroup>
  {/each}
  {#if contours.head.estimator}
    <optgroup label="Numerical error">
      <option value={ERROR}>{WHOLE_ERROR}</option>
      {#each contours.head.estimator.terms as { name, label } (name)}
        <option value={ERROR + name}>Error: {label}</option>
      {/each}
    </optgroup>
  {/if}
</select>
<div>
  {@render tool('point', Crosshair, 'Pick point', 'Click the ground to chart that point against time')}
  {@render tool('line', Slash, 'Cut line', 'Drag across the ground to chart a field along the line')}
  <span></span>
  {#if contours.head.staging}
    {@render toggle(
      Grip,
      'Plastic points',
      'Mark where the soil is yielding',
      display.showPlastic,
      () => (display.showPlastic = !display.showPlastic),
    )}
  {/if}
  <Button
    variant="ghost"
    icon={Grid}
    label="Mesh"
    aria-pressed={display.showMesh}
    onclick={() => (display.showMesh = !display.showMesh)}
  />
  <OptionsPopover label="Display" icon={SlidersHorizontal}><FieldOptions {contours} /></OptionsPopover>
  <Button
    variant="ghost"
    icon={FilePlus}
    label="Add to report"
    disabled={Boolean(contours.estimate) || project.readOnly}
    onclick={addToReport}
  />
  <SaveImageMenu label="Save the contours as an image" {onsave} />
</div>

<style>
  select {
    text-overflow: ellipsis;
    cursor: pointer;
  }
  div {
    display: flex;
    align-items: center;
    gap: 2px;
    margin-left: auto;
  }
  span {
    height: 1.1rem;
    margin: 0 var(--space-1);
    border-left: 1px solid var(--border-strong);
  }
</style>
