<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { QuantityKind } from '../../src-solver/figures/quantities';
  import { listAt, valueAt } from '../../src-solver/model/raw';
  import type { InstrumentList } from '../../src-solver/model/readings';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import { asWritten, fromTyped, toTyped } from '../ui/quantity-text';
  import { typedWhen } from './cells';

  const { list, index }: { list: InstrumentList; index: number } = $props();
  const { project } = useWorkspace();
  const PAGE = 50;
  const path = $derived(['monitoring', list, index]);
  const rows = $derived(listAt(project.model, [...path, 'readings']));
  const isProfile = $derived(list === 'inclinometers');
  const depths = $derived(listAt(project.model, [...path, 'depths']));
  const kind = $derived.by((): QuantityKind => {
    const measures = valueAt(project.model, [...path, 'measures']);
    if (measures === 'level' || measures === 'head') return 'length';
    return list === 'piezometers' ? 'pressure' : 'displacement';
  });
  let earlier = $state(0);
  let draft = $state({ when: '', value: '' });
  const first = $derived(Math.max(0, rows.length - PAGE * (earlier + 1)));

  /** A profile is typed as a list with spaces between, and "-" for a depth that was not read. */
  function shown(value: unknown, as: QuantityKind): string {
    if (Array.isArray(value)) return value.map((one) => (one === null ? '-' : shown(one, as))).join(' ');
    return toTyped(asWritten(value), as, preferences.quantities);
  }

  function typed(text: string, as: QuantityKind): unknown {
    const one = (cell: string): unknown => fromTyped(cell, as, preferences.quantities) ?? '';
    return isProfile
      ? (text.match(/\S+/g) ?? []).map((cell) => (cell === '-' ? null : one(cell)))
      : one(text);
  }

  const set = (at: number[], value: unknown): void => project.set([...path, 'readings', ...at], value);

  function add(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    set([rows.length], [typedWhen(draft.when), typed(draft.value, kind)]);
    draft = { when: '', value: '' };
    earlier = 0;
    event.currentTarget.querySelector('input')?.focus();
  }
</script>

{#if isProfile}
  <label class="muted">
    {preferences.quantities.heading('Depths down to the toe, with spaces between', 'length')}
    <input
      class="control"
      value={shown(depths, 'length')}
      onchange={({ currentTarget }) => project.set([...path, 'depths'], typed(currentTarget.value, 'length'))}
    />
  </label>
{/if}
<div class="grid numeric">
  <div class="row muted">
    <span>Day or date</span>
    <span>{preferences.quantities.heading(isProfile ? 'At each depth' : 'Reading', kind)}</span>
    <span>Use</span>
  </div>
  <form class="row" data-own-undo onsubmit={add}>
    <input
      class="control"
      aria-label="New day or date"
      placeholder="Type or paste"
      required
      bind:value={draft.when}
    />
    <input class="control" aria-label="New reading" required bind:value={draft.value} />
    <span class="add"><Button type="submit">Add</Button></span>
  </form>
  {#each [...rows.keys()].slice(first, first + PAGE).reverse() as i (i)}
    <div class="row">
      <input
        class="control"
        aria-label="Time of reading {i + 1}"
        value={valueAt(rows[i], [0])}
        onchange={({ currentTarget }) => set([i, 0], typedWhen(currentTarget.value))}
      />
      <input
        class="control"
        aria-label="Reading {i + 1}"
        value={shown(valueAt(rows[i], [1]), kind)}
        onchange={({ currentTarget }) => set([i, 1], typed(currentTarget.value, kind))}
      />
      <input
        type="checkbox"
        aria-label="Use reading {i + 1}"
        checked={valueAt(rows[i], [2]) === undefined}
        onchange={({ currentTarget }) => set([i, 2], currentTarget.checked ? undefined : 'excluded')}
      />
      <Button
        variant="ghost"
        icon={Trash}
        label="Delete reading {i + 1}"
        onclick={() => set([i], undefined)}
      />
    </div>
  {/each}
  {#if rows.length > PAGE}
    <div>
      <Button disabled={earlier === 0} onclick={() => earlier--}>Later</Button>
      <Button disabled={first === 0} onclick={() => earlier++}>Earlier</Button>
    </div>
  {/if}
</div>

<style>
  .grid,
  label {
    display: grid;
    gap: 2px;
  }
  .row {
    display: grid;
    grid-template-columns: 7rem minmax(0, 1fr) 1.5rem 2rem;
    align-items: center;
    gap: var(--space-1);
  }
  .add {
    grid-column: span 2;
  }
</style>
