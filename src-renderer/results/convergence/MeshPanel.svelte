<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Grid from '@lucide/svelte/icons/grid-3x3';
  import MonitorX from '@lucide/svelte/icons/monitor-x';
  import type { Quantities } from '../../../src-solver/figures/quantities';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Panel from '../../ui/Panel.svelte';
  import { hasWebGl } from '../../viewer/webgl';
  import FieldView from '../FieldView.svelte';
  import SaveImageMenu from '../SaveImageMenu.svelte';
  import type { ConvergenceState } from './convergence.svelte';
  import { passName } from './tables';

  const { convergence, units }: { convergence: ConvergenceState; units: Quantities } = $props();
  const { list, index, count, passes, still, error } = $derived(convergence);
  const contours = $derived(hasWebGl() ? convergence.contours : null);
  const item = $derived(list === 'passes' ? 'pass' : 'mesh');
  const name = $derived(
    list === 'passes' ? `Pass ${passName(passes, index)}` : `Mesh ${index + 1} of ${count}`,
  );
  const caption = $derived.by(() => {
    if (!still || !contours) return '';
    const cells = `${still.mesh.head.mesh.cellRegion.length} cells`;
    if (!contours.estimate) return `${cells}, at ${units.instant(still.frame.time)}`;
    const mesh = list === 'passes' && convergence.meshes.length > 0 ? `Its last mesh, of ${cells}` : cells;
    return contours.estimate.errors ? `${mesh}, each coloured by its largest error at any output time` : mesh;
  });
  let view = $state<FieldView>();
</script>

{#snippet step(by: number)}
  <Button
    variant="ghost"
    icon={by < 0 ? ChevronLeft : ChevronRight}
    label="{by < 0 ? 'Previous' : 'Next'} {item}"
    disabled={index + by < 0 || index + by >= count}
    onclick={() => convergence.choose(index + by)}
  />
{/snippet}

<Panel title="Mesh" hideTitle>
  {#snippet tools()}
    <div>{@render step(-1)}{@render step(1)}</div>
    <p class="truncate" role="status">
      <strong>{name}</strong>
      <span class="muted">{caption}</span>
    </p>
    {#if contours}
      {@const { display } = contours.source}
      <Button
        variant="ghost"
        icon={Grid}
        label="Edges of the cells"
        aria-pressed={display.showMesh}
        onclick={() => (display.showMesh = !display.showMesh)}
      />
      <SaveImageMenu label="Save the mesh as an image" onsave={(format) => view?.saveImage(name, format)} />
    {/if}
  {/snippet}
  {#if error}
    <Notice tone="danger" title="The mesh could not be read">{error}</Notice>
  {:else if contours}
    <FieldView bind:this={view} {contours} />
  {:else if !hasWebGl()}
    <EmptyState icon={MonitorX} title="Drawing the mesh needs WebGL" />
  {/if}
</Panel>

<style>
  div {
    display: flex;
  }
  p {
    flex: 1;
    width: 0;
  }
  strong {
    margin-right: var(--space-2);
    font-weight: 600;
  }
</style>
