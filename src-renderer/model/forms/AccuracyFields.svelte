<script lang="ts">
  import { budgetOf } from '../../../src-solver/model/adaptation';
  import Field from './Field.svelte';
  import { useForm } from './form.svelte';
  import Group from './Group.svelte';

  const form = useForm();
  const model = $derived(form.project.checked.model);
  const usual = $derived(model && budgetOf({ ...model, budget: undefined }));
</script>

<Group title="Accuracy">
  <Field
    path={['accuracy']}
    label="Accuracy, as relative error"
    kind="percent"
    optional={form.isSolid ? '2' : '1'}
  />
  <p class="muted">
    Oedo refines the mesh and the time steps until the results at the probes are this accurate, or it would
    pass a limit below. The error is that of the numerical solution, not of the soil parameters.
  </p>
  <Field
    path={['budget', 'unknowns']}
    label="Limit on unknowns"
    kind="number"
    optional={String(usual?.unknowns ?? 'Automatic')}
  />
  <Field
    path={['budget', 'seconds']}
    label="Limit on run time (s)"
    kind="number"
    optional={String(usual?.seconds ?? 'Automatic')}
  />
</Group>
