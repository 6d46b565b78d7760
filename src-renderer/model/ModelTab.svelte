<script lang="ts">
  import ProfilePage from '../profile/ProfilePage.svelte';
  import SectionEditor from './section/SectionEditor.svelte';
</script>

<div class="model">
  <SectionEditor />
  <div class="page"><ProfilePage /></div>
</div>

<style>
  .model {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(36rem, 38%, 46rem);
    gap: var(--space-3);
    height: 100%;
  }
  .page {
    padding: var(--space-3);
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius-l);
    background: var(--surface);
  }
</style>
