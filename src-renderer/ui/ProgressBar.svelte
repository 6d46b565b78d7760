<script lang="ts">
  const { label, fraction }: { label: string; fraction: number } = $props();
</script>

<div role="progressbar" aria-label={label} aria-valuenow={Math.round(fraction * 100)}>
  <span style:width="{fraction * 100}%"></span>
</div>

<style>
  div {
    flex: 1;
    height: 0.375rem;
    overflow: hidden;
    border-radius: 1rem;
    background: var(--border);
  }
  span {
    display: block;
    height: 100%;
    background: var(--accent);
    transition: width 0.15s linear;
  }
</style>
