<!-- One group of the report's settings, in two columns. A child of class "whole" takes both. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, tools, children }: { title: string; tools?: Snippet; children: Snippet } = $props();
</script>

<div role="group" aria-label={title}>
  <header class="whole">
    <h3>{title}</h3>
    {@render tools?.()}
  </header>
  {@render children()}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-2) var(--space-3);
    align-items: end;
    padding: var(--space-2) var(--space-3) var(--space-3);
    border-bottom: 1px solid var(--border);
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    min-height: 1.5rem;
  }
  div > :global(.whole) {
    grid-column: 1 / -1;
  }
  div :global(div:has(> select)) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
  }
  div :global(select) {
    max-width: none;
  }
</style>
