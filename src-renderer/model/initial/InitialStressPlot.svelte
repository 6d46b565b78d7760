<script lang="ts">
  import { initialProfile, usesGravityLoading } from '../../../src-solver/model/initial-stress';
  import { useWorkspace } from '../../shell/context';
  import { preferences } from '../../ui/preferences.svelte';
  import { baseValue, type Written } from '../../ui/quantity-text';
  import QuantityField from '../../ui/QuantityField.svelte';
  import StressDepthChart from './StressDepthChart.svelte';

  const { project } = useWorkspace();
  let typed = $state<Written[]>([]);
  const { model, section, block } = $derived(project.checked);
  const terrain = $derived(section ?? block);
  const axes = $derived(block ? ['x', 'y'] : ['x']);
  /** Zero is the centre line of most models. */
  const usual = $derived(
    axes.map((_, axis) => {
      const [least, width] = [terrain?.origin[axis] ?? 0, terrain?.extent[axis] ?? 0];
      return least <= 0 && least + width >= 0 ? 0 : least + width / 2;
    }),
  );
  const place = $derived(
    usual.map((at, axis) => (typed[axis] === undefined ? at : (baseValue(typed[axis], 'length') ?? NaN))),
  );
  const isReadable = $derived(
    model?.regions.every(({ material }) => Object.hasOwn(model.materials, material)),
  );
  const points = $derived(model && terrain && isReadable ? initialProfile(model, terrain, place) : []);
  const weightless = $derived([
    ...new Set(
      points
        .map(({ region }) => model?.regions[region].material ?? '')
        .filter((name) => model?.materials[name].unitWeight === undefined),
    ),
  ]);
</script>

<figure aria-label="Initial stresses">
  {#if model && terrain && isReadable}
    <div class="vertical">
      {#each axes as name, axis (name)}
        <QuantityField
          label={axis ? name : 'Initial stresses at x'}
          kind="length"
          value={typed[axis]}
          placeholder={preferences.quantities.number(usual[axis], 'length', 10)}
          error={points.length || axis < axes.length - 1 ? undefined : 'There is no ground here at the start'}
          onchange={(value) => (typed[axis] = value)}
        />
      {/each}
    </div>
    {#if points.length}<StressDepthChart {model} {points} />{/if}
    {#if weightless.length}<p class="doubt">
        With no unit weight, and so weightless: {weightless.join(', ')}.
      </p>{/if}
    {#if usesGravityLoading(model, terrain)}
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
  .vertical {
    display: flex;
    align-items: start;
    gap: var(--space-1);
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
