<script lang="ts">
  import { untrack } from 'svelte';
  import type { FileChooser } from '../files/chooser.svelte';
  import DropZone from '../files/DropZone.svelte';
  import FileDialog from '../files/FileDialog.svelte';
  import WorkspaceScreen from '../project/WorkspaceScreen.svelte';
  import StartScreen from '../start/StartScreen.svelte';
  import { preferences } from '../ui/preferences.svelte';
  import QuestionDialog from '../ui/QuestionDialog.svelte';
  import Toasts from '../ui/Toasts.svelte';
  import VerificationPage from '../verification/VerificationPage.svelte';
  import AboutDialog from './AboutDialog.svelte';
  import type { AppState } from './app.svelte';
  import { handleShortcut } from './commands';
  import { provideApp } from './context';
  import ShortcutsDialog from './ShortcutsDialog.svelte';

  interface Props {
    app: AppState;
    chooser: FileChooser;
    pathOf: (file: File) => string | null;
  }

  const { app, chooser, pathOf }: Props = $props();
  provideApp(untrack(() => app));

  $effect.pre(() => {
    document.documentElement.dataset.theme = preferences.theme;
  });
</script>

<svelte:head><title>{app.workspace ? `${app.workspace.project.name} – Oedo` : 'Oedo'}</title></svelte:head>
<svelte:window onkeydown={(event) => handleShortcut(event, app)} />

{#key app.workspace}
  {#if app.workspace}<WorkspaceScreen workspace={app.workspace} />{:else}<StartScreen />{/if}
{/key}
{#key chooser.pending}
  {#if chooser.pending}<FileDialog choice={chooser.pending} />{/if}
{/key}
{#if app.dialog === 'shortcuts'}<ShortcutsDialog onclose={() => (app.dialog = null)} />{/if}
{#if app.dialog === 'verification'}<VerificationPage onclose={() => (app.dialog = null)} />{/if}
{#if app.dialog === 'about'}<AboutDialog onclose={() => (app.dialog = null)} />{/if}
<DropZone onfile={(file) => app.openDropped(file, pathOf(file))} />
<QuestionDialog />
<Toasts />
