<script lang="ts">
  import type { Snippet } from 'svelte';
  import { preferences } from '../../ui/preferences.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { toasts } from '../../ui/toasts.svelte';
  import type { Path } from '../edits';
  import Field from './Field.svelte';
  import { useForm } from './form.svelte';
  import Group from './Group.svelte';
  import {
    derivedValues,
    descriptionOf,
    givenKeys,
    redescribed,
    SOIL_FIELDS,
    waterUnitWeight,
    type Description,
    type SoilKey,
  } from './soils';

  interface Props {
    /** Of the soil. */
    path: Path;
    title: string;
    descriptions: Description[];
    /** The values to work out and show, where they were not typed. */
    derived: SoilKey[];
    children?: Snippet;
  }

  const { path, title, descriptions, derived: shown, children }: Props = $props();
  const form = useForm();
  const soil = $derived(form.value(path));
  const water = $derived(waterUnitWeight(form.model));
  const SYMBOLS: Partial<Record<SoilKey, string>> = { E: 'E′', lambda: 'λ', kappa: 'κ', frictionAngle: 'φ′' };
  const values = $derived(derivedValues(soil, water));
  const chosen = $derived(descriptionOf(soil, descriptions));
  /** Keys of another description, which only a faulty file has. Emptying one removes it. */
  const extra = $derived(givenKeys(soil, descriptions).filter((key) => !chosen.keys.includes(key)));

  function describeBy(label: string): void {
    const to = descriptions.find((description) => description.label === label) ?? chosen;
    const changed = redescribed(soil, descriptions, to, water, preferences.quantities);
    form.set(path, changed.soil);
    if (changed.loss) toasts.show(`${changed.loss}. Undo brings back what was there.`, 'warning');
  }
</script>

<Group {title}>
  {#snippet tools()}
    <Segmented
      label="{title} given as"
      choices={descriptions.map(({ label }) => ({ value: label, label }))}
      bind:value={() => chosen.label, describeBy}
    />
  {/snippet}
  {#each [...chosen.keys, ...extra] as key (key)}
    {@const optional = extra.includes(key) ? '' : key === 'ch' ? 'Same as cv' : undefined}
    <Field path={[...path, key]} {...SOIL_FIELDS[key]} {optional} />
  {/each}
  {@render children?.()}
  <ul class="wide numeric" aria-label="{title}, derived values">
    {#each shown.filter((key) => !chosen.keys.includes(key)) as key (key)}
      <li>
        <span class="muted">{SYMBOLS[key] ?? key} =</span>
        {preferences.quantities.text(values[key], SOIL_FIELDS[key].kind)}{key === 'frictionAngle' ? '°' : ''}
      </li>
    {/each}
  </ul>
</Group>

<style>
  ul:not(:has(li)) {
    display: none;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-5);
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
</style>
