<script lang="ts">
  import { withLoad } from '../../src-solver/drains/design/additions';
  import type { Choices, Measure } from '../../src-solver/drains/design/brief';
  import { spacingRange } from '../../src-solver/drains/design/search';
  import { loadName } from '../../src-solver/model/boundaries';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Panel from '../ui/Panel.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import type { Choice } from '../ui/types';
  import AmountField from './AmountField.svelte';
  import ChoiceSlider from './ChoiceSlider.svelte';
  import type { DesignState } from './design.svelte';

  const { board }: { board: DesignState } = $props();
  const { project } = useWorkspace();
  const { brief, choices } = $derived(board);
  const { target, limits, permanent } = $derived(brief);

  const MEASURES: Choice<Measure>[] = [
    { value: 'degree', label: 'Degree, of the permanent load' },
    { value: 'preloadDegree', label: 'Degree, of the whole preload' },
    { value: 'residualSettlement', label: 'Residual settlement' },
  ];
  const PATTERNS: Choice<Choices['pattern']>[] = [
    { value: 'triangular', label: 'Triangular' },
    { value: 'square', label: 'Square' },
  ];
  /** kPa. */
  const [ATMOSPHERE, HEAVIEST] = [100, 1e4];
  const FIRST_VALUES: Record<Measure, number> = { degree: 0.9, preloadDegree: 0.9, residualSettlement: 0.05 };
  const isResidual = $derived(target.measure === 'residualSettlement');
  const loads = $derived(brief.model.loads.map(loadName));

  function setTarget(measure: Measure, value: number): void {
    const under = measure === 'preloadDegree' && brief.hasPermanentLoad ? { under: 'preload' } : {};
    const aim =
      measure === 'residualSettlement' ? { residualSettlement: value } : { degree: value, ...under };
    project.set(
      ['design', 'target'],
      { ...aim, time: project.model.design?.target?.time ?? target.time },
      Symbol(),
    );
  }

  function setMeasure(measure: Measure): void {
    setTarget(measure, isResidual || measure === 'residualSettlement' ? FIRST_VALUES[measure] : target.value);
  }

  /** The permanent pressure belonged to the load that was designed before. */
  function setLoad(load: string): void {
    project.set(['design'], { ...project.model.design, load }, Symbol.for(load));
    project.set(['design', 'permanent'], undefined, Symbol.for(load));
  }

  function moving(key: Exclude<keyof Choices, 'pattern'>): {
    value: number;
    onmove(value: number): void;
    onchange(value: number): void;
  } {
    return {
      value: choices[key],
      onmove: (value) => board.preview({ [key]: value }),
      onchange: (value) => board.commit({ [key]: value }),
    };
  }
</script>

<Panel title="Target and choices" scrolls>
  <div class="form">
    <Select
      label="Target"
      hideLabel
      choices={MEASURES.filter(
        ({ value }) => brief.hasPermanentLoad || value === 'preloadDegree' || value === target.measure,
      )}
      bind:value={() => target.measure, setMeasure}
    />
    <div class="row">
      <AmountField
        label={isResidual ? 'At most' : 'At least'}
        kind={isResidual ? 'displacement' : 'percent'}
        value={target.value}
        least={isResidual ? 0 : 0.01}
        most={isResidual ? 10 : 1}
        onchange={(value) => setTarget(target.measure, value)}
      />
      <AmountField
        label="By"
        kind="time"
        value={target.time}
        least={0.001}
        most={365250}
        onchange={(time) => project.set(['design', 'target', 'time'], time, Symbol())}
      />
      <div class="solve">
        <Button aria-label="Solve for the time" onclick={() => board.solve('time')}>Solve</Button>
      </div>
    </div>

    <h3>Drains</h3>
    <Segmented
      label="Pattern"
      choices={PATTERNS}
      bind:value={() => choices.pattern, (pattern) => board.commit({ pattern })}
    />
    <ChoiceSlider
      label="Spacing"
      kind="length"
      range={spacingRange(board.designer)}
      limits={[limits.leastSpacing, 100]}
      onsolve={() => board.solve('spacing')}
      {...moving('spacing')}
    />
    <ChoiceSlider
      label="Depth"
      kind="length"
      range={[limits.depth / 20, limits.depth]}
      limits={[limits.depth / 100, limits.depth]}
      {...moving('depth')}
    />
    <ChoiceSlider
      label="Vacuum"
      kind="pressure"
      range={[0, ATMOSPHERE]}
      limits={[0, ATMOSPHERE]}
      {...moving('vacuum')}
    />

    <h3>Load</h3>
    {#if brief.load < 0}
      <p class="muted">A surcharge or a permanent load needs a loaded area.</p>
      <Button onclick={() => project.setModel(withLoad(project.model, brief.terrain, brief.treatment.spans))}>
        Add a load over the drains
      </Button>
    {:else}
      <Select
        label="Designed"
        choices={[...new Set(loads)].map((name) => ({ value: name, label: name }))}
        bind:value={() => loads[brief.load], setLoad}
      />
      <div class="row">
        <span class="muted label" aria-hidden="true">Permanent</span>
        <AmountField
          label="Permanent"
          hideLabel
          kind="pressure"
          value={permanent}
          least={0}
          most={HEAVIEST}
          onchange={(value) => board.setPermanent(value)}
        />
      </div>
      <ChoiceSlider
        label="Surcharge"
        kind="pressure"
        range={[
          Math.min(0, brief.choices.surcharge),
          Math.max(limits.greatestSurcharge, brief.choices.surcharge),
        ]}
        limits={[-permanent, HEAVIEST]}
        onsolve={() => board.solve('surcharge')}
        {...moving('surcharge')}
      />
    {/if}
    <p class="muted small">Each change is an edit of this scenario, and can be undone.</p>
  </div>
</Panel>

<style>
  .form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    padding: var(--space-3);
  }
  h3 {
    margin-top: var(--space-1);
    padding-top: var(--space-2);
    border-top: 1px solid var(--border);
  }
  .row {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 7rem 3.75rem;
    gap: var(--space-2);
  }
  .label {
    line-height: var(--control-height);
  }
  .solve {
    display: grid;
    align-self: end;
  }
  .small {
    font-size: var(--text-s);
  }
</style>
