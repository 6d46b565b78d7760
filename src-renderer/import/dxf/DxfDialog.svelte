<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import {
    DRAWING_UNITS,
    LAYER_ROLES,
    type CadRegion,
    type LayerRole,
  } from '../../../src-solver/model/cad/types';
  import { describeSkipped, modelFor, withSection } from '../../../src-solver/model/cad/with-section';
  import { boxAround } from '../../../src-solver/model/section/plane';
  import { TYPICAL_SOILS, TYPICAL_SOILS_NOTE } from '../../../src-solver/model/typical-soils';
  import { formatCount, formatNumber, listOf, quote } from '../../../src-solver/model/wording';
  import { colourOf } from '../../model/section/sketch';
  import { namesIn } from '../../model/stages/plan';
  import { useApp } from '../../shell/context';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import { toasts } from '../../ui/toasts.svelte';
  import { DxfInput } from './dxf-input.svelte';
  import DxfPreview from './DxfPreview.svelte';
  import DxfSettings from './DxfSettings.svelte';
  import MappingRows from './MappingRows.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const TITLE = 'Import a section from DXF';
  const LEFT_OUT = '';
  const MOST_LISTED = 5;
  const ROLES = Object.entries(LAYER_ROLES).map(([value, label]) => ({ value: value as LayerRole, label }));
  const LIBRARY = Object.fromEntries(TYPICAL_SOILS.map(({ name, material }) => [name, material]));
  const app = useApp();
  const project = app.workspace?.project;
  const input = new DxfInput(app.api);

  const { drawing, reading } = $derived(input);
  const section = $derived(reading?.section ?? null);
  const regions = $derived(section?.regions ?? []);
  const model = $derived(project?.model ?? modelFor(drawing?.name ?? ''));
  const own = $derived(Object.keys(model.materials ?? {}));
  const keyOf = ({ name, polygon }: CadRegion): string => `${name} ${boxAround(polygon)[3]}`;
  const suggested = $derived(
    regions.map(
      ({ soil }) => own.find((name) => name.toLowerCase() === soil?.toLowerCase()) ?? soil ?? LEFT_OUT,
    ),
  );
  const soils = $derived(regions.map((region, i) => input.soils[keyOf(region)] ?? suggested[i]));
  const soilChoices = $derived(
    [...new Set([LEFT_OUT, ...own, ...suggested, ...soils, ...Object.keys(LIBRARY)])].map((value) => {
      const kind = own.includes(value) ? '' : Object.hasOwn(LIBRARY, value) ? ' (typical)' : ' (new)';
      return { value, label: value === LEFT_OUT ? 'Leave out' : value + kind };
    }),
  );
  const imported = $derived(
    section &&
      withSection(
        model,
        section,
        soils.map((soil) => soil || null),
        LIBRARY,
      ),
  );
  const colours = $derived(soils.map((soil) => (soil ? colourOf(imported?.model, soil) : undefined)));
  const isReady = $derived(imported?.faults.length === 0 && !input.busy && !input.hasBadLength);
  const layers = $derived(
    drawing?.layers.flatMap((layer, i) => (layer.paths.length > 0 ? { ...layer, i } : [])) ?? [],
  );
  const warnings = $derived([...(drawing?.warnings ?? []), ...(section?.warnings ?? [])]);
  const count = (n: number, noun: string): string => `${formatCount(n)} ${noun}${n === 1 ? '' : 's'}`;

  function areaOf({ area }: CadRegion): string {
    const { quantities } = preferences;
    return `${formatNumber(area * quantities.toDisplay(1, 'length') ** 2, 4)} ${quantities.symbol('length')}²`;
  }

  function accept(): void {
    if (!imported) return;
    const result = imported.model;
    if (project) {
      // Regions that go are removed first, or stages would take the new ones in their places for renamings.
      const old = namesIn(model, 'regions');
      project.setModel({ ...result, regions: result.regions.filter(({ name }) => old.includes(name)) });
      project.setModel({ ...project.model, regions: result.regions });
      toasts.show(`Imported ${count(result.regions.length, 'region')}.`, 'success');
    } else void app.leave(() => app.api.newProject(result));
    onclose();
  }
</script>

{#snippet list(lines: string[])}
  <ul>
    {#each lines as line, i (i)}<li>{line}</li>{/each}
  </ul>
{/snippet}

<Dialog title={TITLE} size={drawing ? { width: 70 } : null} {onclose}>
  {#if model.analysis === '3d'}
    <Notice tone="warning">This model is 3D. Import the section into a 2D project, and convert that.</Notice>
  {:else}
    <div class="source">
      <Button icon={FolderOpen} disabled={input.busy} onclick={() => input.choose(TITLE)}>
        Choose a file…
      </Button>
      <span class="truncate" class:muted={!drawing}>
        {input.busy ? 'Reading…' : (drawing?.name ?? 'An ASCII DXF file, with the section to true scale')}
      </span>
    </div>
  {/if}
  {#if input.failure}<Notice tone="danger">{input.failure}</Notice>{/if}
  {#if drawing && reading}
    <DxfSettings {input} {reading} />
    <div class="columns">
      <div class="column">
        {#if !reading.unit}<Notice tone="warning">{reading.question}</Notice>{/if}
        {#if reading.problem}<Notice tone="danger">{reading.problem}</Notice>{/if}
        <DxfPreview
          {drawing}
          {section}
          {colours}
          roles={reading.roles}
          metres={reading.unit && DRAWING_UNITS[reading.unit].metres}
        />
        {#if imported?.faults.length}
          <Notice tone="danger" title="These regions cannot be used">
            {@render list(imported.faults.slice(0, MOST_LISTED).map(({ message }) => message))}
          </Notice>
        {/if}
        {#if warnings.length > 0}<Notice tone="warning">{@render list(warnings)}</Notice>{/if}
        {#if project && imported?.others.length}
          <Notice tone="warning" title="To put right in the model afterwards">
            {@render list(imported.others.slice(0, MOST_LISTED).map(({ message }) => message))}
          </Notice>
        {/if}
        {#if drawing.skipped.length > 0}
          <Notice tone="warning" title="Skipped">
            {@render list(drawing.skipped.map(describeSkipped))}
          </Notice>
        {/if}
      </div>
      <div class="column">
        <MappingRows
          title="Layers"
          label="Use of layer"
          rows={layers.map(({ name, paths, hidden, i }) => ({
            name,
            note: count(paths.length, hidden ? 'hidden line' : 'line'),
            value: reading.roles[i],
          }))}
          choices={ROLES}
          onchange={(row, role) =>
            (input.choices = {
              ...input.choices,
              roles: { ...input.choices.roles, [layers[row].i]: role },
            })}
        />
        {#if imported}
          <MappingRows
            title="Regions"
            label="Soil of region"
            rows={regions.map((region, i) => ({
              name: `${i + 1}. ${region.name}`,
              note: areaOf(region),
              value: soils[i],
              colour: colours[i] ?? 'transparent',
            }))}
            choices={soilChoices}
            onchange={(row, soil) => (input.soils = { ...input.soils, [keyOf(regions[row])]: soil })}
          />
          <p class="muted">
            {#if namesIn(model, 'regions').length > 0}
              These replace the model's regions{model.stages
                ? ', and stages keep only those of the same name'
                : ''}.
            {/if}
            {#if imported.blank.length > 0}
              Afterwards, give values to {listOf(imported.blank.map(quote), 'and')}.
            {/if}
            {#if soils.some((soil) => Object.hasOwn(LIBRARY, soil) && !own.includes(soil))}
              <br />Typical soils are used. {TYPICAL_SOILS_NOTE}
            {/if}
          </p>
        {/if}
      </div>
    </div>
  {/if}
  {#snippet actions()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" disabled={!isReady} onclick={accept}>Import</Button>
  {/snippet}
</Dialog>

<style>
  .source {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    font-weight: 500;
  }
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    align-items: start;
    gap: var(--space-4);
  }
  .column {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  ul {
    margin: 0;
    padding-left: var(--space-4);
    list-style: disc;
  }
  p {
    margin: 0;
  }
</style>
