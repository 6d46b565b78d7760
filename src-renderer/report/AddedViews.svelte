<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { REPORT_LIMITS, type ReportView } from '../../src-solver/figures/report-options';
  import { formatDay } from '../../src-solver/model/wording';
  import { fieldLabel, FIELDS, type FieldName } from '../../src-solver/results/fields';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import TextField from '../ui/TextField.svelte';
  import Part from './Part.svelte';

  const { views }: { views: ReportView[] } = $props();
  const { project, report } = useWorkspace();

  function describe({ field, time }: ReportView): string {
    const dimension = project.model.analysis === '3d' ? 3 : 2;
    return `${Object.hasOwn(FIELDS, field) ? fieldLabel(field as FieldName, dimension) : field}, ${formatDay(time)}`;
  }

  function setCaption(i: number, caption: string): void {
    report.change({ views: views.with(i, { ...views[i], caption: caption || undefined }) });
  }
</script>

<Part title="Added views">
  {#each views as view, i (i)}
    <div class="whole">
      <TextField
        label={describe(view)}
        placeholder="Your own caption"
        maxlength={REPORT_LIMITS.caption}
        bind:value={() => view.caption ?? '', (caption) => setCaption(i, caption)}
      />
      <Button
        variant="ghost"
        icon={ArrowUp}
        label="Move view {i + 1} up"
        disabled={i === 0}
        onclick={() => report.change({ views: views.toSpliced(i - 1, 2, view, views[i - 1]) })}
      />
      <Button
        variant="ghost"
        icon={Trash}
        label="Remove view {i + 1}"
        onclick={() => report.change({ views: views.toSpliced(i, 1) })}
      />
    </div>
  {:else}
    <p class="whole muted">To add contours, press Add to report above them on the Results tab.</p>
  {/each}
</Part>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto;
    gap: var(--space-1);
    align-items: end;
  }
  p {
    font-size: var(--text-s);
  }
</style>
