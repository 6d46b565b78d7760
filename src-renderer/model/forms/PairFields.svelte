<script lang="ts">
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import type { QuantityKind } from '../../ui/quantities';
  import { asWritten, type Written } from '../../ui/quantity-text';
  import QuantityField from '../../ui/QuantityField.svelte';
  import type { Path } from '../edits';
  import { anchor, useForm } from './form.svelte';

  interface Props {
    /** Of a list of two numbers, such as a point. */
    path: Path;
    labels: [string, string];
    kind: QuantityKind;
    /** What an empty pair means. With it, emptying both fields removes the key. */
    optional?: string;
  }

  const { path, labels, kind, optional }: Props = $props();
  const form = useForm();

  function change(index: number, value: Written): void {
    const pair = [0, 1].map((i) => (i === index ? value : form.value([...path, i])) ?? '');
    form.set(path, optional && pair.every((item) => item === '') ? undefined : pair);
  }
</script>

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
<FieldMessage {...form.at(path)} />
