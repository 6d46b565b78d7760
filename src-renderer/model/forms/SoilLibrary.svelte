<script lang="ts">
  import {
    TYPICAL_SOILS,
    TYPICAL_SOILS_NOTE,
    type TypicalSoil,
  } from '../../../src-solver/model/typical-soils';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import { describeSoil, waterUnitWeight } from './soils';

  const { onpick, onclose }: { onpick: (soil: TypicalSoil) => void; onclose: () => void } = $props();
</script>

<Dialog title="Typical soils" wide {onclose}>
  <Notice tone="warning">{TYPICAL_SOILS_NOTE}</Notice>
  <ul>
    {#each TYPICAL_SOILS as soil (soil.name)}
      <li>
        <button type="button" class="plain-button" onclick={() => onpick(soil)}>
          <strong>{soil.name}</strong>
          <span class="muted">{soil.description}</span>
          <span class="numeric">
            {describeSoil(soil.material, waterUnitWeight({}), preferences.quantities)}
          </span>
        </button>
      </li>
    {/each}
  </ul>
</Dialog>

<style>
  button {
    display: grid;
    grid-template-columns: 8.5rem minmax(0, 1fr) auto;
    gap: var(--space-3);
    width: 100%;
    padding: var(--space-2);
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--hover);
  }
  strong {
    font-weight: 600;
  }
</style>
