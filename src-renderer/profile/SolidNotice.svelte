<script lang="ts">
  import { withProfileOfBlock } from '../model/convert/solid-boreholes';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';

  const { project, editor } = useWorkspace();
  const profiled = $derived(withProfileOfBlock(project.model, project.checked.block));
</script>

<Notice title="This ground is given as regions">
  {#if profiled}
    Its layers are level, so one borehole can take their place. Then you can edit them in one table, and add
    boreholes to make them slope.
  {:else}
    Edit its boxes and layers on the Regions page.
  {/if}
  <div>
    {#if profiled}<Button onclick={() => project.setModel(profiled)}>
        Make a borehole of the layers
      </Button>{/if}
    <Button onclick={() => (editor.part = 'regions')}>Edit the regions</Button>
  </div>
</Notice>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    margin: var(--space-2) 0 var(--space-1);
  }
</style>
