<script lang="ts">
  import { withDrains } from '../../src-solver/drains/design/additions';
  import { simplified } from '../../src-solver/drains/design/simplify/simplify';
  import { freeName } from '../../src-solver/model/boreholes';
  import { formatPath } from '../../src-solver/model/problems';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import type { Hindrance } from './design.svelte';

  const { hindrance }: { hindrance: Hindrance } = $props();
  const workspace = useWorkspace();
  const { project } = workspace;
  const MOST_SHOWN = 8;
  const WORDS: Record<Hindrance['kind'], [title: string, text: string]> = {
    errors: ['The model is not ready', 'A design starts from a model that can be run.'],
    'no drains': [
      'There are no drains to design',
      'Start with 100 × 4 mm wick drains under the loads, down to the base, with a 250 mm smear zone at kh/ks = 2. The Drains page of the model changes their type and extent.',
    ],
    outside: [
      'This model is outside the design method',
      'The design answers at once because it takes level layers of linear soil, with fill as a load.',
    ],
    faults: [
      'The design cannot be read',
      'Starting again clears the target and the rates. It can be undone.',
    ],
  };
  const [title, text] = $derived(WORDS[hindrance.kind]);
  const { model, section, block } = $derived(project.checked);
  const terrain = $derived(section ?? block);
  const offer = $derived(
    hindrance.kind === 'outside' && model && terrain ? simplified(model, terrain) : null,
  );
  /** Each reason once, with the first field that has it. */
  const problems = $derived(
    hindrance.problems.filter(
      ({ message }, i, all) =>
        hindrance.kind !== 'no drains' && all.findIndex((other) => other.message === message) === i,
    ),
  );

  async function simplify(): Promise<void> {
    if (!offer) return;
    const name = freeName(
      `${project.scenario.name.slice(0, 60)}, simplified`,
      project.scenarios.map((each) => each.name),
    );
    const { model } = offer;
    const scenario = await toasts.attempt(() => project.addScenario(name, model));
    if (scenario) workspace.chooseScenario(scenario.id);
  }

  function addDrains(): void {
    if (model && terrain) project.setModel(withDrains(project.model, model, terrain));
  }
</script>

<div class="page">
  <section aria-label={title}>
    <h2>{title}</h2>
    <p class="muted">{text}</p>
    {#if problems.length > 0}
      <ul>
        {#each problems.slice(0, MOST_SHOWN) as { path, message }, i (i)}
          <li>
            {message.charAt(0).toUpperCase() + message.slice(1)} <span class="muted">{formatPath(path)}</span>
          </li>
        {/each}
        {#if problems.length > MOST_SHOWN}<li>And {problems.length - MOST_SHOWN} more</li>{/if}
      </ul>
    {/if}
    {#if offer}
      <h3>A simplified copy can be designed</h3>
      <ul aria-label="What is simplified">
        {#each offer.changes as change (change)}<li>{change}</li>{/each}
      </ul>
      <p class="muted">
        This scenario stays as it is. Bring the chosen drains and surcharge back to it, and run it, as the
        last check.
      </p>
    {:else if hindrance.kind === 'outside'}
      <p class="muted">
        No simplified copy can be made of it: that needs a load or drains on the ground surface.
      </p>
    {/if}
    <div class="actions">
      {#if offer}<Button variant="primary" onclick={simplify}>Make a simplified scenario</Button>{/if}
      {#if hindrance.kind === 'no drains'}<Button variant="primary" onclick={addDrains}>
          Add wick drains
        </Button>{/if}
      {#if project.model.design && problems.some(({ path }) => path[0] === 'design')}
        <Button onclick={() => project.set(['design'], undefined)}>Start the design again</Button>
      {/if}
      <Button onclick={() => (workspace.tab = 'model')}>Show the model</Button>
    </div>
  </section>
</div>

<style>
  .page {
    display: flex;
    height: 100%;
    overflow: auto;
  }
  section {
    display: grid;
    gap: var(--space-3);
    width: min(50rem, 100%);
    margin: auto;
    padding: var(--space-5);
    border: 1px solid var(--border);
    border-radius: var(--radius-l);
    background: var(--surface);
  }
  h2 {
    font-size: var(--text-l);
  }
  ul {
    display: grid;
    gap: var(--space-1);
    padding-left: var(--space-4);
    list-style: disc;
  }
  li span {
    margin-left: var(--space-1);
    font: var(--text-s) var(--font-mono);
  }
  .actions {
    display: flex;
    gap: var(--space-2);
  }
</style>
