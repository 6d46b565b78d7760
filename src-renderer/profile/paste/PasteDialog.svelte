<script lang="ts">
  import { untrack } from 'svelte';
  import type { ModelInput } from '../../../src-solver/model/schema';
  import { listOf, quote } from '../../../src-solver/model/wording';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import Select from '../../ui/Select.svelte';
  import { baseDepths, boreholesOf } from '../profile';
  import { isAmbiguous } from './cells';
  import { sharedSoilsChanged, withPaste } from './layers';
  import { readTable, type Suppositions } from './layout';
  import PastedColumns from './PastedColumns.svelte';

  interface Props {
    model: ModelInput;
    hole: number;
    pasted: string;
    /** The row that was pasted into, and the table's columns from that cell on. */
    into?: { layer: number; columns: Suppositions['columns'] };
    onpaste: (model: ModelInput) => void;
    onclose: () => void;
  }

  const { model, hole, pasted, into, onpaste, onclose }: Props = $props();
  const HINT =
    'Paste cells from a spreadsheet here, one layer to a row. Headings with units help:\nSoil\tThickness (m)\tE (MPa)\tk (m/s)';
  const MARKS = [
    { value: '', label: 'Choose…' },
    { value: '.', label: 'Point: 1,250 is over a thousand' },
    { value: ',', label: 'Comma: 1.250 is over a thousand' },
  ];
  const units = $derived(preferences.quantities);
  let text = $state(untrack(() => pasted));
  let table = $derived(readTable(text, { lengthUnit: units.symbol('length'), columns: into?.columns }));
  const understood = $derived('problem' in table ? null : table);
  const isWhole = $derived(understood?.hasHeadings && understood.columns.some(({ role }) => role === 'soil'));
  const from = $derived(into && !(isWhole && into.layer === 0) ? into.layer : null);
  const outcome = $derived('problem' in table ? table : withPaste(model, table, hole, from));

  function describe(after: ModelInput): string {
    const [old, fresh] = [model, after].map((each) => boreholesOf(each)[hole]);
    const shared = sharedSoilsChanged(model, after, hole).map(quote);
    const count = fresh.layers.length;
    return [
      `The profile will have ${count} ${count === 1 ? 'layer' : 'layers'}, ${units.text(baseDepths(fresh).at(-1), 'length', 4)} deep in all.`,
      from === null && old.layers.length > 0 && 'The layers that it has now are replaced.',
      fresh.level !== old.level && `Its ground level becomes ${units.text(fresh.level, 'length', 6)}.`,
      shared.length > 0 && `The values of ${listOf(shared, 'and')} change in the other boreholes too.`,
    ]
      .filter(Boolean)
      .join(' ');
  }
</script>

<Dialog title="Paste a soil profile" wide {onclose}>
  <textarea
    class="control"
    aria-label="Cells from a spreadsheet"
    placeholder={HINT}
    spellcheck="false"
    data-autofocus={pasted ? undefined : ''}
    bind:value={text}></textarea>
  {#if understood}
    <PastedColumns table={understood} onchange={(columns) => (table = { ...understood, columns })} />
    {#if understood.rows.some(({ cells }) => cells.some(isAmbiguous))}
      <Select
        label="Decimal mark"
        value={understood.decimalMark ?? ''}
        choices={MARKS}
        onchange={(mark) =>
          (table = { ...understood, decimalMark: mark === '.' || mark === ',' ? mark : null })}
      />
    {/if}
  {/if}
  {#if 'model' in outcome}
    <Notice>{describe(outcome.model)}</Notice>
  {:else if text.trim()}
    <Notice tone="danger">{outcome.problem}</Notice>
  {/if}
  {#snippet actions()}
    <Button onclick={onclose}>Cancel</Button>
    <Button
      variant="primary"
      disabled={'problem' in outcome}
      data-autofocus={pasted ? '' : undefined}
      onclick={() => 'model' in outcome && onpaste(outcome.model)}
    >
      Use these layers
    </Button>
  {/snippet}
</Dialog>

<style>
  textarea {
    height: 6rem;
    padding: var(--space-2);
    font: var(--text-s) / 1.4 var(--font-mono);
    white-space: pre;
    resize: none;
    tab-size: 16;
  }
</style>
