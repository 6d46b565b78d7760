<script lang="ts" module>
  import type { Path } from '../edits';

  export interface Item {
    path: Path;
    name: string;
    detail: string;
    swatch?: string;
  }
</script>

<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Copy from '@lucide/svelte/icons/copy';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import Button from '../../ui/Button.svelte';
  import { useForm } from './form.svelte';

  interface Props {
    label: string;
    /** What one item is called: "load". */
    noun: string;
    items: Item[];
    /** Shown in place of an empty list. */
    empty: string;
    chosen: number;
    onchoose: (index: number) => void;
    onadd: () => void;
    onduplicate: () => void;
    ondelete: () => void;
    tools?: Snippet;
  }

  const { label, noun, items, empty, chosen, onchoose, onadd, onduplicate, ondelete, tools }: Props =
    $props();
  const form = useForm();
  const id = $props.id();
  let list = $state<HTMLElement>();

  function step(event: KeyboardEvent): void {
    const last = items.length - 1;
    const targets: Record<string, number> = {
      ArrowUp: chosen - 1,
      ArrowDown: chosen + 1,
      Home: 0,
      End: last,
    };
    if (event.key === 'Delete') ondelete();
    else if (event.key in targets) onchoose(Math.min(Math.max(targets[event.key], 0), last));
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function pick({ target }: MouseEvent): void {
    const row = (target as Element).closest<HTMLElement>('[data-index]');
    if (row) onchoose(Number(row.dataset.index));
  }

  $effect(() => list?.children[chosen]?.scrollIntoView({ block: 'nearest' }));
</script>

<div class="items wide">
  <div class="tools">
    <Button icon={Plus} onclick={onadd}>Add {noun}</Button>
    {@render tools?.()}
    <span class="gap"></span>
    <Button
      variant="ghost"
      icon={Copy}
      label="Duplicate {noun}"
      disabled={!items.length}
      onclick={onduplicate}
    />
    <Button variant="ghost" icon={Trash2} label="Delete {noun}" disabled={!items.length} onclick={ondelete} />
  </div>
  {#if items.length}
    <div
      bind:this={list}
      role="listbox"
      tabindex="0"
      aria-label={label}
      aria-activedescendant="{id}-{chosen}"
      onkeydown={step}
      onclick={pick}
    >
      {#each items as item, i (i)}
        {@const { error, warning } = form.within(item.path)}
        <div id="{id}-{i}" role="option" aria-selected={i === chosen} data-index={i}>
          {#if item.swatch}<i style:background={item.swatch}></i>{/if}
          <span class="name truncate">{item.name}</span>
          {#if error}
            <CircleAlert color="var(--danger)" role="img" aria-label="has errors" />
          {:else if warning}
            <TriangleAlert color="var(--warning)" role="img" aria-label="has warnings" />
          {/if}
          <span class="detail muted numeric truncate">{item.detail}</span>
        </div>
      {/each}
    </div>
  {:else}
    <p class="muted">{empty}</p>
  {/if}
</div>

<style>
  .items {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  .tools,
  [role='option'] {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  .gap {
    flex: 1;
  }
  [role='listbox'] {
    max-height: max(8rem, 20vh);
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  [role='option'] {
    height: 1.75rem;
    padding: 0 var(--space-2);
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--hover);
  }
  [role='option'][aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
  i {
    flex: none;
    width: 0.75rem;
    height: 0.75rem;
    border-radius: 2px;
  }
  .name {
    flex: none;
    max-width: 55%;
    font-weight: 500;
  }
  .detail {
    margin-left: auto;
    font-size: var(--text-s);
  }
  p {
    padding: var(--space-4);
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius);
    text-align: center;
  }
</style>
