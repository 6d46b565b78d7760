<script lang="ts">
  import { untrack } from 'svelte';
  import { on } from 'svelte/events';
  import { entriesAt, listAt, valueAt } from '../../../src-solver/model/raw';
  import type { Point } from '../../../src-solver/model/section-types';
  import type { QuantityKind } from '../../../src-solver/figures/quantities';
  import type { Written } from '../../ui/quantity-text';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { withValue } from '../edits';
  import { pathOf, textAt, withBoundariesListed, type Item, type Kind } from './items';
  import type { Sketcher } from './sketcher.svelte';

  interface Props {
    sketcher: Sketcher;
    item: Item;
    /** The pixel that it opens under. */
    at: Point;
    /** The user has finished, by a key. */
    ondone: () => void;
  }

  interface Field {
    key: string;
    label: string;
    kind: QuantityKind | 'text' | 'soil' | 'support';
  }

  const FIELDS: Partial<Record<Kind, Field[]>> = {
    regions: [{ key: 'material', label: 'Soil', kind: 'soil' }],
    loads: [{ key: 'pressure', label: 'Pressure', kind: 'pressure' }],
    boundaries: [
      { key: 'fix', label: 'Support', kind: 'support' },
      { key: 'excessPorePressure', label: 'Excess pore pressure (0 drains)', kind: 'pressure' },
    ],
    drains: [{ key: 'spacing', label: 'Spacing', kind: 'length' }],
    drainLines: [{ key: 'vacuum', label: 'Vacuum', kind: 'pressure' }],
    probes: [{ key: 'name', label: 'Name', kind: 'text' }],
    water: [{ key: 'level', label: 'Level', kind: 'length' }],
    refine: [
      { key: 'size', label: 'Element size', kind: 'length' },
      { key: 'radius', label: 'Radius', kind: 'length' },
    ],
  };
  /** Of a fill, a pit or a zone of drains in plan, where it has them. */
  const SIZES: Field[] = [
    { key: 'height', label: 'Height', kind: 'length' },
    { key: 'depth', label: 'Depth', kind: 'length' },
    { key: 'slope', label: 'Slope, horizontal to 1 vertical', kind: 'number' },
  ];
  const SUPPORTS = [
    { value: '', label: 'Free' },
    { value: 'xy', label: 'Fixed' },
    { value: 'x', label: 'Rollers, held in x' },
    { value: 'y', label: 'Rollers, held in y' },
  ];

  const { sketcher, item, at, ondone }: Props = $props();
  const { project, view } = $derived(sketcher);
  const soils = $derived(
    entriesAt(project.model, ['materials']).map(([name]) => ({ value: name, label: name })),
  );
  /** Found once, so that a field stays while it is emptied. Supports in 3D are set in their form. */
  const fields = untrack(() => [
    ...SIZES.filter(({ key }) => valueAt(item.raw, [key]) !== undefined),
    ...(FIELDS[item.kind] ?? []).filter(({ kind }) => kind !== 'support' || project.model.analysis !== '3d'),
  ]);
  let [width, height] = $state([0, 0]);
  /** What each changed key held at first, for Escape. */
  let originals: Record<string, unknown> = {};

  function set(key: string, value: unknown): void {
    originals = { [key]: valueAt(item.raw, [key]), ...originals };
    const { model } = sketcher.stored;
    const whole = item.kind === 'boundaries' ? withBoundariesListed(model) : model;
    project.setModel(withValue(whole, [...pathOf(item), key], value));
  }

  function chooseSoil(key: string, soil: string): void {
    sketcher.useSoil(soil);
    set(key, soil);
  }

  function errorAt(key: string): string | undefined {
    const path = String([...pathOf(item), key]);
    return project.checked.errors.find((error) => String(error.path) === path)?.message;
  }

  function listen(element: HTMLElement): () => void {
    const first = element.querySelector<HTMLElement>('input, select');
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
    return on(element, 'keydown', (event) => {
      if (event.ctrlKey || event.metaKey || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      event.preventDefault();
      if (event.key === 'Escape') Object.entries(originals).forEach(([key, value]) => set(key, value));
      ondone();
    });
  }
</script>

<div
  role="group"
  aria-label="Edit {item.name}"
  style:left="{Math.max(Math.min(at[0] - width / 2, view.width - width - 8), 8)}px"
  style:top="{Math.max(Math.min(at[1] - height - 12, view.height - height - 8), 8)}px"
  bind:offsetWidth={width}
  bind:offsetHeight={height}
  {@attach listen}
>
  {#each fields as { key, label, kind } (key)}
    {#if kind === 'soil'}
      <Select
        {label}
        choices={soils}
        value={textAt(item.raw, [key])}
        onchange={(soil) => chooseSoil(key, soil)}
      />
    {:else if kind === 'support'}
      <Select
        {label}
        choices={SUPPORTS}
        value={listAt(item.raw, [key]).toSorted().join('')}
        onchange={(axes) => set(key, axes ? [...axes] : undefined)}
      />
    {:else if kind === 'text'}
      <TextField
        {label}
        error={errorAt(key)}
        bind:value={() => textAt(item.raw, [key]), (text) => set(key, text)}
      />
    {:else}
      <QuantityField
        {label}
        {kind}
        error={errorAt(key)}
        value={valueAt(item.raw, [key]) as Written}
        onchange={(value) => set(key, value)}
      />
    {/if}
  {/each}
</div>

<style>
  div {
    position: absolute;
    display: grid;
    gap: var(--space-2);
    width: 13.5rem;
    padding: var(--space-2);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
</style>
