<!-- A list of things in a drawing, each with a choice of what it becomes. -->
<script lang="ts" generics="T extends string">
  import Select from '../../ui/Select.svelte';
  import type { Choice } from '../../ui/types';

  interface Props {
    title: string;
    /** Comes before a row's name in the label of its choice. */
    label: string;
    rows: { name: string; note: string; value: T; colour?: string }[];
    choices: Choice<T>[];
    onchange: (row: number, value: T) => void;
  }

  const { title, label, rows, choices, onchange }: Props = $props();
</script>

<section>
  <h3>{title}</h3>
  {#each rows as { name, note, value, colour }, i (i)}
    <div class="row">
      <span class="truncate" title={name}>
        {#if colour}<span class="swatch" style:background={colour}></span>{/if}{name}
      </span>
      <span class="muted note">{note}</span>
      <Select label="{label} {name}" hideLabel {value} {choices} onchange={(value) => onchange(i, value)} />
    </div>
  {/each}
</section>

<style>
  section {
    display: grid;
    gap: var(--space-1);
  }
  h3 {
    margin: 0;
    font-size: var(--text-m);
  }
  .row {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto 11rem;
    align-items: center;
    gap: var(--space-2);
  }
  .row :global(select) {
    width: 100%;
  }
  .note {
    font-size: var(--text-s);
  }
  .swatch {
    display: inline-block;
    width: 0.7em;
    height: 0.7em;
    margin-right: var(--space-1);
    border-radius: 2px;
  }
</style>
