<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { LIMITS } from '../../src-solver/model/limits';
  import { valueAt } from '../../src-solver/model/raw';
  import type { ModelInput } from '../../src-solver/model/schema';
  import { withValue, type Path } from '../model/edits';
  import ExtentFields from '../model/forms/solid/ExtentFields.svelte';
  import { useWorkspace } from '../shell/context';
  import AddEmbankment from '../templates/AddEmbankment.svelte';
  import Button from '../ui/Button.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import { asWritten } from '../ui/quantity-text';
  import Tabs from '../ui/Tabs.svelte';
  import TextField from '../ui/TextField.svelte';
  import { messageAt } from './columns';
  import { deepened, layersBelow, withBoreholeCopy, withoutOrphans } from './layer-edits';
  import LayerTable from './LayerTable.svelte';
  import { boreholesOf, profileState, withFirstBorehole } from './profile';
  import { regenerated } from './regenerate';
  import SectionNotice from './SectionNotice.svelte';
  import { withProbesFollowing } from './solid-profile';
  import SolidNotice from './SolidNotice.svelte';

  const { project, editor } = useWorkspace();
  const status = $derived(profileState(project.model));
  const isSolid = $derived(project.model.analysis === '3d');
  const locked = $derived(status !== 'joined');
  const model = $derived(withFirstBorehole(project.model));
  const boreholes = $derived(boreholesOf(model));
  const hole = $derived(
    Math.min(editor.selection?.list === 'boreholes' ? editor.selection.index : 0, boreholes.length - 1),
  );
  const below = $derived(layersBelow(model, hole));
  const tabs = $derived(boreholes.map(({ name }, i) => ({ value: String(i), label: name || 'Unnamed' })));

  function change(edited: ModelInput): void {
    if (isSolid) project.setModel(withProbesFollowing(model, edited));
    else project.setModel(locked ? edited : regenerated(model, edited));
  }

  function choose(index: number): void {
    editor.select({ list: 'boreholes', index });
  }

  function addBorehole(): void {
    change(withBoreholeCopy(model, hole));
    choose(boreholes.length - 1);
  }
</script>

{#snippet length(label: string, path: Path)}
  <QuantityField
    {label}
    kind="length"
    value={asWritten(valueAt(model, path))}
    error={messageAt(project.checked.errors, path)}
    onchange={(value) => change(withValue(model, path, value))}
  />
{/snippet}

<div class="profile">
  {#if status !== 'joined' && isSolid}<SolidNotice />{:else if status !== 'joined'}<SectionNotice
      {status}
    />{/if}
  {#if status !== 'drawn'}
    <Tabs label="Boreholes" {tabs} bind:value={() => String(hole), (value) => choose(Number(value))}>
      {#snippet bar(strip)}
        <div class="bar">
          <div class="strip">{@render strip()}</div>
          <Button
            variant="ghost"
            icon={Plus}
            disabled={locked || boreholes.length >= LIMITS.boreholes}
            onclick={addBorehole}
          >
            Add borehole
          </Button>
          <Button
            variant="ghost"
            icon={Trash}
            label="Remove this borehole"
            disabled={locked || boreholes.length === 1}
            onclick={() => change(withoutOrphans(model, withValue(model, ['boreholes', hole], undefined)))}
          />
        </div>
      {/snippet}
      <div class="borehole">
        <fieldset class:solid={isSolid} disabled={locked}>
          <TextField
            label="Borehole name"
            value={boreholes[hole].name}
            maxlength={LIMITS.nameLength}
            oninput={(event) =>
              change(withValue(model, ['boreholes', hole, 'name'], event.currentTarget.value))}
          />
          {@render length('Position x', ['boreholes', hole, 'x'])}
          {#if isSolid}{@render length('Position y', ['boreholes', hole, 'y'])}{/if}
          {@render length('Ground level', ['boreholes', hole, 'level'])}
        </fieldset>
        <LayerTable {model} {hole} {locked} onchange={change} />
        <div class="foot">
          <p class="muted">List the layers from the ground down. Nothing below the last one settles.</p>
          {#if below && !locked}
            <Button
              title="For a borehole that stopped short of the firm base"
              onclick={() => change(deepened(model, hole))}
            >
              Continue down as in {below.from}
            </Button>
          {/if}
        </div>
      </div>
    </Tabs>
    {#if isSolid}<ExtentFields />{:else}
      <fieldset class="ends" disabled={locked}>
        {@render length('Left end of section', ['extent', 'left'])}
        {@render length('Right end of section', ['extent', 'right'])}
      </fieldset>{/if}
    {#if !locked && project.model.analysis === 'plane-strain'}<AddEmbankment />{/if}
  {/if}
</div>

<style>
  .profile,
  .borehole {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: var(--space-3);
  }
  .bar {
    display: flex;
    align-items: center;
    margin-bottom: var(--space-3);
    border-bottom: 1px solid var(--border);
  }
  .strip {
    flex: 1;
    min-width: 0;
    overflow-x: auto;
  }
  fieldset {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    align-items: start;
    gap: var(--space-3);
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .solid {
    grid-template-columns: repeat(4, minmax(0, 1fr));
  }
  .ends {
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
  .foot {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-3);
  }
  .foot p {
    font-size: var(--text-s);
  }
</style>
