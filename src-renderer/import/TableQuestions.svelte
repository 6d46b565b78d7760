<script lang="ts" generics="Key extends string">
  import type { Question } from '../../src-solver/tables/types';
  import Select from '../ui/Select.svelte';

  interface Props {
    questions: Question<Key>[];
    answers: Partial<Record<Key, string>>;
    /** undefined takes the answer back. */
    onanswer: (key: Key, value: string | undefined) => void;
  }

  const { questions, answers, onanswer }: Props = $props();
</script>

{#if questions.length > 0}
  <div class="questions">
    {#each questions as { key, text, options } (key)}
      <div class="question" class:open={!answers[key]}>
        <Select
          label={text}
          value={answers[key] ?? ''}
          choices={[{ value: '', label: 'Choose…' }, ...options]}
          onchange={(value) => onanswer(key, value || undefined)}
        />
      </div>
    {/each}
  </div>
{/if}

<style>
  .questions {
    display: grid;
    gap: var(--space-1);
  }
  .question {
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .question > :global(div) {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 20rem;
    white-space: normal;
  }
  .question :global(label) {
    color: var(--text);
  }
  .open {
    background: var(--warning-soft);
  }
</style>
