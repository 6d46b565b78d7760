<script lang="ts">
  import Checkbox from '../../ui/Checkbox.svelte';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import type { Path } from '../edits';
  import { anchor, useForm } from '../forms/form.svelte';

  const { path, label, offered }: { path: Path; label: string; offered: string[] } = $props();
  const form = useForm();
  const id = $props.id();
  const ticked = $derived(form.list(path).map(String));
  /** A name that should not be there is listed too, so that it can be unticked. */
  const names = $derived([...new Set([...offered, ...ticked])].filter(Boolean));

  function tick(name: string, isTicked: boolean): void {
    const list = isTicked ? [...ticked, name] : ticked.filter((other) => other !== name);
    form.set(path, list.length ? list : undefined);
  }
</script>

<div role="group" aria-labelledby={id} {...anchor(path)}>
  <span {id} class="muted">{label}</span>
  {#each names as name (name)}
    <Checkbox label={name} bind:checked={() => ticked.includes(name), (checked) => tick(name, checked)} />
  {:else}
    <span class="muted">None to choose from</span>
  {/each}
  <FieldMessage {...form.within(path)} />
</div>

<style>
  div {
    display: grid;
    align-content: start;
    min-width: 0;
  }
  div :global(label) {
    white-space: normal;
    overflow-wrap: anywhere;
  }
</style>
