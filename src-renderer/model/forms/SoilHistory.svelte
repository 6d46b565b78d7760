<script lang="ts">
  import Segmented from '../../ui/Segmented.svelte';
  import { toasts } from '../../ui/toasts.svelte';
  import type { Path } from '../edits';
  import InitialStressPlot from '../initial/InitialStressPlot.svelte';
  import Field from './Field.svelte';
  import { useForm } from './form.svelte';
  import Group from './Group.svelte';
  import { modelOf, usesKey, type SoilModel } from './soil-models';

  /** `start` is normal consolidation, where one value can say that. */
  const WAYS = [
    {
      value: 'OCR',
      label: 'OCR',
      name: 'Overconsolidation ratio OCR',
      kind: 'number',
      start: 1,
      rule: 'σ′p = OCR × σ′v0, where σ′v0 is',
    },
    {
      value: 'POP',
      label: 'POP',
      name: 'Pre-overburden pressure POP',
      kind: 'pressure',
      start: 0,
      rule: 'σ′p = σ′v0 + POP, where σ′v0 is',
    },
    {
      value: 'preconsolidation',
      label: 'σ′p',
      name: 'Preconsolidation stress σ′p',
      kind: 'pressure',
      start: '',
      rule: 'σ′p is the same at every depth, but never less than',
    },
  ] as const;
  const USUAL_K0: Record<SoilModel, string> = {
    elastic: 'ν′/(1 − ν′)',
    merchant: 'ν′/(1 − ν′)',
    tresca: '1',
    'mohr-coulomb': '1 − sin φ′',
    'cam-clay': 'From φ′ and OCR',
  };

  const { path }: { path: Path } = $props();
  const form = useForm();
  const soil = $derived(form.value(path));
  const remembers = $derived(usesKey(soil, 'OCR'));
  /** Only a faulty file has several. Emptying one removes it. */
  const given = $derived(WAYS.filter(({ value }) => form.value([...path, value]) !== undefined));
  const chosen = $derived(given[0] ?? WAYS[0]);

  function giveBy(key: string): void {
    const isLost = given.some(({ value, start }) => form.value([...path, value]) !== start);
    form.update(
      path,
      Object.fromEntries(WAYS.map(({ value, start }) => [value, value === key ? start : undefined])),
    );
    if (isLost)
      toasts.show(
        'These vary differently with depth, so the value is not converted. Undo brings it back.',
        'warning',
      );
  }
</script>

<Group title="Initial state">
  {#snippet tools()}
    {#if remembers}
      <Segmented
        label="Preconsolidation given as"
        choices={[...WAYS]}
        bind:value={() => chosen.value, giveBy}
      />
    {/if}
  {/snippet}
  {#if remembers}
    {#each [chosen, ...given.slice(1)] as { value, name, kind } (value)}
      <Field
        path={[...path, value]}
        label={name}
        {kind}
        optional={value === 'OCR' ? '1' : value === chosen.value ? undefined : ''}
      />
    {/each}
  {/if}
  <Field
    path={[...path, 'K0']}
    label="Earth pressure at rest K0"
    kind="number"
    optional={USUAL_K0[modelOf(soil)]}
  />
  {#if remembers}<p class="muted">{chosen.rule} the initial vertical effective stress.</p>{/if}
  {#if remembers || modelOf(soil) === 'tresca'}<div class="wide"><InitialStressPlot /></div>{/if}
</Group>
