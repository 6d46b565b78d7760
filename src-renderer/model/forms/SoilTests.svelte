<script lang="ts">
  import PlotView from '../../charts/PlotView.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import { baseValue, type Written } from '../../ui/quantity-text';
  import QuantityField from '../../ui/QuantityField.svelte';
  import { soilTests, testableMaterial } from './soil-tests';

  /** kPa. */
  const [LEAST, GREATEST] = [1, 10_000];

  const { name, soil, onclose }: { name: string; soil: unknown; onclose: () => void } = $props();
  let written = $state<Written>(50);
  const units = $derived(preferences.quantities);
  const vertical = $derived(baseValue(written, 'pressure') ?? NaN);
  const error = $derived(
    vertical >= LEAST && vertical <= GREATEST
      ? undefined
      : `Enter a stress from ${units.text(LEAST, 'pressure')} to ${units.text(GREATEST, 'pressure')}`,
  );
  const material = $derived(testableMaterial(soil));
  const tests = $derived(material && !error ? soilTests(material, vertical) : undefined);
  const overconsolidation = $derived(
    tests && material?.model === 'cam-clay'
      ? `, OCR = ${units.text(tests.start.preconsolidation / vertical, 'number')}`
      : '',
  );
</script>

<Dialog title="Soil tests: {name}" wide {onclose}>
  {#if material}
    <div class="start">
      <QuantityField
        label="Starting vertical effective stress"
        kind="pressure"
        value={written}
        {error}
        onchange={(value) => (written = value)}
      />
      {#if tests}
        <div class="numeric">
          <p>Starts at rest: K0 = {units.text(tests.start.radial / vertical, 'number')}{overconsolidation}</p>
          {#if tests.su !== null}<p>Undrained, the greatest q/2 is {units.text(tests.su, 'pressure')}</p>{/if}
        </div>
      {/if}
    </div>
    <div class="plots">
      {#each tests?.plots ?? [] as plot (plot.title)}
        <div>
          <h3>{plot.title}</h3>
          <div class="plot"><PlotView {plot} quantities={units} /></div>
        </div>
      {/each}
    </div>
  {:else}
    <Notice tone="warning">
      Put right this soil’s stiffness, strength and initial state to see its tests.
    </Notice>
  {/if}
</Dialog>

<style>
  .start {
    display: grid;
    grid-template-columns: 13rem minmax(0, 1fr);
    align-items: end;
    gap: var(--space-3);
  }
  .plots {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-2) var(--space-3);
    min-height: 30rem;
  }
  .plot {
    height: 13.5rem;
  }
</style>
