<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import { useWorkspace } from '../../shell/context';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import StageLayer from '../stages/StageLayer.svelte';
  import { isOff } from '../stages/view';
  import DrawingEditor from './DrawingEditor.svelte';
  import Ground from './Ground.svelte';
  import { labelSize, placeLabels, type Sheet } from './labels';
  import Loads from './Loads.svelte';
  import { badgeBox } from './marks';
  import { SECTION } from './section-drafting';
  import { Sketcher } from './sketcher.svelte';
  import Symbols from './Symbols.svelte';
  import { POLYGON, RECTANGLE } from './tools';

  const { project, editor } = useWorkspace();
  const sketcher = new Sketcher(project, editor, SECTION);
  const { view } = sketcher;

  const sheet: Sheet = $derived({
    sketch: sketcher.shown,
    blocks: sketcher.shown.blocks,
    project: view.project,
    units: preferences.quantities,
    view: view.pixels,
    fontSize: labelSize(),
  });
  const labels = $derived(
    placeLabels(
      sheet,
      sketcher.marks.map(({ at }) => badgeBox(view.project(at))),
    ),
  );
</script>

<DrawingEditor title="Section" {sketcher} {labels}>
  {#snippet ground()}
    <Ground sketch={sketcher.shown} project={view.project} />
    {#if sketcher.stage}<StageLayer
        sketch={sketcher.shown}
        project={view.project}
        stage={sketcher.stage}
      />{/if}
  {/snippet}
  {#snippet symbols()}
    <Loads
      blocks={sheet.blocks}
      project={view.project}
      isSelected={(item) => sketcher.isSelected(item)}
      isOff={(item) => isOff(sketcher.stage, item)}
    />
    <Symbols {sheet} scale={view.scale} isOff={(item) => isOff(sketcher.stage, item)} />
  {/snippet}
  {#snippet invitation(focusDrawing)}
    <EmptyState
      icon={Layers}
      title="Start with the ground"
      text="Type or paste the layers into the soil profile, or draw them here."
    >
      <div class="starts">
        {#each [RECTANGLE, POLYGON] as tool (tool.key)}
          <Button
            icon={tool.icon}
            onclick={() => {
              sketcher.use(tool);
              focusDrawing();
            }}
          >
            Draw a {tool.label.toLowerCase()}
          </Button>
        {/each}
      </div>
    </EmptyState>
  {/snippet}
</DrawingEditor>

<style>
  .starts {
    display: flex;
    gap: var(--space-2);
    pointer-events: auto;
  }
</style>
