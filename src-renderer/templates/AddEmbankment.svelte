<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { listAt } from '../../src-solver/model/raw';
  import { boreholesOf, extentOf } from '../profile/profile';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import AnswerFields from './AnswerFields.svelte';
  import { EMBANKMENT_QUESTIONS, withEmbankment } from './embankment';
  import { initialAnswers, readAnswers, type Answers, type Question } from './template';
  import { isSoundGround } from './templates';

  const { project } = useWorkspace();
  const questions: Question[] = [
    ...EMBANKMENT_QUESTIONS,
    { key: 'centre', label: 'Centre line at x', kind: 'length', initial: 0, sign: 'any' },
  ];
  let answers = $state.raw<Answers>({});
  let isOpen = $state(false);
  const { given, errors } = $derived(readAnswers(questions, answers));
  const isReady = $derived(boreholesOf(project.model).length > 0 && isSoundGround(project.model));
  const isNext = $derived(isReady && listAt(project.model, ['loads']).length === 0);

  function open(): void {
    const { left, right } = extentOf(project.model);
    answers = { ...initialAnswers(questions, preferences.units), centre: (left + right) / 2 };
    isOpen = true;
  }

  function add(): void {
    if (given) project.setModel(withEmbankment(project.model, given, given.amount.centre));
    isOpen = false;
  }
</script>

<div>
  <Button variant={isNext ? 'primary' : 'secondary'} icon={Plus} disabled={!isReady} onclick={open}>
    Add an embankment…
  </Button>
  <p class="muted">{isReady ? 'For other loads, see the Loads page.' : 'Complete the layers first.'}</p>
</div>

{#if isOpen}
  <Dialog title="Add an embankment" wide onclose={() => (isOpen = false)}>
    <AnswerFields {questions} {errors} bind:answers />
    <p class="muted">
      The fill acts as a load on the surface. The section is widened if it is too narrow, and a model with no
      probes or output times is given some. The base is sealed unless you have made it drain.
    </p>
    {#snippet actions()}
      <Button onclick={() => (isOpen = false)}>Cancel</Button>
      <Button variant="primary" disabled={!given} onclick={add}>Add</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
  p {
    font-size: var(--text-s);
  }
</style>
