<script lang="ts" generics="T extends string">
  import type { Choice } from './types';

  interface Props {
    label: string;
    hideLabel?: boolean;
    value: T;
    choices: Choice<T>[];
    onchange?: (value: T) => void;
  }

  let { label, hideLabel = false, value = $bindable(), choices, onchange }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label for={id} class="muted" class:visually-hidden={hideLabel}>{label}</label>
  <select {id} class="control" bind:value onchange={(event) => onchange?.(event.currentTarget.value as T)}>
    {#each choices as choice (choice.value)}
      <option value={choice.value}>{choice.label}</option>
    {/each}
  </select>
</div>

<style>
  div {
    display: inline-flex;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
    white-space: nowrap;
  }
  select {
    text-overflow: ellipsis;
    cursor: pointer;
  }
</style>
