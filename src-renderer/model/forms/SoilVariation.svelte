<script lang="ts">
  import Checkbox from '../../ui/Checkbox.svelte';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import type { Path } from '../edits';
  import Field from './Field.svelte';
  import { anchor, useForm } from './form.svelte';
  import Group from './Group.svelte';
  import NumberFields from './NumberFields.svelte';
  import { writePoint } from './places';

  /** Of the soil's `kVariation`. */
  const { path }: { path: Path } = $props();
  const form = useForm();
  const varies = $derived(form.value(path) !== undefined);

  function toggle(isOn: boolean): void {
    const at = writePoint(form.firstPoint, preferences.quantities);
    const tenfoldOver = { [form.up]: preferences.units === 'us' ? '30 ft' : 10 };
    form.set(path, isOn ? { at, tenfoldOver } : undefined);
  }
</script>

<Group title="Permeability that varies with place" folded wanted={varies}>
  <div class="wide" {...anchor(path)}>
    <Checkbox label="It varies with depth or across the site" bind:checked={() => varies, toggle} />
    <FieldMessage {...form.at(path)} />
  </div>
  {#if varies}
    <NumberFields
      path={[...path, 'at']}
      labels={form.axes.map((axis) => `As given at ${axis}`)}
      kind="length"
    />
    {#each form.axes as axis (axis)}
      <Field
        path={[...path, 'tenfoldOver', axis]}
        label={axis === form.up ? 'Falls tenfold in a depth of' : `Rises tenfold along ${axis} in`}
        kind="length"
        optional="Constant"
      />
    {/each}
    <p class="muted">A negative distance reverses the change.</p>
    <FieldMessage {...form.at([...path, 'tenfoldOver'])} />
  {/if}
</Group>
