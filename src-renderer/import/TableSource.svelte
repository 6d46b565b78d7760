<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { CODE_PAGES, DELIMITERS } from '../../src-solver/tables/types';
  import { TABLE_NAME_WHEN_PASTED, type TableInput } from './table-input.svelte';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import Select from '../ui/Select.svelte';

  interface Props {
    input: TableInput;
    /** Of the dialog in which a file is chosen. */
    title: string;
    /** What to paste, with an example. */
    hint: string;
  }

  const { input, title, hint }: Props = $props();
  const ENCODINGS = Object.entries(CODE_PAGES).map(([value, label]) => ({ value, label }));
  const SEPARATORS = DELIMITERS.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) }));
  const FIRST_LINES = 30;
  const table = $derived(input.table);
  const headingChoices = $derived.by(() => {
    const lines = table?.rows.slice(0, FIRST_LINES).map(({ line }) => line) ?? [];
    return [...new Set([0, ...lines, input.contents?.headingLine ?? 0])].map((line) => ({
      value: String(line),
      label: line ? `Line ${line}` : 'None',
    }));
  });

  function paste(event: ClipboardEvent): void {
    const content = event.clipboardData?.getData('text/plain');
    if (!content || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    void input.open({ name: TABLE_NAME_WHEN_PASTED, content });
  }
</script>

<svelte:window onpaste={paste} />

<div class="source">
  <Button icon={FolderOpen} disabled={input.busy} onclick={() => input.choose(title)}>Choose a file…</Button>
  <span class="name truncate" class:muted={!table}>
    {input.busy ? 'Reading…' : (table?.name ?? 'CSV, TSV, text in columns or XLSX')}
  </span>
  {#if table?.sheet && table.sheets.length > 1}
    <Select
      label="Sheet"
      value={table.sheet}
      choices={table.sheets.map((value) => ({ value, label: value }))}
      onchange={(sheet) => input.reread({ sheet })}
    />
  {/if}
  {#if table?.encoding && table.encoding in CODE_PAGES}
    <Select
      label="Alphabet (check the names)"
      value={table.encoding}
      choices={ENCODINGS}
      onchange={(encoding) => input.reread({ encoding })}
    />
  {/if}
  {#if table?.delimiter}
    <Select
      label="Between cells"
      value={table.delimiter}
      choices={SEPARATORS}
      onchange={(delimiter) => input.reread({ delimiter })}
    />
  {/if}
  {#if input.contents}
    <Select
      label="Headings"
      value={String(input.contents.headingLine ?? 0)}
      choices={headingChoices}
      onchange={(line) => input.answer({ headings: Number(line) })}
    />
  {/if}
</div>
{#if !table}
  <textarea
    class="control"
    aria-label="Cells from a spreadsheet"
    placeholder={hint}
    data-autofocus
    onbeforeinput={(event) => event.preventDefault()}></textarea>
{/if}
{#if input.failure}<Notice tone="danger">{input.failure}</Notice>{/if}

<style>
  .source {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: var(--space-2) var(--space-3);
  }
  .name {
    flex: 1 1 6rem;
    font-weight: 500;
    line-height: var(--control-height);
  }
  textarea {
    height: 9rem;
    padding: var(--space-2);
    font: var(--text-s) / 1.5 var(--font-mono);
    resize: none;
    tab-size: 14;
  }
</style>
