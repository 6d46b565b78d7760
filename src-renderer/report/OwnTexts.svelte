<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import {
    REPORT_LIMITS,
    REPORT_SECTIONS,
    type ReportOptions,
    type ReportSection,
  } from '../../src-solver/figures/report-options';
  import { quote } from '../../src-solver/model/wording';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import { questions } from '../ui/questions.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import type { Choice } from '../ui/types';
  import Part from './Part.svelte';

  type Text = ReportOptions['texts'][number];

  const { texts }: { texts: Text[] } = $props();
  const PLACES: Choice<ReportSection | ''>[] = [
    { value: '', label: 'At the end' },
    ...Object.entries(REPORT_SECTIONS).map(([value, title]) => ({
      value: value as ReportSection,
      label: `After ${title}`,
    })),
  ];
  const { report } = useWorkspace();

  function edit(i: number, changes: Partial<Text>): void {
    report.change({ texts: texts.with(i, { ...texts[i], ...changes }) });
  }

  async function remove(i: number): Promise<void> {
    const { title, text } = texts[i];
    const answers = [{ value: 'remove', label: 'Remove', variant: 'danger' as const }];
    const question = { title: `Remove ${quote(title)}?`, text: 'This cannot be undone.', answers };
    if (text.trim() === '' || (await questions.ask(question)))
      report.change({ texts: texts.toSpliced(i, 1) });
  }
</script>

<Part title="Your own text">
  {#snippet tools()}
    <Button
      variant="ghost"
      icon={Plus}
      disabled={texts.length >= REPORT_LIMITS.texts}
      onclick={() => report.change({ texts: [...texts, { title: 'Comments', text: '' }] })}
    >
      Add text
    </Button>
  {/snippet}
  {#each texts as { title, text, after }, i (i)}
    <TextField
      label="Heading"
      maxlength={REPORT_LIMITS.title}
      bind:value={() => title, (value) => edit(i, { title: value })}
    />
    <div class="place">
      <Select
        label="Place"
        value={after ?? ''}
        choices={PLACES}
        onchange={(value) => edit(i, { after: value || undefined })}
      />
      <Button variant="ghost" icon={Trash} label="Remove text {i + 1}" onclick={() => remove(i)} />
    </div>
    <textarea
      class="whole control"
      aria-label="Text {i + 1}"
      maxlength={REPORT_LIMITS.text}
      bind:value={() => text, (value) => edit(i, { text: value })}></textarea>
  {:else}
    <p class="whole muted">Each text, such as your conclusions, becomes a numbered section.</p>
  {/each}
</Part>

<style>
  .place {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: var(--space-1);
    align-items: end;
  }
  textarea {
    height: 6rem;
    padding: var(--space-2);
    resize: vertical;
  }
  p {
    font-size: var(--text-s);
  }
</style>
