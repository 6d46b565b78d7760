<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    label: string;
    hideLabel?: boolean;
    value: string;
    /** Shown beside the field, which keeps what was typed. */
    error?: string;
  }

  let { label, hideLabel = false, value = $bindable(), error, ...rest }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label for={id} class="muted" class:visually-hidden={hideLabel}>{label}</label>
  <input
    {id}
    class="control"
    autocomplete="off"
    spellcheck="false"
    aria-invalid={Boolean(error)}
    aria-describedby={error ? `${id}-error` : undefined}
    bind:value
    {...rest}
  />
  {#if error}<p id="{id}-error" role="alert">{error}</p>{/if}
</div>

<style>
  div {
    display: grid;
    gap: var(--space-1);
    min-width: 0;
  }
  p {
    color: var(--danger);
    font-size: var(--text-s);
    overflow-wrap: anywhere;
  }
</style>
