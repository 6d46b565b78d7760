<script lang="ts">
  import Gauge from '@lucide/svelte/icons/gauge';
  import EmptyState from '../ui/EmptyState.svelte';
</script>

<EmptyState icon={Gauge} title="No instruments yet" />
