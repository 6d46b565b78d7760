<script lang="ts">
  import type { Quantities } from '../../src-solver/figures/quantities';
  import { readList } from './typed';

  interface Props {
    label: string;
    kind: 'length' | 'time';
    quantities: Quantities;
    /** In base units. */
    values: number[];
    /** How many there must be. */
    count?: number;
    /** Leaving it empty is an answer too. */
    optional?: boolean;
    placeholder?: string;
    /** Returns what is wrong with them, if anything. */
    onenter(values: number[]): string | void;
  }

  const { label, kind, quantities, values, count, optional = false, placeholder, onenter }: Props = $props();
  const id = $props.id();
  const current = $derived(
    values
      .map((value) => (kind === 'time' ? quantities.instant(value, 8) : quantities.number(value, kind, 10)))
      .join(', '),
  );
  /** What has been typed and not yet accepted. */
  let draft = $state<string | null>(null);
  let problem = $state('');

  function enter(): void {
    if (draft === null) return;
    const read = readList(draft, kind, quantities);
    if ('problem' in read) problem = read.problem;
    else if (read.values.length === 0) problem = (optional && onenter([])) || '';
    else if (count && read.values.length !== count)
      problem = count === 1 ? 'give one number' : `give ${[...'xyz'].slice(0, count).join(', ')}`;
    else problem = onenter(read.values) ?? '';
    if (!problem) draft = null;
  }
</script>

<div>
  <label for={id} class="muted">{quantities.heading(label, kind)}</label>
  <input
    {id}
    class="control numeric"
    style:width="{count ? 3 + 2 * count : 11}rem"
    autocomplete="off"
    spellcheck="false"
    {placeholder}
    aria-invalid={Boolean(problem)}
    aria-describedby={problem ? `${id}-problem` : undefined}
    bind:value={() => draft ?? current, (text) => (draft = text)}
    onblur={enter}
    onkeydown={({ key }) => key === 'Enter' && enter()}
  />
  {#if problem}<span id="{id}-problem" role="alert">{problem}</span>{/if}
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  label {
    white-space: nowrap;
  }
  input {
    flex: none;
  }
  span {
    color: var(--danger);
    font-size: var(--text-s);
  }
</style>
