<script lang="ts">
  import { listAt } from '../../src-solver/model/raw';
  import { formatDay } from '../../src-solver/model/wording';
  import { LOAD_ROLES, loadHistoryFrom, type LoadChoices } from '../../src-solver/tables/load-history';
  import { withLoadHistory } from '../../src-solver/tables/with-load-history';
  import HistoryChart from '../model/forms/HistoryChart.svelte';
  import { textAt } from '../profile/profile';
  import { useWorkspace } from '../shell/context';
  import Notice from '../ui/Notice.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import { baseValue, type Written } from '../ui/quantity-text';
  import QuantityField from '../ui/QuantityField.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import MappingDialog from './MappingDialog.svelte';
  import { TableInput } from './table-input.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const HINT =
    'Or paste cells from a spreadsheet here: days or dates, against pressure, height of fill or a factor.\n\nDate\tFill height (m)\n2025-03-01\t0\n2025-03-20\t2.5';
  const BETWEEN = [
    { value: 'steadily', label: 'It changes steadily' },
    { value: 'steps', label: 'It holds until the next row' },
  ];
  const { api, project } = useWorkspace();
  const modelStart = $derived(project.model.monitoring?.start);
  const loads = $derived(
    [
      ...listAt(project.model, ['loads']).map((load, i) => textAt(load, ['name']) || `Load ${i + 1}`),
      'A new load on the whole surface',
    ].map((label, i) => ({ value: String(i), label })),
  );

  let choices = $state.raw<LoadChoices>({});
  let load = $state('0');
  let between = $state('steadily');
  let weight = $state<Written>();
  let start = $state('');
  const input: TableInput = new TableInput(api, () => (choices = {}));
  const history = $derived(
    input.table &&
      input.contents &&
      loadHistoryFrom(input.table, { ...choices, ...input.answers }, input.contents),
  );
  const first = $derived(history?.points.at(0)?.[0]);
  const firstDate = $derived(typeof first === 'string' ? first.slice(0, 10) : undefined);
  const outcome = $derived(
    history && first !== undefined
      ? withLoadHistory(project.model, history, {
          load: Number(load),
          inSteps: between === 'steps',
          unitWeight: baseValue(weight, 'unitWeight'),
          start: modelStart ?? (start.trim() || firstDate),
        })
      : null,
  );
</script>

<MappingDialog
  title="Import a load history"
  hint={HINT}
  {input}
  labels={LOAD_ROLES}
  bind:choices
  mapped={history}
  {outcome}
  done="Imported the load history."
  {onclose}
>
  {#if outcome}
    <div>
      <Select label="Load" value={load} choices={loads} onchange={(value) => (load = value)} />
      <Select
        label="Between rows"
        value={between}
        choices={BETWEEN}
        onchange={(value) => (between = value)}
      />
      {#if history?.amount === 'height'}
        <QuantityField
          label="Unit weight of fill"
          kind="unitWeight"
          value={weight}
          onchange={(value) => (weight = value)}
        />
      {/if}
      {#if firstDate && !modelStart}
        <TextField
          label="Date of the model's day 0"
          placeholder="{firstDate}, the first row"
          bind:value={start}
        />
      {/if}
    </div>
    {#if 'model' in outcome}
      {@const [[time, factor]] = outcome.history}
      <HistoryChart points={outcome.history} pressure={outcome.pressure} />
      <Notice>
        This becomes the load's history{outcome.pressure === undefined
          ? ''
          : `, and its pressure becomes ${preferences.quantities.text(outcome.pressure, 'pressure', 4)}`}.
        {#if factor !== 0}The first row's load comes on at once, on {formatDay(time)}.{/if}
      </Notice>
    {/if}
  {/if}
</MappingDialog>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: var(--space-3);
    align-items: start;
  }
  div > :global(div:has(> select)) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
  }
</style>
