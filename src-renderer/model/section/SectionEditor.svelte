<script lang="ts">
  import { useWorkspace } from '../../shell/context';
  import SectionView from '../SectionView.svelte';

  const { project } = useWorkspace();
  const { model, section } = $derived(project.checked);
</script>

{#if model && section}<SectionView {model} {section} />{/if}
