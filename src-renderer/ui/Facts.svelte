<script lang="ts">
  const { facts }: { facts: { label: string; value: string }[] } = $props();
</script>

<dl>
  {#each facts as { label, value } (label)}
    <div>
      <dt class="muted">{label}</dt>
      <dd class="numeric">{value}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    padding: var(--space-2) var(--space-3);
  }
  div {
    display: flex;
    justify-content: space-between;
    gap: var(--space-3);
    padding: 0.2rem 0;
  }
  dd {
    flex: none;
    max-width: 70%;
    font-weight: 500;
    text-align: right;
  }
</style>
