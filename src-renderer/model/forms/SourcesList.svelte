<script lang="ts">
  import { valueAt } from '../../../src-solver/model/raw';
  import { preferences } from '../../ui/preferences.svelte';
  import NameTicks from '../stages/NameTicks.svelte';
  import { namesIn } from '../stages/plan';
  import Field from './Field.svelte';
  import { useForm } from './form.svelte';
  import Group from './Group.svelte';
  import HistoryEditor from './HistoryEditor.svelte';
  import ListEditor from './ListEditor.svelte';
  import NameField from './NameField.svelte';

  const form = useForm();

  function describe(source: unknown): { detail: string } {
    const kinds = Object.entries({ bodyForce: 'Body force', water: 'Water' });
    const given = kinds.filter(([key]) => valueAt(source, [key]) !== undefined);
    return { detail: given.map(([, label]) => label).join(' · ') };
  }

  function create(): unknown {
    return { name: 'source', bodyForce: { [form.up]: preferences.units === 'us' ? '-10 pcf' : -1 } };
  }
</script>

<div class="sources">
  <Group title="Body forces and water sources" folded wanted={form.list(['sources']).length > 0}>
    <ListEditor
      path={['sources']}
      label="Sources"
      noun="source"
      empty="A force on every cubic metre of some regions, or water supplied to it, on top of the initial state."
      {describe}
      {create}
    >
      {#snippet children(path)}
        <Group title="Source" hideTitle>
          <NameField path={[...path, 'name']} optional />
          <Field path={[...path, 'water']} label="Water per unit volume" kind="rate" optional="None" />
          {#each form.axes as axis (axis)}
            <Field
              path={[...path, 'bodyForce', axis]}
              label="Body force in {axis}"
              kind="unitWeight"
              optional="None"
            />
          {/each}
          <p class="muted">A weight is a negative force in {form.up}. Water drawn off is negative.</p>
          <div class="wide">
            <NameTicks
              path={[...path, 'regions']}
              label="Regions, or all the ground if none is ticked"
              offered={namesIn(form.model, 'regions')}
            />
          </div>
        </Group>
        <HistoryEditor path={[...path, 'history']} />
      {/snippet}
    </ListEditor>
  </Group>
</div>

<style>
  .sources {
    margin-top: var(--space-3);
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
</style>
