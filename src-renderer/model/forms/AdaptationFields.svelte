<script lang="ts">
  import Checkbox from '../../ui/Checkbox.svelte';
  import ChoiceField from './ChoiceField.svelte';
  import { anchor, useForm } from './form.svelte';
  import Group from './Group.svelte';

  const WAYS = [
    { value: 'refine', label: 'Refine it, and solve again' },
    { value: 'remesh', label: 'Remesh as the run goes' },
    { value: 'none', label: 'Keep it, and only report the error' },
  ];
  const ESTIMATORS = [
    { value: 'residual', label: 'Out-of-balance force and flow (residual)' },
    { value: 'recovery', label: 'Jumps in stress and pressure (patch recovery)' },
  ];
  const MARKINGS = [
    { value: 'doerfler', label: 'The few that hold most of the error (Dörfler)' },
    { value: 'maximum', label: 'All that are nearly as bad as the worst (maximum)' },
  ];
  const SMOOTHING = ['mesh', 'smoothing'];
  const PATHS = [['mesh', 'adapt'], ['mesh', 'estimator'], ['mesh', 'marking'], SMOOTHING];

  const form = useForm();
  const ways = $derived(WAYS.filter(({ value }) => value !== 'remesh' || !form.isSolid));
  const estimators = $derived(ESTIMATORS.filter(({ value }) => value !== 'recovery' || !form.isSolid));
  const hasGrid = $derived(Boolean(form.value(['mesh', 'grid']) ?? form.value(['mesh', 'lines'])));
</script>

<Group title="Advanced: adapting the mesh" folded wanted={Object.values(form.within(...PATHS)).some(Boolean)}>
  {#if hasGrid}<p class="muted">This model has a grid, which is never adapted.</p>{/if}
  <div class="wide">
    <ChoiceField
      path={['mesh', 'adapt']}
      label="Where the mesh is too coarse"
      choices={ways}
      fallback={hasGrid ? 'none' : 'refine'}
    />
  </div>
  <div class="wide">
    <ChoiceField
      path={['mesh', 'estimator']}
      label="Find the error from"
      choices={estimators}
      fallback={form.value(['mesh', 'adapt']) === 'remesh' ? 'recovery' : 'residual'}
    />
  </div>
  <div class="wide">
    <ChoiceField
      path={['mesh', 'marking']}
      label="Elements to refine"
      choices={MARKINGS}
      fallback="doerfler"
    />
  </div>
  <div class="wide" {...anchor(SMOOTHING)}>
    <Checkbox
      label="Smooth the mesh after refining"
      bind:checked={() => form.value(SMOOTHING) === true, (isOn) => form.set(SMOOTHING, isOn || undefined)}
    />
  </div>
</Group>
