<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import AnswerFields from './AnswerFields.svelte';
  import { LIFT_QUESTIONS, withLifts } from './lifts';
  import { initialAnswers, readAnswers, type Answers, type Question } from './template';

  const { onadded }: { onadded: () => void } = $props();
  const { project } = useWorkspace();
  const questions: Question[] = [
    ...LIFT_QUESTIONS,
    { key: 'centre', label: 'Centre line at x', kind: 'length', initial: 0, sign: 'any' },
  ];
  let answers = $state.raw<Answers>({});
  let isOpen = $state(false);
  const { section } = $derived(project.checked);
  const { given, errors } = $derived(readAnswers(questions, answers));
  const outcome = $derived(given && withLifts(project.model, given, given.amount.centre));

  function open(): void {
    const [left, width] = [section?.origin[0] ?? 0, section?.extent[0] ?? 0];
    const centre = left <= 0 && left + width >= 0 ? 0 : left + width / 2;
    answers = { ...initialAnswers(questions, preferences.units), centre };
    isOpen = true;
  }

  function add(): void {
    if (outcome && typeof outcome !== 'string') project.setModel(outcome);
    isOpen = false;
    onadded();
  }
</script>

<Button icon={Plus} disabled={!section} onclick={open}>Add an embankment in lifts…</Button>

{#if isOpen}
  <Dialog title="Add an embankment in lifts" wide onclose={() => (isOpen = false)}>
    <AnswerFields {questions} {errors} bind:answers />
    <p class="muted">
      The fill stands on the ground as the last stage leaves it. It is a new free-draining soil with
      indicative stiffness and strength: check them on the Soils page.
    </p>
    {#if typeof outcome === 'string'}<Notice tone="danger">{outcome}.</Notice>{/if}
    {#snippet actions()}
      <Button onclick={() => (isOpen = false)}>Cancel</Button>
      <Button variant="primary" disabled={!outcome || typeof outcome === 'string'} onclick={add}>Add</Button>
    {/snippet}
  </Dialog>
{/if}
