<script lang="ts">
  import { useWorkspace } from '../shell/context';
  import Notice from '../ui/Notice.svelte';
  import { AGREEMENTS } from './cross-check.svelte';
  import { isActive, STATUSES } from './status';

  const { crossCheck } = useWorkspace();
  const { checked, check, outcome } = $derived(crossCheck);
  const stopped = $derived([check, checked].find((run) => run && run.status !== 'done' && !isActive(run)));
</script>

{#if outcome}
  <Notice tone={AGREEMENTS[outcome.agreement].tone} title={AGREEMENTS[outcome.agreement].label}>
    {outcome.verdict.replaceAll(' %', '\u00a0%')} The soil parameters and boundaries are not checked.
    {outcome.notChecked.slice(1).join(' ')}
  </Notice>
{:else if check && stopped}
  <Notice tone="warning" title="The cross-check was not made">
    {stopped.name}: {stopped.failure?.message ?? `${STATUSES[stopped.status].label.toLowerCase()}.`}
  </Notice>
{:else if check}
  <Notice title="Cross-checking">The verdict appears when “{check.name}” ends.</Notice>
{/if}
