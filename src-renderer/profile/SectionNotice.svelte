<script lang="ts">
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { questions } from '../ui/questions.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import { profileState } from './profile';
  import { rebuilt, withProfileOfSection } from './regenerate';

  const { status }: { status: 'drawn' | 'changed' } = $props();
  const { project } = useWorkspace();

  async function read(): Promise<void> {
    const model = withProfileOfSection(project.model);
    if ('problem' in model) return toasts.show(model.problem, 'warning');
    if (profileState(model) !== 'joined') {
      const answer = await questions.ask({
        title: 'Boreholes cannot describe this section exactly',
        text: 'It has steps, lenses or other shapes that joined layers cannot follow. The regions stay as they are, and the layers stay locked until you rebuild the regions from them.',
        answers: [{ value: 'read', label: 'Read it anyway', variant: 'primary' }],
      });
      if (!answer) return;
    }
    project.setModel(model);
  }

  async function rebuild(): Promise<void> {
    const answer = await questions.ask({
      title: 'Rebuild the regions from the profile?',
      text: 'Your changes to the regions below the ground surface are lost. Regions that stand on it are kept.',
      answers: [{ value: 'rebuild', label: 'Rebuild the regions', variant: 'danger' }],
    });
    if (answer) project.setModel(rebuilt(project.model));
  }
</script>

<Notice
  title={status === 'drawn' ? 'This section was drawn as regions' : 'The regions differ from this profile'}
>
  {#if status === 'drawn'}
    Read its profile to edit the layers and their soils in one table. The regions do not change.
  {:else}
    It is the regions that are solved. The layers are locked, so that your changes to the drawing are not
    overwritten.
  {/if}
  <div>
    <Button onclick={read}>Read the profile from the section</Button>
    {#if status === 'changed'}<Button onclick={rebuild}>Rebuild from the profile…</Button>{/if}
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
