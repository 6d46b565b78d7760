<script lang="ts">
  import { preferences } from '../ui/preferences.svelte';
  import type { Camera } from './camera.svelte';

  interface Props {
    camera: Camera;
    /** In shifted coordinates. Each takes the colour of its curve in the charts. */
    probes: { name: string; at: number[] }[];
  }

  const { camera, probes }: Props = $props();
  const colours = $derived(preferences.palette.series);
</script>

<svg aria-hidden="true">
  {#each probes as probe, i (i)}
    {@const [x, y] = camera.toScreen(probe.at)}
    <circle cx={x} cy={y} r="4.5" fill={colours[i % colours.length]} />
    <text x={x + 8} y={y + 13}>{probe.name}</text>
  {/each}
</svg>

<style>
  svg {
    pointer-events: none;
  }
  circle {
    stroke: var(--surface);
    stroke-width: 1.5;
  }
  text {
    fill: var(--text);
    stroke: var(--surface);
    stroke-width: 3;
    stroke-linejoin: round;
    paint-order: stroke;
    font-size: 0.6875rem;
    font-weight: 500;
  }
</style>
