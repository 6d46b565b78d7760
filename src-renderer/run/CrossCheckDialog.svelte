<script lang="ts">
  import { METHODS, type FormulationName } from '../../src-solver/model/methods';
  import { FIELD_LABELS, type ProbeDifference } from '../../src-solver/results/cross-check';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import type { Quantities } from '../../src-solver/figures/quantities';
  import Select from '../ui/Select.svelte';
  import Table from '../ui/Table.svelte';
  import type { Column } from '../ui/types';
  import { AGREEMENTS } from './cross-check.svelte';
  import CrossCheckNotice from './CrossCheckNotice.svelte';

  const { units, onclose }: { units: Quantities; onclose: () => void } = $props();
  const { crossCheck } = useWorkspace();
  const { checked, check, outcome, options, checkWarnings } = $derived(crossCheck);
  const refusal = $derived(options?.refusal);
  const able = $derived(options?.able ?? []);
  let picked = $state<FormulationName>();
  const formulation = $derived(
    picked ?? able.find((name) => name !== crossCheck.checkFormulation) ?? able[0],
  );

  const valueOf = (run: 'first' | 'second') => (row: ProbeDifference) =>
    units.text(row[run], row.field === 'excessPorePressure' ? 'pressure' : 'displacement', 4);
  const columns: Column<ProbeDifference>[] = $derived([
    { heading: 'Probe', text: ({ probe }) => probe },
    { heading: 'Differs most in', text: ({ field }) => FIELD_LABELS[field] },
    { heading: 'At', numeric: true, text: ({ time }) => units.instant(time) },
    { heading: checked?.name ?? '', numeric: true, text: valueOf('first') },
    { heading: 'Check', numeric: true, text: valueOf('second') },
    { heading: 'Apart', numeric: true, text: ({ difference }) => `${(100 * difference).toFixed(2)} %` },
  ]);
</script>

{#snippet another()}
  <Select
    label="Check again by"
    value={formulation}
    choices={able.map((name) => ({ value: name, label: METHODS[name].label }))}
    onchange={(name) => (picked = name)}
  />
  <Button onclick={() => crossCheck.start(formulation)}>Start</Button>
{/snippet}

<Dialog
  title="Cross-check of {checked?.name}"
  wide={!refusal}
  {onclose}
  actions={able.length ? another : undefined}
>
  {#if refusal}
    <Notice tone="warning">{refusal}</Notice>
  {:else if outcome}
    <Notice tone={AGREEMENTS[outcome.agreement].tone} title={AGREEMENTS[outcome.agreement].label}>
      {outcome.verdict}
    </Notice>
    {#each checkWarnings as warning, i (i)}<Notice tone="warning">{check?.name}: {warning}</Notice>{/each}
    <div>
      <h3>What it does not check</h3>
      {#each outcome.notChecked as text (text)}<p>{text}</p>{/each}
    </div>
    <div class="rows" {...{ tabindex: 0 }} role="group" aria-label="Differences">
      <Table
        label="Differences at the probes"
        {columns}
        rows={outcome.probes.toSorted((a, b) => b.difference - a.difference)}
      />
    </div>
    <p class="muted">
      “Apart” is a share of the largest displacement, or excess pore pressure, at any probe. The check uses
      its own automatic mesh and time steps.
    </p>
  {:else}
    <CrossCheckNotice />
  {/if}
</Dialog>

<style>
  .rows {
    max-height: 36vh;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    overflow-wrap: normal;
  }
  .muted {
    font-size: var(--text-s);
  }
</style>
