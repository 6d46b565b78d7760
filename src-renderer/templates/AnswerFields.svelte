<script lang="ts">
  import QuantityField from '../ui/QuantityField.svelte';
  import Select from '../ui/Select.svelte';
  import type { Answers, Question } from './template';

  interface Props {
    questions: Question[];
    answers: Answers;
    errors: Record<string, string>;
  }

  let { questions, answers = $bindable(), errors }: Props = $props();
</script>

<div class="fields">
  {#each questions as question (question.key)}
    {@const { key, label } = question}
    {#if 'choices' in question}
      <div class="choice">
        <Select
          {label}
          choices={question.choices}
          value={String(answers[key])}
          onchange={(value) => (answers = { ...answers, [key]: value })}
        />
      </div>
    {:else}
      <QuantityField
        {label}
        kind={question.kind}
        value={answers[key]}
        error={errors[key]}
        onchange={(value) => (answers = { ...answers, [key]: value })}
      />
    {/if}
  {/each}
</div>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    align-items: start;
    gap: var(--space-3);
  }
  .choice > :global(div) {
    display: grid;
    gap: var(--space-1);
  }
</style>
