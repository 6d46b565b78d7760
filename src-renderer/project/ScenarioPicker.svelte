<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { menuItem } from '../shell/commands';
  import { useApp, useWorkspace } from '../shell/context';
  import Menu from '../ui/Menu.svelte';
  import NameDialog from '../ui/NameDialog.svelte';
  import { questions } from '../ui/questions.svelte';
  import Select from '../ui/Select.svelte';
  import { toasts } from '../ui/toasts.svelte';

  const app = useApp();
  const workspace = useWorkspace();
  const { project, runs } = workspace;
  const { scenario, scenarios } = $derived(project);
  let naming = $state<'copy' | 'rename' | null>(null);

  async function copy(name: string): Promise<void> {
    workspace.chooseScenario((await project.addScenario(name, project.model)).id);
    workspace.tab = 'model';
  }

  async function remove(): Promise<void> {
    const { id, name } = scenario;
    const count = runs.list.filter(({ scenarioId }) => scenarioId === id).length;
    const alsoLost = count === 0 ? '' : count === 1 ? ' and its run' : ` and its ${count} runs`;
    const answer = await questions.ask({
      title: `Delete “${name}”?`,
      text: `Its model${alsoLost} will be deleted. This cannot be undone.`,
      answers: [{ value: 'delete', label: 'Delete', variant: 'danger' }],
    });
    if (!answer) return;
    await toasts.attempt(() => project.deleteScenario(id));
    workspace.chooseScenario(project.scenario.id);
  }
</script>

<div>
  <Select
    label="Scenario"
    choices={scenarios.map(({ id, name }) => ({ value: String(id), label: name }))}
    bind:value={() => String(scenario.id), (id) => workspace.chooseScenario(Number(id))}
  />
  <Menu
    label="Manage scenarios"
    icon={Ellipsis}
    groups={[
      [
        { label: 'Add a scenario…', onselect: () => (naming = 'copy') },
        { label: 'Rename…', onselect: () => (naming = 'rename') },
        { label: 'Delete…', danger: true, disabled: scenarios.length < 2, onselect: remove },
      ],
      [menuItem('run-all', app)],
    ]}
  />
</div>

{#if naming === 'copy'}
  <NameDialog
    title="Add a scenario"
    text="It starts as a copy of “{scenario.name}”. Change it, run it, and compare the two."
    action="Add"
    name="Scenario {scenarios.length + 1}"
    onaccept={copy}
    onclose={() => (naming = null)}
  />
{:else if naming === 'rename'}
  <NameDialog
    title="Rename the scenario"
    action="Rename"
    name={scenario.name}
    onaccept={(name) => project.renameScenario(scenario.id, name)}
    onclose={() => (naming = null)}
  />
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  div :global(select) {
    width: clamp(8rem, 10.5vw, 14rem);
  }
</style>
