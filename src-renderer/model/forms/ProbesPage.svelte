<script lang="ts">
  import { valueAt } from '../../../src-solver/model/raw';
  import { preferences } from '../../ui/preferences.svelte';
  import { useForm } from './form.svelte';
  import Group from './Group.svelte';
  import ListEditor from './ListEditor.svelte';
  import NameField from './NameField.svelte';
  import NumberFields from './NumberFields.svelte';
  import { describePoint, writePoint } from './places';

  const form = useForm();
  const units = $derived(preferences.quantities);
</script>

<ListEditor
  path={['probes']}
  label="Probes"
  noun="probe"
  empty="A probe is a point whose settlement and pore pressure are reported through time."
  describe={(probe) => ({ detail: describePoint(valueAt(probe, ['at']), units) })}
  create={() => ({ name: 'probe', at: writePoint(form.firstPoint, units) })}
>
  {#snippet children(path)}
    <Group title="Probe" hideTitle>
      <div class="wide"><NameField path={[...path, 'name']} /></div>
      <NumberFields path={[...path, 'at']} labels={form.axes} kind="length" />
    </Group>
  {/snippet}
</ListEditor>
