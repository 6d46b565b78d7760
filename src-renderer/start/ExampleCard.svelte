<script lang="ts">
  import type { Example } from '../../src-main/api';
  import { checkModel } from '../../src-solver/model/read';
  import { ANALYSIS_NAMES } from '../model/drawing';
  import SectionThumbnail from '../model/SectionThumbnail.svelte';
  import { useApp } from '../shell/context';

  const { example }: { example: Example } = $props();
  const app = useApp();
</script>

<button class="plain-button" onclick={() => app.openExample(example.id)}>
  <SectionThumbnail checked={checkModel(example.model)} />
  <span class="title">{example.title}</span>
  <span class="kind muted">{ANALYSIS_NAMES[example.model.analysis]}</span>
</button>

<style>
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
    flex: 1;
    width: 100%;
    padding: var(--space-3) var(--space-3) var(--space-1);
    border-top: 1px solid var(--border);
    font-weight: 600;
  }
  .kind {
    padding: 0 var(--space-3) var(--space-3);
    font-size: var(--text-s);
  }
</style>
