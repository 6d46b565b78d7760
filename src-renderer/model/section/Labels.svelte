<script lang="ts">
  import { KINDS, type Item } from './items';
  import type { Label } from './labels';
  import type { Sketcher } from './sketcher.svelte';
  import { SELECT } from './tools';

  const { sketcher, labels }: { sketcher: Sketcher; labels: Label[] } = $props();

  function open(item: Item): void {
    sketcher.select(item);
    sketcher.edit(true);
  }
</script>

<!-- They are out of the tab order: Page Down and Enter reach the same editors. -->
<div class:active={sketcher.tool === SELECT && !sketcher.preview}>
  {#each labels as { item, text, box } (item.kind + item.index)}
    <button
      type="button"
      class="plain-button {item.kind}"
      tabindex="-1"
      aria-label="{text}: edit this {KINDS[item.kind].noun}"
      title="{item.name}. Click to edit"
      style:left="{(box[0] + box[2]) / 2}px"
      style:top="{(box[1] + box[3]) / 2}px"
      onpointerdowncapture={(event) => event.preventDefault()}
      onclick={() => open(item)}
    >
      {text}
    </button>
  {/each}
</div>

<style>
  div {
    pointer-events: none;
  }
  button {
    position: absolute;
    padding: 0 0.25em;
    border-radius: 0.25em;
    background: color-mix(in srgb, var(--surface) 85%, transparent);
    font-size: 0.6875rem;
    font-weight: 500;
    line-height: 1.3;
    white-space: nowrap;
    translate: -50% -50%;
  }
  .active button {
    pointer-events: auto;
  }
  button:hover {
    box-shadow: 0 0 0 1px var(--accent);
  }
  .regions {
    background: none;
    color: #10171e;
    font-style: italic;
  }
  .loads {
    color: var(--danger);
    font-weight: 600;
  }
  .water {
    color: var(--accent);
  }
</style>
