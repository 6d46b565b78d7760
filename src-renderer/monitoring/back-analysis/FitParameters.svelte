<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { DEFAULT_PARAMETERS, defaultBounds, MOST_PARAMETERS } from '../../../src-solver/model/fit-plan';
  import { parametersOf } from '../../../src-solver/model/parameters';
  import type { Problem } from '../../../src-solver/model/problems';
  import { listAt, valueAt } from '../../../src-solver/model/raw';
  import { withValue } from '../../model/edits';
  import { useWorkspace } from '../../shell/context';
  import Button from '../../ui/Button.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import { asWritten, editableNumber } from '../../ui/quantity-text';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import { errorAt, keyOf } from './settings';

  const { problems }: { problems: Problem[] } = $props();
  const { project } = useWorkspace();
  const KEY = keyOf('parameters');
  const SIDES = [
    ['min', 'At least'],
    ['max', 'At most'],
  ] as const;

  const { quantities } = $derived(preferences);
  const known = $derived(parametersOf(project.model));
  const chosen: unknown[] = $derived(
    valueAt(project.model, KEY) ? listAt(project.model, KEY) : DEFAULT_PARAMETERS,
  );
  const paths = $derived(chosen.map((choice) => String(valueAt(choice, ['path']))));
  const others = $derived(known.filter(({ path }) => !paths.includes(path)));

  function setBound(index: number, key: string, value: unknown): void {
    const written = valueAt(project.model, KEY) ? project.model : withValue(project.model, KEY, chosen);
    project.setModel(withValue(written, [...KEY, index, key], value));
  }
</script>

<fieldset>
  <legend>Parameters</legend>
  {#each paths as path, i (`${i} ${path}`)}
    {@const parameter = known.find((each) => each.path === path)}
    {@const label = parameter?.label ?? path}
    <div class="parameter" role="group" aria-label={label}>
      <p>
        <span>
          {label}
          <span class="muted now">
            {parameter ? `now ${quantities.text(parameter.value, parameter.kind)}` : 'is not in the model'}
          </span>
        </span>
        <Button
          variant="ghost"
          icon={X}
          label="Do not fit {label}"
          onclick={() => project.set(KEY, chosen.toSpliced(i, 1))}
        />
      </p>
      {#if parameter}
        {#each SIDES as [key, name], side (key)}
          {@const bound = defaultBounds(parameter)?.[side]}
          <QuantityField
            label={name}
            kind={parameter.kind}
            value={asWritten(valueAt(chosen[i], [key]))}
            placeholder={bound === undefined
              ? ''
              : editableNumber(quantities.toDisplay(bound, parameter.kind), 3)}
            error={errorAt(problems, 'parameters', i, key)}
            onchange={(value) => setBound(i, key, value)}
          />
        {/each}
      {/if}
    </div>
  {/each}
  {#if paths.length < MOST_PARAMETERS && others.length > 0}
    {#key paths.length}
      <Select
        label="Add a parameter"
        hideLabel
        value=""
        choices={[
          { value: '', label: 'Add a parameter…' },
          ...others.map(({ path, label }) => ({ value: path, label })),
        ]}
        onchange={(path) => path && project.set(KEY, [...chosen, { path }])}
      />
    {/key}
  {/if}
</fieldset>

<style>
  .parameter {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: start;
    gap: 0 var(--space-2);
    padding: 0 var(--space-2) var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  p {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    justify-content: space-between;
    padding-top: var(--space-1);
    margin-right: calc(-1 * var(--space-2));
    overflow-wrap: anywhere;
  }
  .now {
    font-size: var(--text-s);
    white-space: nowrap;
  }
</style>
