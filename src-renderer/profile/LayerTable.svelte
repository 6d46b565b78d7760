<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import X from '@lucide/svelte/icons/x';
  import { tick, untrack, type ComponentProps } from 'svelte';
  import { LIMITS } from '../../src-solver/model/limits';
  import type { ModelInput } from '../../src-solver/model/schema';
  import { TYPICAL_SOILS, TYPICAL_SOILS_NOTE } from '../../src-solver/model/typical-soils';
  import Button from '../ui/Button.svelte';
  import FieldMessage from '../ui/FieldMessage.svelte';
  import { soilColour } from '../../src-solver/figures/palette';
  import { preferences } from '../ui/preferences.svelte';
  import { cellOf, isSoilKey, MEASURES, messageAt, usualMeasures, withCell, type Measure } from './columns';
  import { cellAfterKey } from './grid-keys';
  import { soilNames, withLayerMoved, withoutLayer, withTypicalLayer } from './layer-edits';
  import LayerCell from './LayerCell.svelte';
  import LayerHeadings from './LayerHeadings.svelte';
  import { layerProblems } from './layer-problems';
  import { isTable } from './paste/cells';
  import PasteDialog from './paste/PasteDialog.svelte';
  import { boreholesOf } from './profile';
  import { isTypical } from './soil-values';

  interface Props {
    model: ModelInput;
    hole: number;
    /** Leaves only the soils' values open to change. */
    locked?: boolean;
    onchange: (model: ModelInput) => void;
  }

  const { model, hole, locked = false, onchange }: Props = $props();
  const id = $props.id();
  const units = $derived(preferences.quantities);
  const layers = $derived(boreholesOf(model)[hole].layers);
  const canGrow = $derived(!locked && layers.length < LIMITS.layers);
  let measures = $state.raw(untrack(() => usualMeasures(model)));
  let draft = $state.raw<{ layer: number; measure: Measure; text: string } | null>(null);
  let paste = $state.raw<Pick<ComponentProps<typeof PasteDialog>, 'pasted' | 'into'> | null>(null);
  let body = $state<HTMLElement>();

  const problems = $derived(
    layerProblems(
      draft ? withCell(model, { hole, layer: draft.layer }, draft.measure, draft.text, units) : model,
    ),
  );
  const rows = $derived(
    Array.from({ length: layers.length + Number(canGrow) }, (_, layer) =>
      measures.map((measure) => {
        const cell = cellOf(model, { hole, layer }, measure, units);
        const label = `${MEASURES[measure].name}, layer ${layer + 1}`;
        const [error, warning] = [problems.errors, problems.warnings].map((list) =>
          messageAt(list, ...cell.paths),
        );
        return { measure, cell, label, error, warning };
      }),
    ),
  );
  const hasTypicalSoil = $derived(layers.some(({ material }) => isTypical(model, material)));

  async function focus([layer, column]: number[]): Promise<void> {
    await tick();
    const input = body?.children[layer]?.querySelectorAll('input')[column];
    input?.focus();
    input?.select();
  }

  function navigate(
    event: KeyboardEvent & { currentTarget: HTMLInputElement },
    layer: number,
    column: number,
  ): void {
    const to = layer + Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
    const moves = event.altKey && !locked && to !== layer && to in layers && layer in layers;
    const next = moves ? [to, column] : cellAfterKey(event, event.currentTarget, [layer, column]);
    if (!next) return;
    event.preventDefault();
    if (moves) onchange(withLayerMoved(model, { hole, layer }, to));
    // The row below the last is for a new layer, which starts with its name.
    void focus(event.key === 'Enter' && next[0] === layers.length ? [next[0], 0] : next);
  }

  function pasteInto(event: ClipboardEvent, layer: number, column: number): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (locked || !isTable(pasted)) return;
    event.preventDefault();
    const columns = measures.slice(column).map((role) => ({ role, unit: units.symbol(MEASURES[role].kind) }));
    paste = { pasted, into: { layer, columns } };
  }

  function addTypical(select: HTMLSelectElement): void {
    const soil = TYPICAL_SOILS.find(({ name }) => name === select.value);
    select.value = '';
    if (!soil) return;
    void focus([layers.length, 1]);
    onchange(withTypicalLayer(model, hole, soil));
  }

  function usePaste(pasted: ModelInput): void {
    onchange(pasted);
    measures = usualMeasures(pasted);
    paste = null;
  }
</script>

<div class="layers">
  <table aria-label="Layers">
    <LayerHeadings {measures} onchoose={(column, measure) => (measures = measures.with(column, measure))} />
    <tbody bind:this={body}>
      {#each rows as cells, layer (layer)}
        {@const colour = layers[layer] && soilColour(soilNames(model).indexOf(layers[layer].material))}
        <tr style:--soil={colour}>
          {#each cells as { measure, cell, label, error, warning }, column (column)}
            <td>
              <LayerCell
                {cell}
                {error}
                {warning}
                aria-label={label}
                aria-describedby={error || warning ? `${id}-${layer}-${column}` : undefined}
                placeholder={column === 0 && !colour ? 'Type a soil…' : undefined}
                readonly={locked && !isSoilKey(measure)}
                ondraft={(text) => (draft = text === null ? null : { layer, measure, text })}
                onenter={(text) => onchange(withCell(model, { hole, layer }, measure, text, units))}
                onkey={(event) => navigate(event, layer, column)}
                onpaste={(event) => pasteInto(event, layer, column)}
              />
            </td>
          {/each}
          <td>
            {#if colour && !locked}
              <Button
                variant="ghost"
                icon={X}
                label="Remove layer {layer + 1}"
                onclick={() => onchange(withoutLayer(model, { hole, layer }))}
              />
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if !locked}
    <div class="tools">
      <select
        class="control"
        aria-label="Add a typical soil"
        disabled={!canGrow}
        onchange={(event) => addTypical(event.currentTarget)}
      >
        <option value="">Add a typical soil…</option>
        {#each TYPICAL_SOILS as { name, description } (name)}
          <option value={name}>{name}: {description.toLowerCase()}</option>
        {/each}
      </select>
      <Button icon={ClipboardPaste} onclick={() => (paste = { pasted: '' })}>
        Paste from a spreadsheet…
      </Button>
    </div>
  {/if}
  {#each rows as cells, layer (layer)}
    {#each cells as { label, error, warning }, column (column)}
      <FieldMessage
        id="{id}-{layer}-{column}"
        error={error && `${label}: ${error}`}
        warning={warning && `${label}: ${warning}`}
      />
    {/each}
  {/each}
  {#if hasTypicalSoil}<p class="note muted">Typical soils: {TYPICAL_SOILS_NOTE}</p>{/if}
</div>

{#if paste}<PasteDialog {model} {hole} {...paste} onpaste={usePaste} onclose={() => (paste = null)} />{/if}

<style>
  .layers {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
  }
  table {
    width: 100%;
    border: 1px solid var(--border-strong);
    border-collapse: collapse;
    table-layout: fixed;
  }
  td {
    padding: 0;
    border: 1px solid var(--border);
    line-height: 1;
    text-align: right;
  }
  td:first-child {
    padding-left: 0.4rem;
    box-shadow: inset 0.4rem 0 var(--soil, transparent);
    text-align: left;
  }
  td:last-child :global(button) {
    width: 100%;
    vertical-align: top;
  }
  .tools {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    margin: var(--space-1) 0;
  }
  select {
    width: 11rem;
    font-weight: 500;
    cursor: pointer;
  }
  .note {
    font-size: var(--text-s);
  }
</style>
