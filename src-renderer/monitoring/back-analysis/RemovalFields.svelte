<script lang="ts">
  import { DEFAULTS, type Measure } from '../../../src-solver/drains/design/brief';
  import type { Problem } from '../../../src-solver/model/problems';
  import { valueAt } from '../../../src-solver/model/raw';
  import { useWorkspace } from '../../shell/context';
  import { asWritten, type Written } from '../../ui/quantity-text';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import type { Choice } from '../../ui/types';
  import { errorAt, keyOf } from './settings';

  const { problems }: { problems: Problem[] } = $props();
  const { project } = useWorkspace();
  const KEY = keyOf('removal');
  const FIRST_RESIDUAL = '50 mm';
  const MEASURES: Choice<Measure>[] = [
    { value: 'degree', label: 'Consolidation under the permanent load' },
    { value: 'preloadDegree', label: 'Consolidation under the whole preload' },
    { value: 'residualSettlement', label: 'Residual settlement' },
  ];

  const target = $derived(valueAt(project.model, KEY) ?? valueAt(project.model, ['design', 'target']));
  const read = (key: string): Written => asWritten(valueAt(target, [key]));
  const measure: Measure = $derived(
    read('residualSettlement') !== undefined
      ? 'residualSettlement'
      : read('under') === 'preload'
        ? 'preloadDegree'
        : 'degree',
  );
  const isResidual = $derived(measure === 'residualSettlement');
  const key = $derived(isResidual ? 'residualSettlement' : 'degree');

  /** An emptied residual settlement is kept as empty text, since with none the criterion would turn into a degree. */
  function write(chosen: Measure, value: Written): void {
    const under = chosen === 'preloadDegree' ? 'preload' : 'permanent';
    const degree = value === undefined ? { under } : { under, degree: value };
    project.set(KEY, chosen === 'residualSettlement' ? { residualSettlement: value ?? '' } : degree);
  }
</script>

<fieldset>
  <legend>Remove the surcharge at</legend>
  <Select
    label="Criterion"
    hideLabel
    value={measure}
    choices={MEASURES}
    onchange={(chosen) => write(chosen, chosen === 'residualSettlement' ? FIRST_RESIDUAL : read('degree'))}
  />
  {#key key}
    <QuantityField
      label={isResidual ? 'Settlement still to come' : 'Degree of consolidation'}
      kind={isResidual ? 'displacement' : 'percent'}
      value={read(key)}
      placeholder={isResidual ? '' : String(100 * DEFAULTS.degree)}
      error={errorAt(problems, 'removal', key)}
      onchange={(value) => write(measure, value)}
    />
  {/key}
</fieldset>
