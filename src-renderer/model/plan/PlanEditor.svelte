<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import type { Point } from '../../../src-solver/model/section-types';
  import { useWorkspace } from '../../shell/context';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import DrawingEditor from '../section/DrawingEditor.svelte';
  import { labelSize } from '../section/labels';
  import { badgeBox } from '../section/marks';
  import { Sketcher } from '../section/sketcher.svelte';
  import { through } from '../section/symbols';
  import { isOff } from '../stages/view';
  import type { CutLine } from './cut';
  import CutDrawing from './CutDrawing.svelte';
  import { clampedTo } from './ground';
  import { placePlanLabels } from './labels';
  import { PLAN } from './plan-drafting';
  import PlanGround from './PlanGround.svelte';
  import PlanSymbols from './PlanSymbols.svelte';

  const DIRECTIONS = [
    { value: 'x', label: 'Along x' },
    { value: 'y', label: 'Along y' },
  ];

  const { project, editor } = useWorkspace();
  const sketcher = new Sketcher(project, editor, PLAN);
  const { view } = sketcher;
  const { shown: sketch, stage } = $derived(sketcher);
  const units = $derived(preferences.quantities);
  let direction = $state('x');
  let [width, height] = $state([0, 0]);

  const labels = $derived(
    placePlanLabels(
      { sketch, project: view.project, units, view: view.pixels, fontSize: labelSize() },
      sketcher.marks.map(({ at }) => badgeBox(view.project(at))),
    ),
  );

  /** Through the pointer, or else the selection, or else the first load or fill. */
  const focus = $derived.by((): Point => {
    const areas = sketch.items.filter(({ side, form }) => !side && form !== 'point');
    const item = sketch.items.find((each) => !each.side && sketcher.isSelected(each));
    const usual = item ?? areas.find(({ kind }) => kind === 'loads') ?? areas.at(-1);
    const at = sketcher.pointer?.at ?? (usual ? sketch.middle(usual) : [0, 0]);
    return sketch.box ? clampedTo(sketch.box, at) : at;
  });
  const axis = $derived(direction === 'x' ? 0 : 1);
  const across = $derived(focus[1 - axis]);
  const line: CutLine = $derived({ axis, at: across });
</script>

<DrawingEditor title="Plan" {sketcher} {labels} predicts>
  {#snippet ground()}<PlanGround {sketch} project={view.project} {stage} />{/snippet}
  {#snippet symbols()}
    {#if sketch.box && sketch.block}
      {@const ends = [sketch.box[axis], sketch.box[axis + 2]]}
      <path class="cut" d={through(ends.map((end) => view.project(axis ? [across, end] : [end, across])))} />
    {/if}
    <PlanSymbols {sketch} project={view.project} isOff={(item) => isOff(stage, item)} />
  {/snippet}
  {#snippet invitation()}
    <EmptyState
      icon={Layers}
      title="Start with the ground"
      text="Type or paste the layers into the soil profile."
    />
  {/snippet}
  {#snippet below()}
    <div class="section" role="group" aria-label="Vertical section">
      <div class="bar">
        <p class="numeric">
          Section at {axis ? 'x' : 'y'} = {units.text(across, 'length', 9)}
          <span class="muted">Not to scale. It follows the pointer and the selection.</span>
        </p>
        <Segmented label="Direction of the section" choices={DIRECTIONS} bind:value={direction} />
      </div>
      <div class="sheet" bind:clientWidth={width} bind:clientHeight={height}>
        {#if !sketch.block}
          <p class="muted waiting">The section appears once the ground is complete.</p>
        {:else if width > 0}
          <CutDrawing {sketcher} block={sketch.block} {line} {width} {height} />
        {/if}
      </div>
    </div>
  {/snippet}
</DrawingEditor>

<style>
  .cut {
    stroke: rgb(27 37 48 / 0.45);
    stroke-dasharray: 2 4;
  }
  .section {
    border-top: 1px solid var(--border);
    font-size: var(--text-s);
  }
  .bar {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-3) 0;
  }
  .bar p {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  span {
    margin-left: var(--space-2);
  }
  .sheet {
    position: relative;
    height: clamp(6rem, 17vh, 13rem);
  }
  .waiting {
    padding: var(--space-5);
    text-align: center;
  }
</style>
