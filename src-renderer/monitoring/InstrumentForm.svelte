<script lang="ts">
  import type { QuantityKind } from '../../src-solver/figures/quantities';
  import { valueAt } from '../../src-solver/model/raw';
  import type { InstrumentList } from '../../src-solver/model/readings';
  import type { Path } from '../model/edits';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import { asWritten } from '../ui/quantity-text';
  import QuantityField from '../ui/QuantityField.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import { typedWhen } from './cells';

  const { list, index }: { list: InstrumentList; index: number } = $props();
  const { project } = useWorkspace();
  const path = $derived(['monitoring', list, index]);
  const read = (at: Path): string => String(valueAt(project.model, at) ?? '');
  const axes = $derived(project.model.analysis === '3d' ? ['x', 'y', 'z'] : ['x', 'y']);
  const measures = $derived(read([...path, 'measures']));
  const directions = $derived(
    Object.fromEntries(
      axes
        .slice(0, -1)
        .flatMap((axis) => [`+${axis}`, `-${axis}`])
        .map((way) => [way, way]),
    ),
  );

  /** A target is one of three, so each takes the place of the others. */
  function set(at: Path, value: unknown): void {
    if (at[1] === 'target') project.set(at.slice(0, 2), value === undefined ? value : { [at[2]]: value });
    else project.set(at, value ?? (at[3] === 'at' ? '' : undefined));
  }
</script>

{#snippet amount(label: string, at: Path, kind: QuantityKind, placeholder = '')}
  <QuantityField
    {label}
    {kind}
    {placeholder}
    value={asWritten(valueAt(project.model, at))}
    onchange={(value) => set(at, value)}
  />
{/snippet}
{#snippet when(label: string, at: Path, placeholder: string)}
  <TextField
    {label}
    {placeholder}
    value={read(at)}
    onchange={({ currentTarget: { value } }) => set(at, value.trim() ? typedWhen(value) : undefined)}
  />
{/snippet}
{#snippet choice(label: string, key: string, labels: Record<string, string>)}
  <Select
    {label}
    choices={Object.entries(labels).map(([value, label]) => ({ value, label }))}
    value={read([...path, key]) || Object.keys(labels)[0]}
    onchange={(value) => set([...path, key], value)}
  />
{/snippet}

<div class="fields">
  <TextField
    label="Name"
    value={read([...path, 'name'])}
    onchange={({ currentTarget }) => set([...path, 'name'], currentTarget.value)}
  />
  {#if list === 'plates'}
    {@render choice('Readings are', 'measures', { settlement: 'Settlement', level: 'Levels' })}
  {:else if list === 'piezometers'}
    {@render choice('Readings are', 'measures', {
      excess: 'Excess pressure',
      pressure: 'Total pressure',
      head: 'Head, as a level',
    })}
  {:else}
    {@render choice('Positive towards', 'direction', directions)}
  {/if}
  {#each axes as axis, i (axis)}{@render amount(axis, [...path, 'at', i], 'length')}{/each}
  {#if list !== 'piezometers'}{@render when('Zeroed, day or date', [...path, 'installed'], 'automatic')}{/if}
  {#if list === 'piezometers' || measures === 'level'}
    {@render amount(
      'Baseline',
      [...path, 'baseline'],
      ['level', 'head'].includes(measures) ? 'length' : 'pressure',
      'automatic',
    )}
  {/if}
  {@render when('Date of day 0, for all', ['monitoring', 'start'], 'YYYY-MM-DD')}
</div>
{#if list === 'piezometers'}
  <Checkbox
    label="Not corrected for the tip’s settlement"
    bind:checked={
      () => read([...path, 'sinks']) === 'true', (sinks) => set([...path, 'sinks'], sinks || undefined)
    }
  />
{:else if list === 'plates'}
  <details>
    <summary>Forecast window and target</summary>
    <div class="fields">
      {@render when('From, day or date', [...path, 'forecast', 'from'], 'last change of load')}
      {@render when('To', [...path, 'forecast', 'to'], 'last reading')}
      {@render amount('Asaoka’s interval', [...path, 'forecast', 'interval'], 'time', 'automatic')}
      {@render amount('Target degree', ['monitoring', 'target', 'degree'], 'percent')}
      {@render amount('or settlement', ['monitoring', 'target', 'settlement'], 'displacement')}
      {@render amount('or still to come', ['monitoring', 'target', 'residual'], 'displacement')}
    </div>
  </details>
{/if}
<div><Button onclick={() => project.set(path, undefined)}>Remove instrument</Button></div>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-2);
  }
</style>
