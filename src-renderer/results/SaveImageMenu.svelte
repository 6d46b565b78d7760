<script lang="ts">
  import ImageDown from '@lucide/svelte/icons/image-down';
  import Menu from '../ui/Menu.svelte';
  import { IMAGE_FORMATS, type ImageFormat } from '../viewer/picture';

  const { label, onsave }: { label: string; onsave: (format: ImageFormat) => void } = $props();
  const items = IMAGE_FORMATS.map((format) => ({
    label: `Image as ${format.toUpperCase()}`,
    onselect: () => onsave(format),
  }));
</script>

<Menu {label} icon={ImageDown} groups={[items]} />
