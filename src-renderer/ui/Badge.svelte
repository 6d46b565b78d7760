<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from './types';

  const { tone = 'neutral', children }: { tone?: Tone; children: Snippet } = $props();
</script>

<span class={tone}>{@render children()}</span>

<style>
  span {
    flex: none;
    padding: 0.05rem var(--space-2);
    border-radius: 1rem;
    background: var(--hover);
    color: var(--text-muted);
    font-size: var(--text-s);
    font-weight: 500;
    white-space: nowrap;
  }
  .info {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .success {
    background: var(--success-soft);
    color: var(--success);
  }
  .warning {
    background: var(--warning-soft);
    color: var(--warning);
  }
  .danger {
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
