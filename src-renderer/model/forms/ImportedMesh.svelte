<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import { anchor, useForm } from './form.svelte';
  import Group from './Group.svelte';

  const PATH = ['mesh', 'imported'];
  const form = useForm();
  const id = $props.id();
</script>

{#if form.value(PATH) !== undefined}
  <Group title="Imported mesh">
    <p class="muted">
      The run starts from the mesh of {form.value([...PATH, 'name'])}, so regions, loads and drains must keep
      to the sides of its cells. Without it, Oedo meshes the same geometry itself.
    </p>
    <div class="wide" {...anchor(PATH)}>
      <Button onclick={() => form.set(PATH, undefined)}>Remove the imported mesh</Button>
      <FieldMessage {id} {...form.within(PATH)} />
    </div>
  </Group>
{/if}
