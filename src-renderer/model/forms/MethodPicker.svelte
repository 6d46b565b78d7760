<script lang="ts">
  import { FORMULATIONS, methodFor, whyUnavailable } from '../../../src-solver/model/checks/method';
  import { METHODS, type FormulationName } from '../../../src-solver/model/methods';
  import FieldMessage from '../../ui/FieldMessage.svelte';
  import ChoiceField from './ChoiceField.svelte';
  import { anchor, useForm } from './form.svelte';
  import Group from './Group.svelte';

  const DEFAULT = 'taylor-hood';
  const MOST_REASONS = 2;
  const PATH = ['method', 'formulation'];
  const REFINEMENTS = [
    { value: 0, label: 'The same' },
    { value: 1, label: 'Twice as fine' },
    { value: 2, label: 'Four times as fine' },
  ];

  const form = useForm();
  const id = $props.id();
  const chosen = $derived(FORMULATIONS.find((name) => name === (form.value(PATH) ?? DEFAULT)));
  const options = $derived.by(() => {
    const { model, section, block, errors } = form.project.checked;
    const terrain = errors.length === 0 ? (section ?? block) : null;
    return FORMULATIONS.map((name) => ({
      name,
      ...METHODS[name],
      obstacle: model && whyUnavailable(methodFor(name, model), model, terrain, MOST_REASONS),
    }));
  });
  /** A choice that the formulation lacks is shown only while the file holds one, so that it can be cleared. */
  const choices = $derived(
    [
      { key: 'order', label: 'Order', offered: chosen ? METHODS[chosen].orders : [] },
      { key: 'variant', label: 'Variant', offered: chosen ? METHODS[chosen].variants : [] },
      {
        key: 'flowRefinement',
        label: 'Mesh for the flow',
        offered: chosen === 'mixed-flow' ? REFINEMENTS : [],
      },
    ]
      .filter(({ key, offered }) => offered.length > 0 || form.value(['method', key]) !== undefined)
      .map((choice) => ({
        ...choice,
        offered: choice.offered.length ? choice.offered : [{ value: '', label: 'None' }],
      })),
  );
  const wanted = $derived(chosen !== DEFAULT || choices.length > 0);

  /** One formulation's order and variant mean nothing to another. */
  function choose(name: FormulationName): void {
    const solver = form.value(['method', 'solver']);
    const method = {
      ...(name !== DEFAULT && { formulation: name }),
      ...(solver !== undefined && { solver }),
    };
    form.set(['method'], Object.keys(method).length > 0 ? method : undefined);
  }
</script>

<Group title="Formulation: {chosen ? METHODS[chosen].label : 'not known'}" folded {wanted}>
  <p class="muted">
    All but the last solve the same equations of consolidation, each in its own way and on a mesh that suits
    it.
  </p>
  <div class="wide" role="radiogroup" aria-label="Formulation" {...anchor(PATH)}>
    {#each options as { name, label, helps, source, obstacle } (name)}
      <div class="option" class:chosen={name === chosen}>
        <input
          type="radio"
          id="{id}-{name}"
          name={id}
          aria-describedby="{id}-{name}-helps"
          checked={name === chosen}
          disabled={obstacle !== null && name !== chosen}
          onchange={() => choose(name)}
        />
        <label for="{id}-{name}">{label}</label>
        <div id="{id}-{name}-helps" class="about">
          <p class="muted">{helps}</p>
          {#if name === chosen}
            <p class="muted">Source: {source}.</p>
            <FieldMessage {...form.at(PATH)} />
          {:else if obstacle}
            <p class="obstacle">Unavailable: it {obstacle}.</p>
          {/if}
        </div>
        {#if name === chosen && choices.length > 0}
          <div class="choices">
            {#each choices as { key, label, offered } (key)}
              <ChoiceField
                path={['method', key]}
                {label}
                choices={offered.map((choice) => ({ value: String(choice.value), label: choice.label }))}
                fallback={String(offered[0].value)}
                onchange={(text) =>
                  form.set(
                    ['method', key],
                    offered.slice(1).find(({ value }) => String(value) === text)?.value,
                  )}
              />
            {/each}
          </div>
        {/if}
      </div>
    {/each}
    {#if !chosen}<FieldMessage {...form.at(PATH)} />{/if}
  </div>
</Group>

<style>
  .option {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 0 var(--space-2);
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
  }
  .chosen {
    padding-block: var(--space-2);
    background: var(--accent-soft);
  }
  input {
    margin: 0;
  }
  label {
    font-weight: 600;
    cursor: pointer;
  }
  input:disabled + label {
    color: var(--text-muted);
    cursor: default;
  }
  .about {
    grid-column: 2;
    font-size: var(--text-s);
  }
  .obstacle {
    color: var(--warning);
  }
  .choices {
    display: grid;
    grid-column: 2;
    gap: var(--space-2);
    margin-top: var(--space-2);
  }
</style>
