<script lang="ts">
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import Play from '@lucide/svelte/icons/play';
  import type { StudyInfo } from '../../src-main/api';
  import { useApp } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { formatDuration } from '../../src-solver/figures/format';
  import Notice from '../ui/Notice.svelte';
  import StudyChecks from './StudyChecks.svelte';

  const { study }: { study: StudyInfo } = $props();
  const { studies } = useApp();
  const outcome = $derived(studies.outcomes[study.name]);
  const running = $derived(studies.running);
  const judged = $derived(outcome?.checks.filter(({ isUnjudged }) => !isUnjudged).length ?? 0);
  const failed = $derived(outcome?.checks.filter(({ holds }) => !holds).length ?? 0);

  let now = $state(performance.now());
  $effect(() => {
    if (!running) return;
    const timer = setInterval(() => (now = performance.now()), 500);
    return () => clearInterval(timer);
  });
</script>

<section aria-label="Study">
  <div class="head">
    <div>
      <h3>{study.title}</h3>
      <p class="muted">Reference: {study.source}</p>
      <p class="muted"><code>oedo verify {study.name}</code></p>
    </div>
    {#if running}
      <Button onclick={() => studies.cancel()}>
        {running.name === study.name ? 'Cancel' : `Cancel ${running.name}`}
      </Button>
    {:else}
      {#if study.hasQuickPart}<Button onclick={() => studies.run(study, true)}>
          Run the quick part
        </Button>{/if}
      <Button variant="primary" icon={Play} onclick={() => studies.run(study, false)}>Run the study</Button>
    {/if}
  </div>
  {#if study.long && (!outcome || outcome.quick)}
    <Notice tone="warning">
      The whole study may take minutes.
      {#if study.hasQuickPart}Its quick part makes a few of the checks in seconds.{/if}
    </Notice>
  {/if}
  {#if running?.name === study.name}
    <EmptyState
      icon={FlaskConical}
      title="Running"
      text="{formatDuration((now - running.startedAt) / 1000)} so far. Closing this page cancels it."
    />
  {:else if outcome?.error}
    <Notice tone="danger" title="The study could not be computed">{outcome.error}</Notice>
  {:else if outcome}
    <Notice tone={outcome.holds ? 'success' : 'danger'}>
      {judged - failed} of {judged} checks hold{outcome.quick ? ' in the quick part' : ''}. {#if judged < outcome.checks.length}Shown
        but not judged: {outcome.checks.length - judged} more.{/if} Computed on this computer in {formatDuration(
        outcome.seconds,
      )}.
    </Notice>
    {#key outcome}<StudyChecks checks={outcome.checks} />{/key}
  {:else}
    <EmptyState
      icon={FlaskConical}
      title="Not run yet"
      text="A study solves a problem whose answer is known, here and now, and shows each figure beside its reference."
    />
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
  }
  .head {
    display: flex;
    gap: var(--space-2);
  }
  .head div {
    flex: 1;
  }
  h3 {
    font-size: var(--text-l);
  }
  code {
    font: var(--text-s) var(--font-mono);
  }
</style>
