<script lang="ts">
  import { initialProfile, usesGravityLoading } from '../../../src-solver/model/initial-stress';
  import { useWorkspace } from '../../shell/context';
  import { preferences } from '../../ui/preferences.svelte';
  import { baseValue, type Written } from '../../ui/quantity-text';
  import QuantityField from '../../ui/QuantityField.svelte';
  import StressDepthChart from './StressDepthChart.svelte';

  const { project } = useWorkspace();
  let typed = $state<Written>();
  const { model, section } = $derived(project.checked);
  /** x = 0 is the centre line of most sections. */
  const usual = $derived.by(() => {
    const [left, width] = [section?.origin[0] ?? 0, section?.extent[0] ?? 0];
    return left <= 0 && left + width >= 0 ? 0 : left + width / 2;
  });
  const x = $derived(typed === undefined ? usual : (baseValue(typed, 'length') ?? NaN));
  const isReadable = $derived(
    model?.regions.every(({ material }) => Object.hasOwn(model.materials, material)),
  );
  const points = $derived(model && section && isReadable ? initialProfile(model, section, x) : []);
  const weightless = $derived([
    ...new Set(
      points
        .map(({ region }) => model?.regions[region].material ?? '')
        .filter((name) => model?.materials[name].unitWeight === undefined),
    ),
  ]);
</script>

<figure aria-label="Initial stresses">
  {#if model && section && isReadable}
    <div class="vertical">
      <QuantityField
        label="Initial stresses at x"
        kind="length"
        value={typed}
        placeholder={preferences.quantities.number(usual, 'length', 10)}
        error={points.length ? undefined : 'There is no ground here at the start'}
        onchange={(value) => (typed = value)}
      />
    </div>
    {#if points.length}<StressDepthChart {model} {points} />{/if}
    {#if weightless.length}<p class="doubt">
        With no unit weight, and so weightless: {weightless.join(', ')}.
      </p>{/if}
    {#if usesGravityLoading(model, section)}
      <p class="muted">
        These come from the weight above each point. Gravity loading will adjust them before the analysis
        starts.
      </p>
    {/if}
  {:else}
    <p class="muted">The initial stresses are plotted once the ground and its soils are complete.</p>
  {/if}
</figure>

<style>
  figure {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  .vertical :global(.field) {
    grid-template-columns: auto 7rem 1fr;
    align-items: center;
    gap: var(--space-2);
  }
  p {
    font-size: var(--text-s);
  }
  .doubt {
    color: var(--warning);
  }
</style>
