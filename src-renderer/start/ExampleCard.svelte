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
  <span class="picture"><SectionThumbnail checked={checkModel(example.model)} /></span>
  <span class="words">
    <span class="title">{example.title}</span>
    <span class="muted">{ANALYSIS_NAMES[example.model.analysis]}</span>
  </span>
</button>

<style>
  button {
    display: flex;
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
  .picture {
    display: flex;
    flex: 0 0 38%;
    align-items: center;
    background: var(--surface-sunken);
  }
  .words {
    display: grid;
    align-content: center;
    padding: var(--space-2) var(--space-3);
    font-size: var(--text-s);
  }
  .title {
    font-weight: 600;
  }
</style>
