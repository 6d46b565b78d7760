<script lang="ts">
  import type { Appraisal } from '../../src-solver/drains/design/findings';
  import { handSteps, layerName, leadingLayer } from '../../src-solver/figures/design-text';
  import { preferences } from '../ui/preferences.svelte';
  import Select from '../ui/Select.svelte';
  import Table from '../ui/Table.svelte';

  const { design }: { design: Appraisal } = $props();
  const units = $derived(preferences.quantities);
  let chosen = $state('');
  const treated = $derived(design.hand.layers.filter((layer) => layer.treated));
  const layer = $derived(treated.find(({ region }) => String(region) === chosen) ?? leadingLayer(design));
</script>

{#if treated.length > 1}
  <div class="layer">
    <Select
      label="Layer"
      hideLabel
      choices={treated.map((each) => ({ value: String(each.region), label: layerName(design, each, units) }))}
      bind:value={() => String(layer.region), (region) => (chosen = region)}
    />
  </div>
{/if}
<dl aria-label="Hand calculation">
  {#each handSteps(design, layer, units) as { label, formula, given, value } (label)}
    <div>
      <dt>{label}</dt>
      <dd class="muted formula">{formula}</dd>
      <dd class="numeric value">{value}</dd>
      {#if given}<dd class="muted formula given">{given}</dd>{/if}
    </div>
  {/each}
</dl>
{#if design.hand.layers.length > 1}
  <Table
    label="Layers of the hand calculation"
    rows={design.hand.layers}
    columns={[
      { heading: 'Layer', text: (each) => layerName(design, each, units) },
      { heading: 'Weight', unit: '%', numeric: true, text: ({ share }) => units.number(share, 'percent') },
      { heading: 'U', unit: '%', numeric: true, text: ({ U }) => units.number(U, 'percent') },
    ]}
  />
{/if}

<style>
  .layer {
    padding: var(--space-2) var(--space-3) 0;
  }
  dl {
    padding: var(--space-2) var(--space-3);
  }
  dl div {
    display: grid;
    grid-template-columns: 3.4rem minmax(0, 1fr) auto;
    align-items: baseline;
    gap: 0 var(--space-2);
    padding: 0.12rem 0;
  }
  dt,
  .value {
    font-weight: 500;
  }
  .given {
    grid-column: 2 / -1;
  }
  .formula {
    font-size: var(--text-s);
  }
</style>
