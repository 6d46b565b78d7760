<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import type { Icon } from './types';

  /** A button that opens a panel of controls under it. Escape or a click elsewhere closes it. */
  const { label, icon, children }: { label: string; icon: Icon; children: Snippet } = $props();
  const id = $props.id();
  let anchor = $state<HTMLElement>();
  let place = $state<{ top: number; right: number } | null>(null);

  function toggle({ newState }: ToggleEvent): void {
    const box = newState === 'open' ? anchor?.getBoundingClientRect() : null;
    place = box ? { top: box.bottom + 4, right: innerWidth - box.right } : null;
  }
</script>

<span bind:this={anchor}><Button variant="ghost" {icon} popovertarget={id}>{label}</Button></span>
<div
  {id}
  popover="auto"
  role="group"
  aria-label={label}
  style:inset={place && `${place.top}px ${place.right}px auto auto`}
  onbeforetoggle={toggle}
>
  {#if place}{@render children()}{/if}
</div>

<style>
  span {
    display: flex;
  }
  div {
    margin: 0;
    padding: var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-l);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }
</style>
