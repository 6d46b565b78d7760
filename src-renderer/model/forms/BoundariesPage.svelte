<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import { describeBoundary, isDrained, withDrainage, writtenBoundaries } from './boundaries';
  import BoundaryForm from './BoundaryForm.svelte';
  import Field from './Field.svelte';
  import { useForm } from './form.svelte';
  import Group from './Group.svelte';
  import ListEditor from './ListEditor.svelte';
  import { describePatch, sidesIn } from './places';
  import { waterUnitWeight } from './soils';

  const PATH = ['boundaries'];

  const form = useForm();
  const units = $derived(preferences.quantities);
  const boundaries = $derived(writtenBoundaries(form.model));
  /** A plane of symmetry is always sealed. */
  const sides = $derived(
    sidesIn(form.isSolid).filter(
      ([side]) => !form.list(['symmetry']).includes(side) || isDrained(boundaries, side),
    ),
  );
  const placeOf = (boundary: unknown): string => describePatch(boundary, units);

  function restoreDefaults(): void {
    form.set(PATH, undefined);
    form.editor.select(null);
  }
</script>

<Group title="Water">
  <Field path={['water', 'level']} label="Water level, {form.up}" kind="length" optional="Not given" />
  <Field
    path={['water', 'unitWeight']}
    label="Unit weight of water"
    kind="unitWeight"
    optional={units.number(waterUnitWeight({}), 'unitWeight')}
  />
</Group>
<Group title="Drained faces">
  <div class="sides wide">
    {#each sides as [side, label] (side)}
      <Checkbox
        {label}
        bind:checked={
          () => isDrained(boundaries, side),
          (drained) => form.set(PATH, withDrainage(boundaries, side, drained))
        }
      />
    {/each}
  </div>
</Group>
{#if form.value(PATH) === undefined}
  <Group title="Standard boundaries">
    {#snippet tools()}<Button onclick={() => form.set(PATH, boundaries)}>Edit boundaries</Button>{/snippet}
    <dl class="wide">
      {#each boundaries as boundary, i (i)}
        <dt class="muted">{placeOf(boundary)}</dt>
        <dd>{describeBoundary(boundary, units, form.axes.length)}</dd>
      {/each}
    </dl>
    <FieldMessage {...form.at(PATH)} />
  </Group>
{:else}
  <Group title="Supports and flow" hideTitle>
    <ListEditor
      path={PATH}
      label="Boundaries"
      noun="boundary"
      empty="With no boundaries, every face is free and sealed."
      describe={(boundary) => ({
        detail: `${placeOf(boundary)} · ${describeBoundary(boundary, units, form.axes.length)}`,
      })}
      create={() => ({ name: 'boundary', on: 'bottom', excessPorePressure: 0 })}
    >
      {#snippet tools()}<Button variant="ghost" onclick={restoreDefaults}>
          Use the standard ones
        </Button>{/snippet}
      {#snippet children(path)}<BoundaryForm {path} />{/snippet}
    </ListEditor>
    <p class="muted">A face that is not listed is free and sealed.</p>
  </Group>
{/if}

<style>
  .sides {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-5);
  }
  dl {
    display: grid;
    grid-template-columns: 7rem 1fr;
    gap: var(--space-1);
  }
</style>
