<script lang="ts">
  import { DEFAULTS } from '../../src-solver/drains/design/brief';
  import { tidy } from '../../src-solver/drains/design/written';
  import { billFacts } from '../../src-solver/figures/design-text';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Facts from '../ui/Facts.svelte';
  import Panel from '../ui/Panel.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import TextField from '../ui/TextField.svelte';
  import AmountField from './AmountField.svelte';
  import type { DesignState } from './design.svelte';

  const { board }: { board: DesignState } = $props();
  const { project } = useWorkspace();
  const units = $derived(preferences.quantities);
  const { design = {}, analysis } = $derived(board.brief.model);
  let showsRates = $state(false);

  /** `power` is that of the length which the rate is for. */
  const RATES = [
    { key: 'drain', label: 'Drain, per', power: 1 },
    { key: 'fill', label: 'Surcharge fill, per', power: 3 },
    { key: 'vacuum', label: 'Vacuum, per', power: 2 },
    { key: 'mobilisation', label: 'Mobilisation', power: 0 },
  ] as const;
  const unitOf = (power: number): string =>
    power ? ` ${units.symbol('length')}${['', '²', '³'][power - 1]}` : '';
  const set = (path: string[], value: unknown): void => project.set(['design', ...path], value, Symbol());
</script>

<Panel title="Quantities and cost">
  {#snippet tools()}<Button onclick={() => (showsRates = true)}>Rates…</Button>{/snippet}
  <Facts facts={billFacts(board.design, units)} />
</Panel>
{#if showsRates}
  <Dialog title="Rates and quantities" onclose={() => (showsRates = false)}>
    <div class="rates">
      {#each RATES as { key, label, power } (key)}
        {@const size = units.fromDisplay(1, 'length') ** power}
        {@const rate = design.rates?.[key]}
        <AmountField
          label={label + unitOf(power)}
          kind="number"
          value={rate && Number((rate * size).toPrecision(6))}
          least={0}
          most={1e9}
          placeholder="No rate"
          onchange={(value) => set(['rates', key], tidy(value / size))}
        />
      {/each}
      <TextField
        label="Currency"
        maxlength={12}
        value={design.rates?.currency ?? ''}
        onchange={(event) => set(['rates', 'currency'], event.currentTarget.value || undefined)}
      />
      <AmountField
        label="Unit weight of fill"
        kind="unitWeight"
        value={design.fillUnitWeight ?? DEFAULTS.fillUnitWeight}
        least={0.1}
        most={100}
        onchange={(value) => set(['fillUnitWeight'], value)}
      />
      {#if analysis === 'plane-strain'}
        <AmountField
          label="Length of the works"
          kind="length"
          value={design.length ?? DEFAULTS.length}
          least={0.1}
          most={1e5}
          onchange={(value) => set(['length'], value)}
        />
      {/if}
    </div>
    {#snippet actions()}<Button variant="primary" onclick={() => (showsRates = false)}>Done</Button>{/snippet}
  </Dialog>
{/if}

<style>
  .rates {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }
</style>
