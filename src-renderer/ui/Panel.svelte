<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Names the panel for screen readers only, leaving the whole bar to the tools. */
    hideTitle?: boolean;
    /** The body scrolls, and takes the keyboard's focus to do so. */
    scrolls?: boolean;
    tools?: Snippet;
    children: Snippet;
    footer?: Snippet;
  }

  const { title, hideTitle = false, scrolls = false, tools, children, footer }: Props = $props();
  const id = $props.id();
  const focusable = $derived(scrolls ? { tabindex: 0, role: 'group', 'aria-labelledby': id } : {});
</script>

<section aria-labelledby={id}>
  <div class="bar">
    <h2 {id} class="truncate" class:visually-hidden={hideTitle}>{title}</h2>
    {@render tools?.()}
  </div>
  <div class="body" class:scrolls {...focusable}>{@render children()}</div>
  {#if footer}<div class="bar footer">{@render footer()}</div>{/if}
</section>

<style>
  section {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-l);
    background: var(--surface);
  }
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-3);
    min-height: 2.25rem;
    padding: var(--space-1) var(--space-3);
    border-bottom: 1px solid var(--border);
  }
  .footer {
    border-top: 1px solid var(--border);
    border-bottom: 0;
  }
  h2 {
    flex: none;
    max-width: 100%;
    margin-right: auto;
  }
  .body {
    position: relative;
    flex: 1 1 auto;
    min-height: 0;
    outline-offset: -2px;
  }
  .scrolls {
    overflow: auto;
  }
</style>
