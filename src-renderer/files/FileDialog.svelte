<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import House from '@lucide/svelte/icons/house';
  import { onMount, untrack } from 'svelte';
  import type { FolderListing } from '../../src-main/api';
  import { useApp } from '../shell/context';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { questions } from '../ui/questions.svelte';
  import TextField from '../ui/TextField.svelte';
  import type { FileChoice } from './chooser.svelte';
  import FolderEntries from './FolderEntries.svelte';
  import { join, matches, splitTyped, withExtension } from './paths';

  const { choice }: { choice: FileChoice } = $props();
  const { mode, request, settle } = untrack(() => choice);
  const { api } = useApp();
  const form = $props.id();

  let listing = $state.raw<FolderListing | null>(null);
  let typed = $state(request.fileName ?? '');
  let error = $state('');
  let arriving: Promise<void>;
  const entries = $derived(
    listing?.entries.filter(({ name, folder }) => folder || matches(name, request.filters)) ?? [],
  );

  async function list(path?: string): Promise<FolderListing | null> {
    error = '';
    try {
      return await api.listFolder(path);
    } catch (failure) {
      error = (failure as Error).message;
      return null;
    }
  }

  async function browse(path?: string): Promise<void> {
    listing = (await list(path)) ?? listing ?? (await list());
  }

  async function mayReplace(name: string): Promise<boolean> {
    const answer = await questions.ask({
      title: 'Replace the file?',
      text: `${name} already exists. What it holds will be lost.`,
      answers: [{ value: 'replace', label: 'Replace', variant: 'danger' }],
    });
    return answer !== null;
  }

  async function accept(): Promise<void> {
    await arriving;
    if (!listing || !typed.trim()) return;
    const parts = splitTyped(typed.trim(), listing);
    const folder = await list(parts.folder);
    if (!folder) return;
    const inner = folder.entries.find((entry) => entry.folder && entry.name === parts.name);
    if (inner || !parts.name) {
      typed = request.fileName ?? '';
      return browse((inner ?? folder).path);
    }
    const name = mode === 'save' ? withExtension(parts.name, request.filters) : parts.name;
    // Some file systems ignore case, and hidden files are not listed: when in doubt, ask.
    const exists =
      name.startsWith('.') || folder.entries.some((entry) => entry.name.toLowerCase() === name.toLowerCase());
    if (mode === 'open' && !exists) error = `There is no file called ${name} in ${folder.path}.`;
    else if (mode === 'open' || !exists || (await mayReplace(name))) settle(join(folder, name));
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void accept();
  }

  onMount(() => {
    arriving = browse(request.folder);
  });
</script>

<Dialog title={request.title} wide onclose={() => settle(null)}>
  <div class="place">
    <Button
      icon={ArrowUp}
      label="Up one folder"
      disabled={!listing?.parent}
      onclick={() => browse(listing?.parent ?? undefined)}
    />
    <Button icon={House} label="Home folder" onclick={() => browse()} />
    <span class="truncate" title={listing?.path}>{listing?.path}</span>
  </div>
  <FolderEntries
    {entries}
    chosen={typed}
    onfolder={browse}
    onfile={(name) => (typed = name)}
    onaccept={accept}
  />
  <form id={form} onsubmit={submit}>
    <TextField label="File name" bind:value={typed} {error} data-autofocus />
  </form>
  {#snippet actions()}
    <Button onclick={() => settle(null)}>Cancel</Button>
    <Button variant="primary" type="submit" {form} disabled={!typed.trim()}>
      {mode === 'save' ? 'Save' : 'Open'}
    </Button>
  {/snippet}
</Dialog>

<style>
  .place {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
</style>
