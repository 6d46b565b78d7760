<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import type { TypicalSoil } from '../../../src-solver/model/typical-soils';
  import Button from '../../ui/Button.svelte';
  import { soilColour } from '../../../src-solver/figures/palette';
  import { preferences } from '../../ui/preferences.svelte';
  import { questions } from '../../ui/questions.svelte';
  import { useForm } from './form.svelte';
  import ItemList from './ItemList.svelte';
  import { freeName } from '../../../src-solver/model/boreholes';
  import SoilForm from './SoilForm.svelte';
  import SoilLibrary from './SoilLibrary.svelte';
  import { describeSoil, soilNames, usesOf, waterUnitWeight } from './soils';

  /** The values that decide the answer are left for the engineer to give. */
  const BLANK_SOIL = { E: '', nu: 0.3, k: '' };

  const form = useForm();
  let browsing = $state(false);
  /** Stands in when the chosen name is gone, as after undoing a rename. */
  let lastChosen = 0;

  const names = $derived(soilNames(form.model));
  const chosen = $derived.by(() => {
    const { selection } = form.editor;
    const index = selection?.list === 'materials' ? names.indexOf(selection.name) : -1;
    lastChosen = Math.max(0, index < 0 ? Math.min(lastChosen, names.length - 1) : index);
    return lastChosen;
  });
  const items = $derived(
    names.map((name, i) => ({
      path: ['materials', name],
      name,
      swatch: soilColour(i),
      detail: describeSoil(
        form.value(['materials', name]),
        waterUnitWeight(form.model),
        preferences.quantities,
      ),
    })),
  );

  function add(wanted: string, soil: unknown): void {
    const path = ['materials', freeName(wanted, names)];
    form.set(path, soil);
    void form.reveal([...path, 'name']);
  }

  function addTypical({ name, material }: TypicalSoil): void {
    browsing = false;
    add(`${name} (indicative)`, material);
  }

  async function remove(name: string): Promise<void> {
    if (usesOf(form.model, name).length > 0) {
      const answer = await questions.ask({
        title: 'Delete a soil that is in use?',
        text: `The layers and regions of “${name}” will need another soil before the model can run.`,
        answers: [{ value: 'delete', label: 'Delete', variant: 'danger' }],
      });
      if (!answer) return;
    }
    form.set(['materials', name], undefined);
    form.editor.select(null);
  }
</script>

<div class="soils">
  <ItemList
    label="Soils"
    noun="soil"
    empty="No soils yet. Add one from your laboratory results, or start from a typical soil."
    {items}
    {chosen}
    onchoose={(index) => form.editor.select({ list: 'materials', name: names[index] })}
    onadd={() => add('soil', BLANK_SOIL)}
    onduplicate={() => add(names[chosen], form.value(items[chosen].path))}
    ondelete={() => remove(names[chosen])}
  >
    {#snippet tools()}<Button icon={BookOpen} onclick={() => (browsing = true)}>
        Typical soils…
      </Button>{/snippet}
  </ItemList>
  {#if names.length}<div><SoilForm name={names[chosen]} /></div>{/if}
</div>
{#if browsing}<SoilLibrary onpick={addTypical} onclose={() => (browsing = false)} />{/if}

<style>
  .soils {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
  }
</style>
