<script lang="ts">
  import { Tabs } from 'bits-ui';
  import { useWorkspace } from '../shell/context';
  import type { ModelPart } from './editor.svelte';
  import { ModelForm, provideForm } from './forms/form.svelte';
  import { PARTS } from './forms/parts';
  import PartTabs from './forms/PartTabs.svelte';
  import ProblemLinks from './forms/ProblemLinks.svelte';
  import PlanEditor from './plan/PlanEditor.svelte';
  import SectionEditor from './section/SectionEditor.svelte';

  const { project, editor } = useWorkspace();
  provideForm(new ModelForm(project, editor));
  const open = $derived(PARTS.find(({ part }) => part === editor.part) ?? PARTS[0]);
</script>

<div class="model">
  {#if project.model.analysis === '3d'}<PlanEditor />{:else}<SectionEditor />{/if}
  <Tabs.Root
    class="parts"
    orientation="vertical"
    bind:value={() => editor.part, (part) => (editor.part = part as ModelPart)}
  >
    <PartTabs />
    <h2>{open.title ?? open.label}</h2>
    {#each PARTS as { part, page: Page } (part)}
      <Tabs.Content class="part-page" value={part} tabindex={-1}>
        {#if part === editor.part}
          {#key project.scenarioId}<Page />{/key}
        {/if}
      </Tabs.Content>
    {/each}
    <ProblemLinks />
  </Tabs.Root>
</div>

<style>
  .model {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(37rem, 36%, 46rem);
    gap: var(--space-3);
    height: 100%;
  }
  .model :global(.parts) {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / auto minmax(0, 1fr);
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-l);
    background: var(--surface);
  }
  .model :global(.part-page) {
    position: relative;
    padding: var(--space-3);
    overflow-y: auto;
    outline: 0;
  }
  h2 {
    display: flex;
    align-items: center;
    min-height: 2.4375rem;
    padding: var(--space-1) var(--space-3);
    border-bottom: 1px solid var(--border);
  }
</style>
