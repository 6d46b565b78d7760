<script lang="ts">
  import { useApp } from '../shell/context';
  import LayerTable from '../profile/LayerTable.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import AnswerFields from './AnswerFields.svelte';
  import { initialGround } from './ground';
  import Sketch from './Sketch.svelte';
  import { initialAnswers, questionsOf, readAnswers, type Given, type Template } from './template';
  import { modelFrom } from './templates';

  const { template, onclose }: { template: Template; onclose: () => void } = $props();
  const app = useApp();
  let answers = $derived(initialAnswers(questionsOf(template), preferences.units));
  let ground = $derived(initialGround(preferences.units, template.soils));
  let index = $state(0);
  let fields = $state<HTMLElement>();
  let lastSound: Given | null = null;

  const step = $derived(template.steps[index]);
  const isLast = $derived(index === template.steps.length - 1);
  const reading = $derived(readAnswers(questionsOf(template), answers));
  /** The sketch holds still while an answer is half typed. */
  const sketched = $derived.by(() => {
    lastSound = reading.given ?? lastSound;
    return lastSound;
  });
  const { model, errors, warnings } = $derived(modelFrom(template, answers, ground));
  const title = $derived(
    `New ${template.title.toLowerCase()}${template.steps.length > 1 ? `: step ${index + 1} of ${template.steps.length}` : ''}`,
  );

  $effect(() => {
    if (step) fields?.querySelector<HTMLElement>('input, select')?.focus();
  });

  async function create(andRun: boolean): Promise<void> {
    const made = model;
    if (!made) return;
    await app.leave(async () => {
      const project = await app.api.newProject(made);
      if (andRun && app.workspace?.project.key === project.key) await app.workspace.run();
    });
  }
</script>

<Dialog {title} wide {onclose}>
  {#if sketched}<Sketch structure={template.structure(sketched)} given={sketched} {ground} />{/if}
  <div class="step" role="group" aria-label={step.title} bind:this={fields}>
    <AnswerFields questions={step.questions} errors={reading.errors} bind:answers />
    {#if step.hasLayers}<LayerTable model={ground} hole={0} onchange={(edited) => (ground = edited)} />{/if}
  </div>
  {#if isLast && errors.length > 0}
    <Notice tone="danger">Not ready: {errors[0]}.</Notice>
  {:else if warnings.length > 0}
    <Notice tone="warning">Worth checking: {warnings[0]}.</Notice>
  {/if}
  {#snippet actions()}
    {#if index > 0}<Button onclick={() => index--}>Back</Button>{/if}
    {#if isLast}
      <Button disabled={!model} onclick={() => create(false)}>Create</Button>
      <Button variant="primary" disabled={!model} onclick={() => create(true)}>Create and run</Button>
    {:else}
      <Button
        variant="primary"
        disabled={step.questions.some(({ key }) => key in reading.errors)}
        onclick={() => index++}
      >
        Next: {template.steps[index + 1].title.toLowerCase()}
      </Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .step {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
  }
</style>
