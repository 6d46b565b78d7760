<script lang="ts">
  import FieldMessage from './FieldMessage.svelte';
  import { preferences } from './preferences.svelte';
  import type { QuantityKind, UnitSystem } from '../../src-solver/figures/quantities';
  import { fromTyped, toTyped, typedUnit, type Written } from './quantity-text';

  interface Props {
    label: string;
    hideLabel?: boolean;
    kind: QuantityKind;
    /** As in the model file. */
    value: Written;
    /** Called on every keystroke. Text that cannot be read is passed as it is, and an empty field as undefined. */
    onchange: (value: Written) => void;
    error?: string;
    warning?: string;
    /** The id of an element that shows the error or warning, where there is no room for it under the field. */
    messageId?: string;
    placeholder?: string;
  }

  /** What is being typed, and the values that it stands for: the one reported, and the one that came back. */
  interface Draft {
    text: string;
    values: Written[];
    units: UnitSystem;
  }

  const {
    label,
    hideLabel = false,
    kind,
    value,
    onchange,
    error,
    warning,
    messageId,
    placeholder,
  }: Props = $props();
  const id = $props.id();
  let draft = $state.raw<Draft | null>(null);

  const text = $derived(
    draft?.units === preferences.units && draft.values.includes(value)
      ? draft.text
      : toTyped(value, kind, preferences.quantities),
  );
  const unit = $derived(typedUnit(text) ? '' : preferences.quantities.symbol(kind));
  const describedBy = $derived(`${id}-unit ${error || warning ? (messageId ?? `${id}-message`) : ''}`.trim());

  function report(typed: string): void {
    const written = fromTyped(typed, kind, preferences.quantities);
    onchange(written);
    draft = { text: typed, values: [written, value], units: preferences.units };
  }
</script>

<div class="field">
  <label for={id} class="muted" class:visually-hidden={hideLabel}>{label}</label>
  <div class="box">
    <input
      {id}
      class="control numeric"
      class:doubtful={warning && !error}
      style:padding-right="calc({unit.length * 0.85}ch + var(--space-3))"
      autocomplete="off"
      spellcheck="false"
      aria-invalid={Boolean(error)}
      aria-describedby={describedBy}
      {placeholder}
      value={text}
      oninput={(event) => report(event.currentTarget.value)}
      onblur={() => queueMicrotask(() => (draft = null))}
    />
    <span id="{id}-unit" class="muted">{unit}</span>
  </div>
  {#if !messageId}<FieldMessage id="{id}-message" {error} {warning} />{/if}
</div>

<style>
  .field {
    position: relative;
    display: grid;
    align-content: start;
    gap: var(--space-1);
    min-width: 0;
  }
  .box {
    position: relative;
    display: flex;
    align-items: center;
    min-width: 0;
  }
  input {
    width: 100%;
  }
  .doubtful {
    border-color: var(--warning);
  }
  span {
    position: absolute;
    right: var(--space-2);
    font-size: var(--text-s);
    pointer-events: none;
  }
</style>
