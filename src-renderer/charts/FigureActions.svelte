<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import { figurePicture, type Picture } from '../../src-solver/figures/image';
  import { toPng } from './png';
  import type { Figure } from '../../src-solver/figures/plot';
  import { BYTE_ORDER_MARK, delimitedText, figureColumns } from '../../src-solver/figures/table';

  const { figure, outputsOnly }: { figure: Figure; outputsOnly: boolean } = $props();
  const { api, project } = useWorkspace();

  const FORMATS = [
    { extension: 'csv', label: 'Table as CSV', content: () => BYTE_ORDER_MARK + table(',') },
    { extension: 'png', label: 'Image as PNG', content: () => toPng(picture()) },
    { extension: 'svg', label: 'Image as SVG', content: () => picture().svg },
  ];

  function table(separator: '\t' | ','): string {
    return delimitedText(figureColumns(figure, outputsOnly), figure.quantities, separator);
  }

  function picture(): Picture {
    const { jobNumber, title } = project.details;
    return figurePicture(figure, [jobNumber, title || project.name].filter(Boolean).join(' · '));
  }

  function copy(): Promise<void> {
    return toasts.attempt(async () => {
      await navigator.clipboard.writeText(table('\t'));
      toasts.show('The table is copied. Paste it into a spreadsheet.', 'success');
    });
  }

  function save({ extension, content }: (typeof FORMATS)[number]): Promise<void> {
    return toasts.attempt(async () => {
      const path = await api.saveFile(`${figure.title}.${extension}`, await content());
      if (path) toasts.show(`Saved to ${path}`, 'success');
    });
  }
</script>

<Button variant="ghost" icon={Copy} label="Copy the table" onclick={copy} />
<Menu
  label="Save the table or an image"
  icon={Download}
  groups={[FORMATS.map((format) => ({ label: format.label, onselect: () => save(format) }))]}
/>
