<script lang="ts" generics="T extends string">
  import { Tabs } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { Choice } from './types';

  interface Props {
    label: string;
    value: T;
    tabs: Choice<T>[];
    /** Lays out the strip of tabs among other things, such as in a header. */
    bar?: Snippet<[Snippet]>;
    /** Draws the chosen tab. The others are not kept alive. */
    children: Snippet<[T]>;
  }

  let { label, value = $bindable(), tabs, bar, children }: Props = $props();
</script>

{#snippet strip()}
  <Tabs.List class="tab-strip" aria-label={label}>
    {#each tabs as tab (tab.value)}
      <Tabs.Trigger class="tab plain-button" value={tab.value}>
        {#if tab.icon}<tab.icon aria-hidden="true" />{/if}
        {tab.label}
      </Tabs.Trigger>
    {/each}
  </Tabs.List>
{/snippet}

<Tabs.Root class="tabs" {value} onValueChange={(chosen) => (value = chosen as T)}>
  {#if bar}{@render bar(strip)}{:else}{@render strip()}{/if}
  {#each tabs as tab (tab.value)}
    <Tabs.Content class="tab-page" value={tab.value} tabindex={-1}>
      {#if tab.value === value}{@render children(value)}{/if}
    </Tabs.Content>
  {/each}
</Tabs.Root>

<style>
  :global {
    .tabs {
      display: grid;
      grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
      height: 100%;
    }
    .tab-strip {
      display: flex;
      align-self: stretch;
      gap: var(--space-1);
      min-height: 2.25rem;
    }
    .tab-strip .tab {
      display: flex;
      align-items: center;
      gap: 0.4rem;
      padding: 0 var(--space-3);
      color: var(--text-muted);
      font-weight: 500;
      white-space: nowrap;
      outline-offset: -4px;
    }
    .tab-strip .tab:hover {
      color: var(--text);
    }
    .tab-strip .tab[data-state='active'] {
      box-shadow: inset 0 -2px var(--accent);
      color: var(--accent);
    }
    .tab-page {
      outline: none;
    }
  }
</style>
