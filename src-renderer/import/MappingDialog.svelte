<script lang="ts" generics="Role extends string">
  import type { Snippet } from 'svelte';
  import type { ModelInput } from '../../src-solver/model/schema';
  import { replyTo, type Mapped, type MappingChoices } from '../../src-solver/tables/mapping';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import type { TableInput } from './table-input.svelte';
  import TableFaults from './TableFaults.svelte';
  import TablePreview from './TablePreview.svelte';
  import TableQuestions from './TableQuestions.svelte';
  import TableSource from './TableSource.svelte';

  interface Props {
    title: string;
    /** What to paste, with an example. */
    hint: string;
    input: TableInput;
    labels: Record<Role, string>;
    choices: MappingChoices<Role>;
    mapped: Mapped<Role> | null;
    outcome: { model: ModelInput } | { problem: string } | null;
    /** What to say once it is imported. */
    done: string;
    onclose: () => void;
    /** Where the table goes, and what it will change. */
    children: Snippet;
  }

  let {
    title,
    hint,
    input,
    labels,
    choices = $bindable(),
    mapped,
    outcome,
    done,
    onclose,
    children,
  }: Props = $props();
  const workspace = useWorkspace();
  const all = $derived({ ...choices, ...input.answers });
  const answers = $derived(
    Object.fromEntries(mapped?.questions.map(({ key }) => [key, replyTo(key, all)]) ?? []),
  );
  const model = $derived(outcome && 'model' in outcome ? outcome.model : null);

  function answer(key: string, value: string | undefined): void {
    if (key === 'dates' || key === 'decimal') input.answer({ [key]: value });
    else choices = { ...choices, replies: { ...choices.replies, [key]: value } };
  }

  function accept(): void {
    if (!model) return;
    workspace.project.setModel(model);
    workspace.tab = 'model';
    toasts.show(done, 'success');
    onclose();
  }
</script>

<Dialog {title} size={{ width: 66 }} {onclose}>
  <TableSource {input} {title} {hint} />
  {#if mapped && input.contents}
    <TablePreview
      contents={input.contents}
      {labels}
      roles={mapped.roles}
      problems={mapped.problems}
      onchange={(roles) => (choices = { ...choices, roles })}
    />
    <TableFaults
      {input}
      problems={mapped.problems}
      mayBeBlank={(column) => mapped.roles[column] !== 'time'}
    />
    <TableQuestions questions={mapped.questions} {answers} onanswer={answer} />
    {#each mapped.obstacles as obstacle, i (i)}<Notice tone="warning">{obstacle}</Notice>{/each}
    {#if mapped.warnings.length > 0}<Notice tone="warning">{mapped.warnings.join(' ')}</Notice>{/if}
    {@render children()}
    {#if outcome && 'problem' in outcome}<Notice tone="danger">{outcome.problem}</Notice>{/if}
  {/if}
  {#snippet actions()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" disabled={!model || input.busy} onclick={accept}>Import</Button>
  {/snippet}
</Dialog>
