<script lang="ts">
  import Checkbox from '../../../ui/Checkbox.svelte';
  import FieldMessage from '../../../ui/FieldMessage.svelte';
  import { bodyOf } from '../../plan/items';
  import Field from '../Field.svelte';
  import { anchor, useForm } from '../form.svelte';
  import Group from '../Group.svelte';

  const SIDES = [
    { side: 'left', label: 'Left', axis: 'x' },
    { side: 'right', label: 'Right', axis: 'x' },
    { side: 'front', label: 'Front', axis: 'y' },
    { side: 'back', label: 'Back', axis: 'y' },
  ];

  const form = useForm();
  const mirrors = $derived(form.list(['symmetry']));
  const hasExtent = $derived(
    ['extent', 'boreholes'].some((key) => form.value([key]) !== undefined) ||
      form.list(['regions']).some((region) => bodyOf(region) === 'layer'),
  );

  function mirror(side: string, isOn: boolean): void {
    const sides = [...mirrors.filter((other) => other !== side), ...(isOn ? [side] : [])];
    form.set(['symmetry'], sides.length > 0 ? sides : undefined);
  }
</script>

<Group title="Extent and symmetry">
  {#if hasExtent}
    <div class="sides wide">
      {#each SIDES as { side, label, axis } (side)}
        <Field path={['extent', side]} label="{label} {axis}" kind="length" />
      {/each}
    </div>
    <FieldMessage {...form.at(['extent'])} />
  {/if}
  <p class="muted">Planes of symmetry: the sides beyond which the site and its loads are mirrored.</p>
  <div class="sides wide" role="group" aria-label="Planes of symmetry" {...anchor(['symmetry'])}>
    {#each SIDES as { side, label } (side)}
      <Checkbox {label} bind:checked={() => mirrors.includes(side), (isOn) => mirror(side, isOn)} />
    {/each}
  </div>
  <FieldMessage {...form.within(['symmetry'])} />
</Group>

<style>
  .sides {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    align-items: start;
    gap: var(--space-2);
  }
</style>
