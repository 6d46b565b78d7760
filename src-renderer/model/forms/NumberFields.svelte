<script lang="ts">
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import type { QuantityKind } from '../../../src-solver/figures/quantities';
  import { asWritten, type Written } from '../../ui/quantity-text';
  import QuantityField from '../../ui/QuantityField.svelte';
  import type { Path } from '../edits';
  import { anchor, useForm } from './form.svelte';

  interface Props {
    /** Of a list of two or three numbers, such as a point. */
    path: Path;
    labels: string[];
    kind: QuantityKind;
    /** What an empty list means. With it, emptying all the fields removes the key. */
    optional?: string;
  }

  const { path, labels, kind, optional }: Props = $props();
  const form = useForm();

  function change(index: number, value: Written): void {
    const list = labels.map((_, i) => (i === index ? value : form.value([...path, i])) ?? '');
    form.set(path, optional && list.every((item) => item === '') ? undefined : list);
  }
</script>

<div class="row wide" style:--count={labels.length}>
  {#each labels as label, i (i)}
    <div {...anchor([...path, i])}>
      <QuantityField
        {label}
        {kind}
        placeholder={optional}
        value={asWritten(form.value([...path, i]))}
        onchange={(value) => change(i, value)}
        {...form.at([...path, i])}
      />
    </div>
  {/each}
</div>
<FieldMessage {...form.at(path)} />

<style>
  .row {
    display: grid;
    grid-template-columns: repeat(var(--count), minmax(0, 1fr));
    gap: var(--space-3);
  }
</style>
