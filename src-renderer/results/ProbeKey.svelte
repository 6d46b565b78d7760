<script lang="ts">
  import { preferences } from '../ui/preferences.svelte';

  const { probes }: { probes: { name: string }[] } = $props();
  const colours = $derived(preferences.palette.series);
</script>

<ul aria-label="Probes">
  {#each probes as { name }, i (i)}
    <li><span style:background={colours[i % colours.length]}></span>{name}</li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
    min-width: 0;
    max-height: 3.3rem;
    margin-left: var(--space-3);
    overflow-y: auto;
    font-size: var(--text-s);
  }
  span {
    display: inline-block;
    width: 0.55rem;
    height: 0.55rem;
    margin-right: 0.35rem;
    border-radius: 50%;
  }
</style>
