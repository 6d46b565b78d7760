<script lang="ts">
  import { preferences } from '../../ui/preferences.svelte';
  import type { Sketcher } from './sketcher.svelte';
  import { SELECT } from './tools';

  /** `ondone` hands the keyboard back to the drawing. */
  const { sketcher, ondone }: { sketcher: Sketcher; ondone: () => void } = $props();
  const { tool, draft, selected, corner, pointer, refusal } = $derived(sketcher);
  const units = $derived(preferences.quantities);
  const id = $props.id();
  let input: HTMLInputElement;

  const hint = $derived.by(() => {
    if (sketcher.editing) return 'Enter keeps the change, Escape takes it back';
    if (tool !== SELECT || !selected) return tool.hints[Math.min(draft.length, tool.hints.length - 1)];
    const { name, side, form, points } = selected;
    if (side) return `${name}: follows the ${side} of the ground. Enter edits it`;
    if (form === 'stick') return `${name}: edit it in the soil profile`;
    if (corner !== null) return `${name}: drag the point, use the arrow keys, or type x, y`;
    return `${name}: drag to move, Enter to edit${points.length > 1 ? ', C for its corners' : ''}`;
  });

  function written(at: number[] | undefined): string {
    const decimals = Math.min(Math.max(Math.ceil(-Math.log10(sketcher.view.grid)) + 1, 3), 9);
    return at?.map((value) => Number(units.toDisplay(value, 'length').toFixed(decimals))).join(', ') ?? '';
  }

  /** The key being pressed then lands in the field. */
  export function startTyping(): void {
    input.value = '';
    input.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.key === 'Escape') sketcher.refusal = '';
    else if (!input.value.trim()) sketcher.finish();
    else if (!sketcher.type(input.value)) return;
    input.value = '';
    if (event.key === 'Escape' || sketcher.tool === SELECT) ondone();
  }
</script>

<div>
  <p {id} class="hint" class:refusal aria-live="polite">{refusal || hint}</p>
  <p class="numeric muted pointer">{pointer ? `${written(pointer.at)} ${units.symbol('length')}` : ''}</p>
  <input
    bind:this={input}
    class="control numeric"
    aria-label={units.heading('Coordinates', 'length')}
    aria-describedby={id}
    autocomplete="off"
    spellcheck="false"
    placeholder={(tool === SELECT && written(selected?.points[corner ?? -1])) || 'x, y'}
    disabled={!sketcher.takesPoints}
    {onkeydown}
  />
</div>

<style>
  div {
    display: flex;
    flex: 1;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
    /* Two lines of hint, so that a long one does not resize the drawing. */
    height: 2rem;
    font-size: var(--text-s);
  }
  .hint {
    flex: 1;
    max-height: 100%;
    overflow: hidden;
    color: var(--text-muted);
    line-height: 1rem;
  }
  .refusal {
    color: var(--danger);
  }
  .pointer {
    min-width: 5.5rem;
    text-align: right;
    white-space: nowrap;
  }
  input {
    width: 8rem;
  }
  input:disabled {
    opacity: 0.5;
  }
</style>
