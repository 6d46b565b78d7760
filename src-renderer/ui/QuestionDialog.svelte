<script lang="ts">
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import { questions } from './questions.svelte';

  const question = $derived(questions.current);
</script>

{#if question}
  <Dialog title={question.title} onclose={() => question?.settle(null)}>
    <p>{question.text}</p>
    {#snippet actions()}
      <Button onclick={() => question.settle(null)}>Cancel</Button>
      {#each question.answers as { value, label, variant } (value)}
        <Button
          {variant}
          data-autofocus={variant === 'primary' || undefined}
          onclick={() => question.settle(value)}
        >
          {label}
        </Button>
      {/each}
    {/snippet}
  </Dialog>
{/if}
