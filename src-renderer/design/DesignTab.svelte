<script lang="ts">
  import { Designer } from '../../src-solver/drains/design/designer';
  import { useWorkspace } from '../shell/context';
  import { designerFor } from './design.svelte';
  import DesignBoard from './DesignBoard.svelte';
  import NoDesign from './NoDesign.svelte';

  const { project } = useWorkspace();
  const found = $derived(designerFor(project.checked));
</script>

{#if found instanceof Designer}
  {#key project.scenario.id}<DesignBoard designer={found} />{/key}
{:else}
  <NoDesign hindrance={found} />
{/if}
