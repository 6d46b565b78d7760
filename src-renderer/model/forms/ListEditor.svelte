<script lang="ts">
  import type { Snippet } from 'svelte';
  import { valueAt } from '../../../src-solver/model/raw';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import { withValue, type Path } from '../edits';
  import { anchor, useForm } from './form.svelte';
  import ItemList, { type Item } from './ItemList.svelte';
  import { freeName } from '../../../src-solver/model/boreholes';
  import { selectionOf } from './problems';

  interface Props {
    path: Path;
    label: string;
    noun: string;
    empty: string;
    describe: (item: unknown) => Omit<Item, 'path' | 'name'>;
    /** A new item. Its name is made unique. */
    create: () => unknown;
    tools?: Snippet;
    /** The form of the chosen item. */
    children: Snippet<[Path]>;
  }

  const { path, label, noun, empty, describe, create, tools, children }: Props = $props();
  const form = useForm();
  const list = $derived(form.list(path));
  const chosen = $derived.by(() => {
    const { selection } = form.editor;
    const isHere = selection && 'index' in selection && selection.list === path.at(-1);
    return Math.max(0, Math.min(isHere ? selection.index : 0, list.length - 1));
  });
  const items = $derived(
    list.map((item, i) => ({
      path: [...path, i],
      name: form.text([...path, i, 'name']) || `${noun} ${i + 1}`,
      ...describe(item),
    })),
  );

  function choose(index: number): void {
    form.editor.select(index < 0 ? null : selectionOf([...path, index]));
  }

  function append(item: unknown): void {
    const name = valueAt(item, ['name']);
    const taken = list.map((other) => String(valueAt(other, ['name'])));
    const index = list.length;
    form.set(
      [...path, index],
      typeof name === 'string' ? withValue(item, ['name'], freeName(name, taken)) : item,
    );
    void form.reveal([...path, index, 'name']);
  }

  function remove(): void {
    const next = Math.min(chosen, list.length - 2);
    form.set([...path, chosen], undefined);
    choose(next);
  }
</script>

<div class="list wide" {...anchor(path)}>
  <ItemList
    {label}
    {noun}
    {items}
    {empty}
    {chosen}
    {tools}
    onchoose={choose}
    onadd={() => append(create())}
    onduplicate={() => append(list[chosen])}
    ondelete={remove}
  />
  <FieldMessage {...form.at(path)} />
  {#if list.length}
    {#key chosen}
      <FieldMessage {...form.at([...path, chosen])} />
      <div>{@render children([...path, chosen])}</div>
    {/key}
  {/if}
</div>

<style>
  .list {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
  }
</style>
