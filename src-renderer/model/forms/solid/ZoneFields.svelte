<script lang="ts">
  import type { Choice } from '../../../ui/types';
  import type { Path } from '../../edits';
  import ChoiceField from '../ChoiceField.svelte';
  import { useForm } from '../form.svelte';
  import AreaFields from './AreaFields.svelte';
  import BoxFields from './BoxFields.svelte';
  import LevelFields from './LevelFields.svelte';
  import { asZone } from './shapes';

  const FORMS: Choice<'area' | 'zone'>[] = [
    { value: 'area', label: 'An area, from the surface' },
    { value: 'zone', label: 'A box' },
  ];

  /** `path` is of a drain of a 3D model. */
  const { path }: { path: Path } = $props();
  const form = useForm();
  const by = $derived(FORMS.find(({ value }) => form.value([...path, value]) !== undefined)?.value ?? '');
</script>

<ChoiceField
  path={[...path, 'form']}
  label="Treated ground"
  choices={FORMS}
  value={by}
  onchange={(wanted) => form.update(path, asZone(form.value(path), wanted, form.setting))}
/>
{#if by === 'zone'}
  <BoxFields path={[...path, 'zone']} axes={['x', 'y', 'z']} />
{:else if by === 'area'}
  <LevelFields {path} end="bottom" label="Tips" manners={['offset', 'level']} />
  <AreaFields {path} />
{/if}
