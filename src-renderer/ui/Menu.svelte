<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { DropdownMenu } from 'bits-ui';
  import Button from './Button.svelte';
  import type { MenuItem } from './menu';
  import type { Icon } from './types';

  interface Props {
    label: string;
    /** Shown in place of the label. */
    icon?: Icon;
    /** A rule is drawn between groups. */
    groups: MenuItem[][];
  }

  const { label, icon, groups }: Props = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}
      {#if icon}
        <Button variant="ghost" {icon} {label} {...props} />
      {:else}
        <Button variant="ghost" {...props}>{label}<ChevronDown aria-hidden="true" /></Button>
      {/if}
    {/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="drop-menu"
      aria-label={label}
      align="start"
      sideOffset={4}
      collisionPadding={8}
      preventScroll={false}
    >
      {#each groups as items, i (i)}
        {#if i > 0}<DropdownMenu.Separator class="rule" />{/if}
        {#each items as item (item.label)}
          <DropdownMenu.Item
            class={['item', item.danger && 'danger']}
            disabled={item.disabled}
            onSelect={() => item.onselect()}
          >
            {item.label}
            {#if item.shortcut}<span class="muted" aria-hidden="true">{item.shortcut}</span>{/if}
          </DropdownMenu.Item>
        {/each}
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

<style>
  :global {
    .drop-menu {
      z-index: 20;
      min-width: 13rem;
      max-height: calc(100vh - 4rem);
      overflow-y: auto;
      padding: var(--space-1);
      border: 1px solid var(--border);
      border-radius: var(--radius-l);
      background: var(--surface);
      box-shadow: var(--shadow);
      outline: none;
    }
    .drop-menu .item {
      display: flex;
      justify-content: space-between;
      gap: var(--space-5);
      padding: 0.3rem var(--space-3);
      border-radius: var(--radius);
      outline-offset: -2px;
      cursor: pointer;
    }
    .drop-menu .danger {
      color: var(--danger);
    }
    .drop-menu .item[data-highlighted] {
      background: var(--hover);
    }
    .drop-menu .item[data-disabled] {
      opacity: 0.45;
      cursor: default;
    }
    .drop-menu .rule {
      margin: var(--space-1) 0;
      border-top: 1px solid var(--border);
    }
  }
</style>
