<script lang="ts">
  import { preferences } from '../ui/preferences.svelte';
  import type { UnitSystem } from '../../src-solver/figures/quantities';
  import Segmented from '../ui/Segmented.svelte';
  import type { Choice } from '../ui/types';

  const SYSTEMS: Choice<UnitSystem>[] = [
    { value: 'metric', label: 'Metric' },
    { value: 'us', label: 'US' },
  ];
</script>

<Segmented
  label="Units"
  choices={SYSTEMS}
  bind:value={() => preferences.units, (units) => preferences.set({ units })}
/>
