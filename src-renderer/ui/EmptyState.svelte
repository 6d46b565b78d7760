<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from './types';

  interface Props {
    icon: Icon;
    title: string;
    text?: string;
    children?: Snippet;
  }

  const { icon: Glyph, title, text, children }: Props = $props();
</script>

<div>
  <span><Glyph aria-hidden="true" /></span>
  <p class="title">{title}</p>
  {#if text}<p class="muted">{text}</p>{/if}
  {@render children?.()}
</div>

<style>
  div {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
    height: 100%;
    padding: var(--space-5);
    text-align: center;
  }
  span {
    display: flex;
    padding: var(--space-3);
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }
  .title {
    font-size: var(--text-l);
    font-weight: 600;
  }
  .muted {
    max-width: 28rem;
    margin-bottom: var(--space-2);
  }
</style>
