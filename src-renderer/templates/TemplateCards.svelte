<script lang="ts">
  import { initialGround } from './ground';
  import Sketch from './Sketch.svelte';
  import { initialAnswers, questionsOf, readAnswers, type Template } from './template';
  import TemplateDialog from './TemplateDialog.svelte';
  import { TEMPLATES } from './templates';

  let chosen = $state.raw<Template | null>(null);
</script>

<ul aria-label="Templates">
  {#each TEMPLATES as template (template.title)}
    {@const { given } = readAnswers(questionsOf(template), initialAnswers(questionsOf(template)))}
    <li>
      <button
        class="plain-button"
        aria-label="New {template.title.toLowerCase()}"
        onclick={() => (chosen = template)}
      >
        {#if given}<Sketch
            structure={template.structure(given)}
            {given}
            ground={initialGround()}
            plain
          />{/if}
        <span class="title">{template.title}</span>
        <span class="summary muted">{template.summary}</span>
      </button>
    </li>
  {/each}
</ul>

{#if chosen}<TemplateDialog template={chosen} onclose={() => (chosen = null)} />{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: var(--space-3);
  }
  button {
    display: flex;
    flex-direction: column;
    width: 100%;
    height: 100%;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-l);
    background: var(--surface);
  }
  button:hover {
    border-color: var(--accent);
  }
  .title {
    width: 100%;
    padding: var(--space-2) var(--space-3) 0;
    border-top: 1px solid var(--border);
    font-weight: 600;
  }
  .summary {
    padding: 0 var(--space-3) var(--space-2);
    font-size: var(--text-s);
  }
</style>
