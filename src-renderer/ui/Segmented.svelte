<script lang="ts" generics="T extends string">
  import type { Choice } from './types';

  let { label, value = $bindable(), choices }: { label: string; value: T; choices: Choice<T>[] } = $props();
  const name = $props.id();
</script>

<div role="radiogroup" aria-label={label}>
  {#each choices as choice (choice.value)}
    <label>
      <input type="radio" {name} value={choice.value} bind:group={value} />
      {choice.label}
    </label>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    padding: 2px;
    border-radius: var(--radius);
    background: var(--page);
  }
  label {
    position: relative;
    padding: 0.2rem var(--space-2);
    border-radius: calc(var(--radius) - 2px);
    color: var(--text-muted);
    font-size: var(--text-s);
    font-weight: 500;
    white-space: nowrap;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
  label:has(:checked) {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--border);
    color: var(--text);
  }
</style>
