<script lang="ts">
  import TextField from '../../../ui/TextField.svelte';
  import { preferences } from '../../../ui/preferences.svelte';
  import { asWritten, fromTyped, toTyped } from '../../../ui/quantity-text';
  import { anchor, useForm } from '../form.svelte';

  const AXES = ['x', 'y', 'z'];
  const PATH = ['mesh', 'lines'];

  const form = useForm();
  const units = $derived(preferences.quantities);
  /** The text of the field that has the cursor, so that a comma stays while the next number is typed. */
  let typing = $state<{ axis: string; text: string } | null>(null);

  function textOf(axis: string): string {
    if (typing?.axis === axis) return typing.text;
    return form
      .list([...PATH, axis])
      .map((line) => toTyped(asWritten(line), 'length', units))
      .join(', ');
  }

  function change(axis: string, text: string): void {
    typing = { axis, text };
    const typed = text
      .split(/[,;]|\s+(?=[-+−.\d])/)
      .flatMap((part) => fromTyped(part, 'length', units) ?? []);
    const lines = AXES.map((each) => [each, each === axis ? typed : form.list([...PATH, each])] as const);
    form.set(PATH, lines.some(([, list]) => list.length > 0) ? Object.fromEntries(lines) : undefined);
  }
</script>

{#each AXES as axis (axis)}
  <div class="wide" {...anchor([...PATH, axis])}>
    <TextField
      label={units.heading(`Grid lines in ${axis}, in place of cells`, 'length')}
      placeholder="Rising, such as 0, 2, 5, 12"
      error={form.within([...PATH, axis]).error ?? (axis === 'z' ? form.at(PATH).error : undefined)}
      onblur={() => queueMicrotask(() => (typing = null))}
      bind:value={() => textOf(axis), (text) => change(axis, text)}
    />
  </div>
{/each}
