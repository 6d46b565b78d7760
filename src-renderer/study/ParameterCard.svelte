<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Parameter } from '../../src-solver/model/parameters';
  import type { Problem } from '../../src-solver/model/problems';
  import type { StudyMethod, Varied } from '../../src-solver/model/schema/study';
  import { STUDY_DEFAULTS } from '../../src-solver/sampling/plan';
  import type { SpreadKey } from '../../src-solver/sampling/spread';
  import { withValue } from '../model/edits';
  import Button from '../ui/Button.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import { asWritten, toTyped } from '../ui/quantity-text';
  import QuantityField from '../ui/QuantityField.svelte';
  import Select from '../ui/Select.svelte';
  import { FORM_LABELS, formOf, keysOf, startingSpread, type Form } from './settings';

  interface Props {
    varied: Varied;
    /** Undefined if the model no longer has it. */
    parameter: Parameter | undefined;
    method: StudyMethod;
    /** With paths from this parameter's own keys. */
    problems: Problem[];
    /** Undefined removes it. */
    onchange: (varied: Varied | undefined) => void;
  }

  const { varied, parameter, method, problems, onchange }: Props = $props();
  const id = $props.id();
  const LABELS: Record<SpreadKey, string> = {
    low: 'Low',
    high: 'High',
    mode: 'Likeliest',
    mean: 'Mean',
    median: 'Median',
    cov: 'Coefficient of variation',
    deviation: 'Standard deviation',
  };
  const CENTRES: SpreadKey[] = ['mode', 'mean', 'median'];

  const { quantities } = $derived(preferences);
  const name = $derived(parameter?.label ?? String(varied.path));
  const form = $derived(formOf(varied));
  const forms = $derived(
    (Object.keys(FORM_LABELS) as Form[])
      .filter((value) => value !== 'range' || method !== 'sample' || form === 'range')
      .map((value) => ({ value, label: FORM_LABELS[value] })),
  );
  const errorAt = (key: string): string | undefined => problems.find(({ path }) => path[0] === key)?.message;
</script>

<div class="card" role="group" aria-label={name}>
  <div class="head">
    <div>
      <h3>{name}</h3>
      {#if parameter}<p class="muted">
          In the model: {quantities.text(parameter.value, parameter.kind)}
        </p>{/if}
    </div>
    {#if parameter}
      <Select
        label="Varies as"
        hideLabel
        value={form}
        choices={forms}
        onchange={(chosen) => onchange(startingSpread(parameter, chosen, quantities, varied))}
      />
    {/if}
    <Button variant="ghost" icon={Trash} label="Remove {name}" onclick={() => onchange(undefined)} />
  </div>
  {#if parameter}
    <div class="fields">
      {#each keysOf(varied) as key (key)}
        <QuantityField
          label={LABELS[key]}
          kind={key === 'cov' ? 'percent' : parameter.kind}
          value={asWritten(varied[key])}
          placeholder={CENTRES.includes(key)
            ? toTyped(parameter.value, parameter.kind, quantities)
            : undefined}
          error={errorAt(key)}
          messageId={id}
          onchange={(value) => onchange(withValue(varied, [key], value))}
        />
      {/each}
      {#if method === 'grid'}
        <QuantityField
          label="Steps"
          kind="number"
          value={asWritten(varied.steps)}
          placeholder={String(STUDY_DEFAULTS.steps)}
          error={errorAt('steps')}
          messageId={id}
          onchange={(value) => onchange(withValue(varied, ['steps'], value))}
        />
      {/if}
    </div>
  {/if}
  {#if problems.length > 0}<p {id} class="problem" role="alert">{problems[0].message}</p>{/if}
</div>

<style>
  .card {
    display: grid;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-2) var(--space-3) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .head {
    display: grid;
    grid-auto-flow: column;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: var(--space-1);
  }
  h3 {
    font-size: var(--text-m);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  p {
    font-size: var(--text-s);
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(6rem, 1fr));
    align-items: end;
    gap: var(--space-2);
    padding-right: var(--space-1);
  }
  .problem {
    color: var(--danger);
    overflow-wrap: anywhere;
  }
  .problem::first-letter {
    text-transform: uppercase;
  }
</style>
