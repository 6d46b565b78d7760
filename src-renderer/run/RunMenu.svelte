<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { RunInfo } from '../../src-main/api';
  import { useWorkspace } from '../shell/context';
  import Menu from '../ui/Menu.svelte';
  import NameDialog from '../ui/NameDialog.svelte';
  import { questions } from '../ui/questions.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import RunModelDialog from './RunModelDialog.svelte';

  const { run }: { run: RunInfo } = $props();
  const workspace = useWorkspace();
  const { api, runs, project } = workspace;
  let dialog = $state<'rename' | 'model' | null>(null);
  const close = (): void => void (dialog = null);

  async function restore(): Promise<void> {
    close();
    await toasts.attempt(async () => {
      const { model, name } = await api.getRun(run.id);
      const scenario = await project.addScenario(`Model of ${name}`.slice(0, 250), model);
      workspace.chooseScenario(scenario.id);
      workspace.tab = 'model';
    });
  }

  async function remove(): Promise<void> {
    const { id, name } = run;
    const answer = await questions.ask({
      title: `Delete “${name}”?`,
      text: 'Its results, and its copy of the model, will be deleted. This cannot be undone.',
      answers: [{ value: 'delete', label: 'Delete', variant: 'danger' }],
    });
    if (!answer) return;
    await runs.delete(id);
    if (runs.selected?.scenarioId !== project.scenario.id) workspace.chooseScenario(project.scenario.id);
  }
</script>

<Menu
  label="Actions for {run.name}"
  icon={Ellipsis}
  groups={[
    [
      { label: 'Rename…', onselect: () => (dialog = 'rename') },
      { label: 'View its model…', onselect: () => (dialog = 'model') },
      { label: 'Restore as a scenario', onselect: restore },
    ],
    [{ label: 'Delete…', danger: true, onselect: remove }],
  ]}
/>

{#if dialog === 'rename'}
  <NameDialog
    title="Rename the run"
    action="Rename"
    name={run.name}
    onaccept={(name) => api.renameRun(run.id, name)}
    onclose={close}
  />
{:else if dialog === 'model'}
  <RunModelDialog {run} onrestore={restore} onclose={close} />
{/if}
