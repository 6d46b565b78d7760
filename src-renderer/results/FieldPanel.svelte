<script lang="ts">
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import MonitorX from '@lucide/svelte/icons/monitor-x';
  import type { RunInfo } from '../../src-main/api';
  import { isActive } from '../run/status';
  import EmptyState from '../ui/EmptyState.svelte';
  import Panel from '../ui/Panel.svelte';
  import { hasWebGl } from '../viewer/webgl';
  import { contoursOf } from './contours.svelte';
  import type { DisplayState } from './display.svelte';
  import FieldTools from './FieldTools.svelte';
  import FieldView from './FieldView.svelte';
  import type { ResultState } from './result.svelte';
  import TimeBar from './TimeBar.svelte';

  const { run, result, display }: { run: RunInfo; result: ResultState; display: DisplayState } = $props();
  const ready = $derived(hasWebGl() && result.frame !== null);
  const contours = $derived(ready ? contoursOf(result, display) : null);
  let view = $state<FieldView>();
</script>

<Panel title="Contours" hideTitle={contours !== null}>
  {#snippet tools()}
    {#if contours}<FieldTools {contours} onsave={(format) => view?.saveImage(run.name, format)} />{/if}
  {/snippet}
  {#if !hasWebGl()}
    <EmptyState
      icon={MonitorX}
      title="Contours need WebGL"
      text="This computer's graphics do not offer it. The charts, the table and the summary work without it."
    />
  {:else if contours}
    <FieldView bind:this={view} {contours} {result} />
  {:else if isActive(run)}
    <EmptyState icon={Hourglass} title="Waiting for the first results" />
  {:else if run.frameCount === 0}
    <EmptyState icon={Hourglass} title="This run ended before it had results" />
  {/if}
  {#snippet footer()}<TimeBar {result} />{/snippet}
</Panel>
