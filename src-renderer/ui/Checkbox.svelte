<script lang="ts">
  let { label, checked = $bindable() }: { label: string; checked: boolean } = $props();
</script>

<label><input type="checkbox" bind:checked />{label}</label>

<style>
  label {
    display: inline-flex;
    align-items: center;
    gap: 0.4rem;
    min-height: 1.5rem;
    white-space: nowrap;
    cursor: pointer;
  }
  input {
    width: 0.875rem;
    height: 0.875rem;
    margin: 0;
  }
</style>
