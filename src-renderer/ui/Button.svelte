<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './types';

  interface Props extends HTMLButtonAttributes {
    variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
    icon?: Icon;
    /** Names a button that shows only its icon. */
    label?: string;
    children?: Snippet;
  }

  const { variant = 'secondary', icon: Glyph, label, children, ...rest }: Props = $props();
</script>

<button type="button" class={variant} class:square={!children} aria-label={label} title={label} {...rest}>
  {#if Glyph}<Glyph aria-hidden="true" />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 0.4rem;
    height: var(--control-height);
    padding: 0 var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  .square {
    width: var(--control-height);
    padding: 0;
  }
  button:hover:enabled {
    background: var(--hover);
  }
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  .secondary,
  .danger {
    border-color: var(--border-strong);
    background: var(--surface);
  }
  .danger {
    color: var(--danger);
  }
  .primary {
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }
  .primary:not(.square) {
    padding: 0 var(--space-4);
  }
  button.primary:hover:enabled {
    background: var(--accent-hover);
  }
  button[aria-pressed='true'] {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
