<script lang="ts">
  import type { Model } from '../../src-solver/model/schema';
  import type { Section } from '../../src-solver/model/section-types';
  import { Camera } from '../viewer/camera.svelte';
  import ProbeMarks from '../viewer/ProbeMarks.svelte';
  import Viewport from '../viewer/Viewport.svelte';
  import { drawingOf, shifted } from './drawing';
  import SectionShapes from './SectionShapes.svelte';

  const { model, section }: { model: Model; section: Section } = $props();
  const camera = new Camera();
  const drawing = $derived(drawingOf(model, section));
  const probes = $derived(model.probes.map(({ name, at }) => ({ name, at: shifted(at, section.origin) })));
</script>

<Viewport label="Section of the model" {camera} origin={section.origin} extent={section.extent}>
  <svg aria-hidden="true">
    <SectionShapes {drawing} project={(point) => camera.toScreen(point)} width={section.extent[0]} />
  </svg>
  <ProbeMarks {camera} {probes} />
</Viewport>
