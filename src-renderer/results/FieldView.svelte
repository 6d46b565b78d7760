<script lang="ts">
  import { FIELDS } from '../../src-solver/results/fields';
  import { useWorkspace } from '../shell/context';
  import { preferences } from '../ui/preferences.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import ContourLayer from '../viewer/ContourLayer.svelte';
  import Legend from '../viewer/Legend.svelte';
  import MarkLayer from '../viewer/MarkLayer.svelte';
  import { pictureOf } from '../viewer/picture';
  import Viewport from '../viewer/Viewport.svelte';
  import type { Contours } from './contours.svelte';
  import { FieldMarks } from './field-marks.svelte';
  import FieldReading from './FieldReading.svelte';
  import type { ResultState } from './result.svelte';
  import { stageNote } from './stages';
  import { listenForTimeKeys } from './time-keys';

  const { contours, result }: { contours: Contours; result: ResultState } = $props();
  const { api, picks } = useWorkspace();
  const marks = $derived(new FieldMarks(contours, picks));
  const { title, extent, shape, values, bands, legend, head } = $derived(contours);
  const { camera, isoLines, showMesh, showUndeformed, tool } = $derived(contours.source.display);
  let layer = $state<ContourLayer>();

  const KEYS =
    'Shift and arrows move a cursor that reads values, Enter picks, Space plays, comma and full stop step';

  export async function saveImage(runName: string): Promise<void> {
    const { frame, quantities } = contours.source;
    const note = frame.staging ? stageNote(head, frame) : frame.kind === 'undrained' ? 'undrained' : '';
    const time = quantities.instant(frame.time) + (note ? `, ${note}` : '');
    const path = await toasts.attempt(async () => {
      const picture = await pictureOf({
        heading: `${title} at ${time}  ·  ${runName}`,
        camera,
        origin: head.mesh.origin,
        units: quantities,
        palette: preferences.palette,
        legend,
        marks: marks.all,
        paintContours: (pen, density) => layer?.copyTo(pen, density),
      });
      return api.saveFile(`${FIELDS[contours.field].label} at ${time}.png`, picture);
    });
    if (path) toasts.show(`Saved to ${path}`, 'success');
  }
</script>

<div class="field">
  <div
    class="drawing"
    class:picking={tool !== 'pan'}
    {@attach (element) => marks.pointer.listen(element)}
    {@attach (element) => listenForTimeKeys(element, result)}
  >
    <Viewport label="Contours of {title}. {KEYS}" {camera} origin={head.mesh.origin} {extent}>
      <ContourLayer
        bind:this={layer}
        {camera}
        {shape}
        {values}
        {bands}
        {isoLines}
        {showMesh}
        {showUndeformed}
      />
      <MarkLayer {camera} marks={marks.all} />
    </Viewport>
    <FieldReading pointer={marks.pointer} {camera} />
  </div>
  <Legend {legend} />
</div>

<style>
  .field {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) auto;
  }
  .drawing {
    position: relative;
  }
  .drawing.picking :global([role='application']) {
    cursor: crosshair;
  }
</style>
