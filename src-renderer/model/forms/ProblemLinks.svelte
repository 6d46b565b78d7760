<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { useForm } from './form.svelte';
  import { inFormWords, nextStep, repairOf, whereIs } from './problems';

  const form = useForm();
  const problems = $derived([...form.errors, ...form.warnings]);
  const steps = $derived(form.project.checked.errors.filter((problem) => nextStep(problem, form.model)));
</script>

<section aria-label="Problems">
  <ul>
    {#each steps as step, i (i)}
      <li class="muted">
        <ArrowRight aria-hidden="true" />
        <button type="button" class="problem plain-button" onclick={() => form.reveal(step.path)}>
          {nextStep(step, form.model)}
        </button>
      </li>
    {/each}
    {#if form.project.checked.errors.length === 0}
      <li><CircleCheck color="var(--success)" aria-hidden="true" />Ready to run</li>
    {/if}
    {#each problems as problem, i (i)}
      {@const message = inFormWords(problem, form.model)}
      {@const repair = repairOf(problem)}
      <li>
        {#if i < form.errors.length}
          <CircleAlert color="var(--danger)" role="img" aria-label="Error" />
        {:else}
          <TriangleAlert color="var(--warning)" role="img" aria-label="Warning" />
        {/if}
        <button type="button" class="problem plain-button" onclick={() => form.reveal(problem.path)}>
          <strong>{whereIs(problem.path, form.model)}:</strong>
          {message}
        </button>
        {#if repair}
          <button
            type="button"
            class="repair plain-button"
            onclick={() => form.set(problem.path, repair.value)}
          >
            {repair.label}
          </button>
        {/if}
      </li>
    {/each}
  </ul>
</section>

<style>
  section {
    max-height: max(6rem, 14vh);
    padding: var(--space-1) var(--space-3);
    overflow-y: auto;
    border-top: 1px solid var(--border);
    font-size: var(--text-s);
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-height: 1.5rem;
  }
  .problem {
    flex: 1;
    min-width: 0;
    min-height: 1.5rem;
    overflow-wrap: anywhere;
  }
  .problem:hover,
  .repair {
    color: var(--accent);
  }
  .repair {
    flex: none;
    text-decoration: underline;
  }
  strong {
    font-weight: 600;
  }
</style>
