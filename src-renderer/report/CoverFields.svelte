<script lang="ts">
  import ImagePlus from '@lucide/svelte/icons/image-plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { JobDetails } from '../../src-main/api';
  import { REPORT_LIMITS, type ReportOptions } from '../../src-solver/figures/report-options';
  import { useWorkspace } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import TextField from '../ui/TextField.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import { logoFrom } from './logo';
  import Part from './Part.svelte';

  const { options }: { options: ReportOptions } = $props();
  const PICTURES = [{ name: 'Pictures', extensions: ['png', 'jpg', 'jpeg', 'gif', 'webp', 'bmp'] }];
  const { api, project, report } = useWorkspace();
  /** As typed, which may be ahead of what the host has answered. */
  let typed = $state<Partial<JobDetails>>({});

  async function edit(key: keyof JobDetails, value: string): Promise<void> {
    typed[key] = value;
    await toasts.attempt(() => project.updateDetails({ [key]: value }));
    if (typed[key] === value && project.details[key] === value) typed = { ...typed, [key]: undefined };
  }

  async function chooseLogo(): Promise<void> {
    const file = await api.chooseFile('Choose a logo', PICTURES);
    if (file) report.change({ logo: await logoFrom(file) });
  }
</script>

{#snippet detail(label: string, key: keyof JobDetails)}
  <TextField {label} bind:value={() => typed[key] ?? project.details[key], (value) => edit(key, value)} />
{/snippet}

<Part title="Cover">
  <div class="whole">{@render detail('Title', 'title')}</div>
  {@render detail('Job number', 'jobNumber')}
  {@render detail('Client', 'client')}
  {@render detail('Prepared by', 'author')}
  {@render detail('Checked by', 'checker')}
  <TextField
    label="Revision"
    maxlength={REPORT_LIMITS.revision}
    bind:value={() => options.revision, (revision) => report.change({ revision })}
  />
  {#if options.logo}
    <div class="logo">
      <img src={options.logo} alt="Logo" />
      <Button
        variant="ghost"
        icon={Trash}
        label="Remove the logo"
        onclick={() => report.change({ logo: null })}
      />
    </div>
  {:else}
    <Button icon={ImagePlus} onclick={() => toasts.attempt(chooseLogo)}>Add a logo…</Button>
  {/if}
</Part>

<style>
  .logo {
    display: flex;
    gap: var(--space-1);
  }
  img {
    flex: 1;
    min-width: 0;
    height: var(--control-height);
    border-radius: var(--radius);
    /* As on paper. */
    background: white;
    object-fit: contain;
  }
</style>
