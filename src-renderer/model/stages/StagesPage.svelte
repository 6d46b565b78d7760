<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import AddLifts from '../../templates/AddLifts.svelte';
  import Button from '../../ui/Button.svelte';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import { toasts } from '../../ui/toasts.svelte';
  import { anchor, useForm } from '../forms/form.svelte';
  import { ADDITIONS, withAddition, type Addition } from './additions';
  import InitialForm from './InitialForm.svelte';
  import { chosenStage, INITIAL, planOf } from './plan';
  import { switchedOnlyBy } from './references';
  import StageForm from './StageForm.svelte';
  import Timeline from './Timeline.svelte';

  const PATH = ['stages'];

  const form = useForm();
  const plan = $derived(planOf(form.model));
  const count = $derived(plan.stages.length);
  const chosen = $derived(chosenStage(form.editor.selection, count));

  function choose(index: number): void {
    form.editor.select({ list: 'stages', index });
  }

  function add(addition: Addition): void {
    const model = withAddition(form.project.model, addition);
    if (typeof model === 'string') {
      toasts.show(model, 'info');
      return;
    }
    form.project.setModel(model);
    void form.reveal([...PATH, count - 1, addition.key]);
  }

  function move(from: number, to: number): void {
    if (from === INITIAL || from === to || to >= count) return;
    const stages = form.list(PATH);
    form.set(PATH, stages.toSpliced(from, 1).toSpliced(to, 0, stages[from]));
    choose(to);
  }

  function remove(): void {
    if (chosen === INITIAL) return;
    const freed = switchedOnlyBy(form.list(PATH), chosen);
    if (freed.length) toasts.show(`Now there from the start: ${freed.join(', ')}.`, 'warning');
    form.set(count > 1 ? [...PATH, chosen] : PATH, undefined);
  }
</script>

<div class="stages">
  <div class="additions" role="group" aria-label="Add a stage">
    {#each ADDITIONS as addition (addition.key)}
      <button type="button" class="plain-button" onclick={() => add(addition)}>
        <span aria-hidden="true">+</span>
        {addition.label}
      </button>
    {/each}
  </div>
  <div {...anchor(PATH)}>
    <Timeline {plan} {chosen} onchoose={choose} onmove={move} ondelete={remove} />
    <FieldMessage {...form.at(PATH)} />
  </div>
  <div class="tools">
    {#if !form.isSolid}<AddLifts onadded={() => choose(count - 1)} />{/if}
    <span></span>
    <Button
      variant="ghost"
      icon={ArrowUp}
      label="Move stage earlier"
      disabled={chosen < 1}
      onclick={() => move(chosen, chosen - 1)}
    />
    <Button
      variant="ghost"
      icon={ArrowDown}
      label="Move stage later"
      disabled={chosen === INITIAL || chosen === count - 1}
      onclick={() => move(chosen, chosen + 1)}
    />
    <Button
      variant="ghost"
      icon={Trash2}
      label="Delete stage"
      disabled={chosen === INITIAL}
      onclick={remove}
    />
  </div>
  {#key chosen}
    <div>
      {#if chosen === INITIAL}<InitialForm />{:else}<StageForm {plan} index={chosen} />{/if}
    </div>
  {/key}
</div>

<style>
  .stages {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  .additions,
  .tools {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  .tools > span {
    flex: 1;
  }
  .additions button {
    height: 1.5rem;
    padding: 0 var(--space-2);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    font-size: var(--text-s);
  }
  .additions button:hover {
    background: var(--hover);
  }
</style>
