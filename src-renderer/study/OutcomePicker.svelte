<script lang="ts">
  import type { Quantities } from '../../src-solver/figures/quantities';
  import { OUTCOMES } from '../../src-solver/figures/study-tables';
  import type { Outcome } from '../../src-solver/model/schema/study';
  import { isAtProbe, probeNames, resolveOutcome } from '../../src-solver/sampling/outcomes';
  import type { ParameterStudy } from '../../src-solver/sampling/types';
  import Select from '../ui/Select.svelte';

  interface Props {
    study: ParameterStudy;
    outcome: Outcome;
    quantities: Quantities;
    onchange: (outcome: Outcome) => void;
  }

  const { study, outcome, quantities, onchange }: Props = $props();
  const choices = $derived(
    (Object.keys(OUTCOMES) as Outcome['quantity'][])
      .filter((value) => !isAtProbe(value) || study.times.length > 0)
      .map((value) => ({ value, label: OUTCOMES[value].label + (isAtProbe(value) ? ' at a probe' : '') })),
  );
  const choose = (changes: Partial<Outcome>): void =>
    onchange(resolveOutcome(study, { ...outcome, ...changes }));
</script>

<Select
  label="Outcome"
  hideLabel
  {choices}
  value={outcome.quantity}
  onchange={(quantity) => choose({ quantity })}
/>
{#if outcome.probe !== undefined}
  <Select
    label="Probe of the outcome"
    hideLabel
    choices={probeNames(study).map((name) => ({ value: name, label: name }))}
    value={outcome.probe}
    onchange={(probe) => choose({ probe })}
  />
  <Select
    label="Time of the outcome"
    hideLabel
    choices={study.times.map((time) => ({ value: String(time), label: quantities.instant(time) }))}
    value={String(outcome.time)}
    onchange={(time) => choose({ time: Number(time) })}
  />
{/if}
