<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    hideTitle?: boolean;
    /** Closed until it is asked for. */
    folded?: boolean;
    /** Opens a folded group, such as for a problem inside it. It does not close again by itself. */
    wanted?: boolean;
    tools?: Snippet;
    /** Fields sit two to a row. Paragraphs, and anything of the class `wide`, take a whole row. */
    children: Snippet;
  }

  const { title, hideTitle = false, folded = false, wanted = false, tools, children }: Props = $props();
  const id = $props.id();
  let open = $state(false);

  $effect(() => {
    if (wanted) open = true;
  });
</script>

{#if folded}
  <details class="group" bind:open>
    <summary>{title}</summary>
    <div class="fields">{@render children()}</div>
  </details>
{:else}
  <div class="group" role="group" aria-labelledby={id}>
    <div class="head" class:visually-hidden={hideTitle}>
      <h3 {id}>{title}</h3>
      {@render tools?.()}
    </div>
    <div class="fields">{@render children()}</div>
  </div>
{/if}

<style>
  .group {
    position: relative;
    padding: var(--space-3) 0;
    border-top: 1px solid var(--border);
  }
  .group:first-child {
    padding-top: 0;
    border-top: 0;
  }
  .head {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin-bottom: var(--space-2);
  }
  h3 {
    margin-right: auto;
  }
  summary {
    font-weight: 600;
    cursor: pointer;
  }
  summary + .fields {
    margin-top: var(--space-2);
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-2) var(--space-3);
  }
  .fields > :global(:is(p, .wide)) {
    grid-column: 1 / -1;
  }
  .fields > :global(p) {
    font-size: var(--text-s);
  }
</style>
