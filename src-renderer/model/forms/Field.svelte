<script lang="ts">
  import type { QuantityKind } from '../../../src-solver/figures/quantities';
  import { asWritten } from '../../ui/quantity-text';
  import QuantityField from '../../ui/QuantityField.svelte';
  import type { Path } from '../edits';
  import { anchor, useForm } from './form.svelte';

  interface Props {
    path: Path;
    label: string;
    kind: QuantityKind;
    /** What an empty field means. With it, emptying the field removes the key. Without, the key stays, blank. */
    optional?: string;
  }

  const { path, label, kind, optional }: Props = $props();
  const form = useForm();
</script>

<div {...anchor(path)}>
  <QuantityField
    {label}
    {kind}
    placeholder={optional}
    value={asWritten(form.value(path))}
    onchange={(value) => form.set(path, value ?? (optional === undefined ? '' : undefined))}
    {...form.at(path)}
  />
</div>
