<script lang="ts">
  import { DEFAULT_PRECISIONS } from '../../../src-solver/model/fit-plan';
  import type { Problem } from '../../../src-solver/model/problems';
  import { listAt, valueAt } from '../../../src-solver/model/raw';
  import { useWorkspace } from '../../shell/context';
  import Checkbox from '../../ui/Checkbox.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import { asWritten, editableNumber } from '../../ui/quantity-text';
  import QuantityField from '../../ui/QuantityField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { errorAt, keyOf } from './settings';

  const { problems }: { problems: Problem[] } = $props();
  const { project } = useWorkspace();
  const instruments = $derived(
    (['plate', 'piezometer', 'inclinometer'] as const).flatMap((kind) =>
      listAt(project.model, ['monitoring', `${kind}s`]).map((each) => ({
        kind,
        name: String(valueAt(each, ['name'])),
      })),
    ),
  );
  const until = $derived(String(asWritten(valueAt(project.model, keyOf('until'))) ?? ''));

  /** Text that is a number only once it is finished, such as "12.", stays as it is typed. */
  function setUntil(text: string): void {
    project.set(
      keyOf('until'),
      text === '' ? undefined : String(Number(text)) === text ? Number(text) : text,
    );
  }
</script>

<fieldset>
  <legend>Readings, and their precision</legend>
  {#each instruments as { name, kind }, i (i)}
    {@const shown = kind === 'piezometer' ? 'pressure' : 'displacement'}
    <div class="instrument">
      <Checkbox
        label={name}
        bind:checked={
          () => valueAt(project.model, keyOf('instruments', name, 'excluded')) !== true,
          (isUsed) => project.set(keyOf('instruments', name, 'excluded'), isUsed ? undefined : true)
        }
      />
      <QuantityField
        label="Precision of {name}"
        hideLabel
        kind={shown}
        value={asWritten(valueAt(project.model, keyOf('instruments', name, 'precision')))}
        placeholder={editableNumber(preferences.quantities.toDisplay(DEFAULT_PRECISIONS[kind], shown), 2)}
        error={errorAt(problems, 'instruments', name, 'precision')}
        onchange={(value) => project.set(keyOf('instruments', name, 'precision'), value)}
      />
    </div>
  {/each}
  <TextField
    label="Last reading to use (day or date)"
    placeholder="The latest, or such as 2025-03-01"
    error={errorAt(problems, 'until')}
    bind:value={() => until, setUntil}
  />
</fieldset>

<style>
  .instrument {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 7rem;
    align-items: center;
    gap: var(--space-2);
  }
  .instrument > :global(:first-child) {
    overflow: hidden;
  }
</style>
