<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import type { Tone } from './types';

  interface Props {
    tone?: Tone;
    title?: string;
    children: Snippet;
    action?: Snippet;
  }

  const { tone = 'info', title, children, action }: Props = $props();
  const GLYPHS = {
    neutral: Info,
    info: Info,
    success: CircleCheck,
    warning: TriangleAlert,
    danger: CircleAlert,
  };
  const Glyph = $derived(GLYPHS[tone]);
</script>

<div class="notice {tone}" role={tone === 'danger' ? 'alert' : 'status'}>
  <span class="glyph"><Glyph aria-hidden="true" /></span>
  <div class="text">
    {#if title}<strong>{title}</strong>{/if}
    {@render children()}
  </div>
  {#if action}<div class="action">{@render action()}</div>{/if}
</div>

<style>
  .notice {
    --tone: var(--accent);
    display: flex;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border: 1px solid color-mix(in srgb, var(--tone) 25%, transparent);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  .success {
    --tone: var(--success);
    background: var(--success-soft);
  }
  .warning {
    --tone: var(--warning);
    background: var(--warning-soft);
  }
  .danger {
    --tone: var(--danger);
    background: var(--danger-soft);
  }
  .glyph {
    display: flex;
    padding-top: 0.1rem;
    color: var(--tone);
  }
  .text {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  strong {
    display: block;
    font-weight: 600;
  }
  .action {
    margin: -0.35rem -0.5rem -0.35rem 0;
  }
</style>
