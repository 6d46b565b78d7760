<script lang="ts">
  import Button from '../../../ui/Button.svelte';
  import type { Choice } from '../../../ui/types';
  import type { Path } from '../../edits';
  import { bodyOf } from '../../plan/items';
  import { withRegionStaged } from '../../stages/additions';
  import { planOf } from '../../stages/plan';
  import ChoiceField from '../ChoiceField.svelte';
  import Field from '../Field.svelte';
  import { useForm } from '../form.svelte';
  import Group from '../Group.svelte';
  import AreaFields from './AreaFields.svelte';
  import BoxFields from './BoxFields.svelte';
  import LevelFields from './LevelFields.svelte';
  import { asBody, type Body } from './shapes';

  const BODIES: (Choice<Body> & { note: string })[] = [
    { value: 'fill', label: 'Fill', note: 'It stands on the ground, and on the fills listed before it.' },
    {
      value: 'pit',
      label: 'Pit',
      note: 'It goes down from the original ground, and is of this soil until it is dug.',
    },
    {
      value: 'prism',
      label: 'Prism',
      note: 'It has upright sides, and takes the place of the ground that it meets.',
    },
    { value: 'layer', label: 'Layer', note: 'It covers the whole extent, which is on the Analysis page.' },
    {
      value: 'box',
      label: 'Box',
      note: 'Boxes and layers may touch, but not overlap. z is a level, and rises upward.',
    },
  ];

  /** `path` is of a region of a 3D model. */
  const { path }: { path: Path } = $props();
  const form = useForm();
  const body = $derived(bodyOf(form.value(path)));
  const name = $derived(form.text([...path, 'name']));
  const change = $derived(body === 'fill' ? 'place' : 'remove');
  const isStaged = $derived(planOf(form.model).stages.some((stage) => stage[change]?.includes(name)));
</script>

<Group title="Shape">
  <ChoiceField
    path={[...path, 'body']}
    label="Kind of body"
    choices={BODIES}
    value={body === 'polygon' ? '' : body}
    onchange={(wanted) => form.update(path, asBody(form.value(path), wanted, form.setting))}
  />
  <p class="muted">{BODIES.find(({ value }) => value === body)?.note}</p>
  {#if body === 'box'}
    <BoxFields path={[...path, 'box']} axes={['x', 'y', 'z']} />
  {:else if body === 'fill' || body === 'pit'}
    {#if !isStaged}
      <div class="wide unstaged">
        <p>{body === 'fill' ? 'No stage places it, so it causes no settlement.' : 'No stage digs it out.'}</p>
        <Button onclick={() => form.project.setModel(withRegionStaged(form.model, name, change))}>
          Add a stage
        </Button>
      </div>
    {/if}
    <LevelFields
      {path}
      end={body === 'fill' ? 'top' : 'bottom'}
      label={body === 'fill' ? 'Crest' : 'Floor'}
      manners={['offset', 'level', 'points']}
    />
    <Field
      path={[...path, 'slope']}
      label="Slope, horizontal to 1 vertical"
      kind="number"
      optional="Upright"
    />
  {:else if body !== 'polygon'}
    <LevelFields {path} end="top" label="Top" manners={['level', 'points']} />
    <LevelFields {path} end="bottom" label="Bottom" manners={['level', 'points']} />
  {/if}
</Group>
{#if form.value([...path, 'area']) !== undefined}
  <Group title={body === 'fill' ? 'Toe' : body === 'pit' ? 'Rim' : 'Outline'}><AreaFields {path} /></Group>
{/if}

<style>
  .unstaged {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    color: var(--warning);
    font-size: var(--text-s);
  }
</style>
