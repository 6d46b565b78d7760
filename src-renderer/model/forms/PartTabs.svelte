<script lang="ts">
  import { Tabs } from 'bits-ui';
  import { useForm } from './form.svelte';
  import { PARTS } from './parts';
  import { partOf } from './problems';

  const form = useForm();
</script>

<Tabs.List aria-label="Parts of the model">
  {#snippet child({ props })}
    <div {...props} class="rail">
      {#each PARTS as { part, label, icon: Glyph } (part)}
        {@const errors = form.errors.filter(({ path }) => partOf(path) === part).length}
        {@const doubtful = form.warnings.some(({ path }) => partOf(path) === part)}
        <Tabs.Trigger
          value={part}
          class="part plain-button"
          aria-label={label}
          aria-describedby="errors-in-{part}"
        >
          <Glyph aria-hidden="true" />
          {label}
          <span id="errors-in-{part}" class:errors class:doubtful={doubtful && !errors}>
            {#if errors}{errors}<span class="visually-hidden">to put right</span>{/if}
          </span>
        </Tabs.Trigger>
      {/each}
    </div>
  {/snippet}
</Tabs.List>

<style>
  .rail {
    display: flex;
    flex-direction: column;
    grid-row: 1 / -1;
    gap: 2px;
    padding: var(--space-1);
    overflow-y: auto;
    border-right: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  .rail :global(.part) {
    position: relative;
    display: grid;
    justify-items: center;
    gap: 2px;
    padding: var(--space-2) var(--space-1);
    border-radius: var(--radius);
    outline-offset: -2px;
    color: var(--text-muted);
    font-size: var(--text-s);
  }
  .rail :global(.part:hover) {
    background: var(--hover);
  }
  .rail :global(.part[aria-selected='true']) {
    background: var(--accent-soft);
    color: var(--accent);
  }
  span {
    position: absolute;
    top: var(--space-1);
    left: calc(50% + 0.6rem);
    border-radius: 1rem;
  }
  .errors {
    min-width: 1rem;
    padding: 0 0.25rem;
    background: var(--danger);
    color: var(--surface);
    font-size: 0.6875rem;
    font-weight: 600;
    line-height: 1rem;
    text-align: center;
  }
  .doubtful {
    width: 0.5rem;
    height: 0.5rem;
    background: var(--warning);
  }
</style>
