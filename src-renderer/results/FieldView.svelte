<script lang="ts">
  import { sceneSvg } from '../../src-solver/figures/drawings/scene';
  import { dot } from '../../src-solver/results/sides';
  import { useWorkspace } from '../shell/context';
  import { preferences } from '../ui/preferences.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import ContourLayer from '../viewer/ContourLayer.svelte';
  import Legend from '../viewer/Legend.svelte';
  import MarkLayer from '../viewer/MarkLayer.svelte';
  import { pngOf, svgOf, type ImageFormat, type View } from '../viewer/picture';
  import Viewport from '../viewer/Viewport.svelte';
  import type { Contours } from './contours.svelte';
  import { FieldMarks } from './field-marks.svelte';
  import FieldReading from './FieldReading.svelte';
  import NoEstimate from './NoEstimate.svelte';
  import { Picks } from './picks.svelte';
  import type { ResultState } from './result.svelte';
  import { SectionOverlay } from './section-overlay.svelte';
  import { SectionPointer } from './section-pointer.svelte';
  import { SolidContours } from './solid/solid-contours.svelte';
  import { SolidOverlay } from './solid/solid-overlay.svelte';
  import { SolidPointer } from './solid/solid-pointer.svelte';
  import SolidControls from './solid/SolidControls.svelte';
  import SolidLayer from './solid/SolidLayer.svelte';
  import { frameTitle } from '../../src-solver/figures/stages';
  import { listenForTimeKeys } from './time-keys';
  import { vectorSceneOf } from './vector-scene';

  /** Without `result` it shows a mesh alone, with no time to step through and no charts to pick for. */
  const { contours, result }: { contours: Contours | SolidContours; result?: ResultState } = $props();
  const workspace = useWorkspace();
  const picks = $derived(result ? workspace.picks : new Picks());
  const marks = $derived(
    contours instanceof SolidContours
      ? new FieldMarks(contours, picks, new SolidPointer(contours, picks), new SolidOverlay(contours))
      : new FieldMarks(contours, picks, new SectionPointer(contours, picks), new SectionOverlay(contours)),
  );
  const solid = $derived(contours instanceof SolidContours ? contours : null);
  const { title, bands, legend, head, camera } = $derived(contours);
  const { isoLines, showMesh, showUndeformed, tool } = $derived(contours.source.display);
  /** What the rulers count from. A view that is not square to the axes has none. */
  const origin = $derived.by(() => {
    if (!solid) return head.mesh.origin;
    const { standard, axes, corner } = solid.orbit;
    if (!standard || standard === 'isometric') return null;
    return [axes.right, axes.up].map((along, i) => dot(head.mesh.origin, along) + corner[i]);
  });
  let layer = $state<ContourLayer | SolidLayer>();

  const KEYS = 'Shift and arrows move a cursor that reads values, Enter picks';
  const TIME_KEYS = ', Space plays, comma and full stop step';

  /** `name` is that of the run, or without `result` of the mesh. */
  export async function saveImage(name: string, format: ImageFormat): Promise<void> {
    const { frame, quantities } = contours.source;
    const { palette } = preferences;
    // A pass's errors are the largest of all times.
    const time = result || !contours.estimate ? ` at ${frameTitle(head, frame, quantities)}` : '';
    const heading = `${title}${time}  ·  ${name}`;
    const view: View = { heading, camera, origin, units: quantities, palette, legend, marks: marks.all };
    const path = await toasts.attempt(async () => {
      const image =
        format === 'svg'
          ? svgOf(view, sceneSvg(vectorSceneOf(contours, palette)))
          : await pngOf(view, (pen, density) => layer?.copyTo(pen, density));
      return workspace.api.saveFile(`${contours.label.replace(':', ',')}${time}.${format}`, image);
    });
    if (path) toasts.show(`Saved to ${path}`, 'success');
  }
</script>

<div class="field">
  {#if solid}<SolidControls contours={solid} meshOnly={!result} />{/if}
  <div
    class="drawing"
    class:picking={tool !== 'pan'}
    {@attach (element) => marks.pointer.listen(element)}
    {@attach (element) => result && listenForTimeKeys(element, result)}
  >
    <Viewport
      label="Contours of {title}. {KEYS}{result ? TIME_KEYS : ''}"
      {camera}
      {origin}
      extent={(solid?.orbit ?? contours).extent}
      orbit={solid?.view.mode === 'plan' ? undefined : solid?.orbit}
    >
      {#if contours instanceof SolidContours}<SolidLayer bind:this={layer} {contours} />{:else}
        <ContourLayer
          bind:this={layer}
          {camera}
          shape={contours.shape}
          fill={contours.fill}
          {bands}
          {isoLines}
          {showMesh}
          {showUndeformed}
        />{/if}
      <MarkLayer {camera} marks={marks.all} />
    </Viewport>
    <FieldReading pointer={marks.pointer} {camera} />
    {#if result && contours.estimate && !contours.estimate.errors}<NoEstimate {result} />{/if}
  </div>
  <Legend {legend} />
</div>

<style>
  .field {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template: auto minmax(0, 1fr) / auto minmax(0, 1fr) auto;
    container-type: inline-size;
  }
  .field > :global(figure) {
    grid-area: 2 / 3;
  }
  .drawing {
    grid-area: 2 / 2;
    position: relative;
  }
  .drawing.picking :global([role='application']) {
    cursor: crosshair;
  }
</style>
