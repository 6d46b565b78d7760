<script lang="ts">
  import Box from '@lucide/svelte/icons/box';
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { importCommand, IMPORTER_NAMES, IMPORTERS } from '../../src-solver/tables/importers';
  import ImportDialog from '../import/ImportDialog.svelte';
  import CommandButton from '../shell/CommandButton.svelte';
  import { menuItem } from '../shell/commands';
  import { useApp } from '../shell/context';
  import logo from '../shell/logo.svg';
  import ThemeButton from '../shell/ThemeButton.svelte';
  import UnitsSwitch from '../shell/UnitsSwitch.svelte';
  import { EMPTY_SOLID } from '../templates/raft';
  import TemplateCards from '../templates/TemplateCards.svelte';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import ExampleCard from './ExampleCard.svelte';
  import RecentList from './RecentList.svelte';

  const app = useApp();
  const { api } = app;
  const imports = IMPORTER_NAMES.filter((name) => IMPORTERS[name].startsProject).map(importCommand);
</script>

<div class="start">
  <header>
    <img src={logo} alt="" />
    <div class="name">
      <h1>Oedo</h1>
      <p class="muted">How much soft ground will settle, how fast, and how far to trust the number</p>
    </div>
    <UnitsSwitch />
    <ThemeButton />
    <CommandButton command="verification" variant="ghost">Verification</CommandButton>
    <CommandButton command="new" icon={FilePlus}>New project</CommandButton>
    <Button icon={Box} onclick={() => app.leave(() => api.newProject(EMPTY_SOLID))}>New 3D project</Button>
    <Menu label="Import" groups={[imports.map((name) => menuItem(name, app))]} />
    <CommandButton command="open" icon={FolderOpen}>Open…</CommandButton>
  </header>
  <main>
    <section aria-labelledby="templates">
      <h2 id="templates">Start from a template</h2>
      <TemplateCards />
    </section>
    <section aria-labelledby="examples">
      <h2 id="examples">Or open an example</h2>
      <ul>
        {#await toasts.attempt(() => api.listExamples()) then examples}
          {#each examples ?? [] as example (example.id)}<li><ExampleCard {example} /></li>{/each}
        {/await}
      </ul>
    </section>
    <section class="recent" aria-labelledby="recent">
      <h2 id="recent">Recent projects</h2>
      <RecentList />
    </section>
  </main>
</div>
<ImportDialog />

<style>
  .start {
    display: grid;
    grid-template-columns: minmax(0, 86rem);
    align-content: start;
    justify-content: center;
    gap: var(--space-6);
    height: 100%;
    padding: clamp(var(--space-5), 18vh - 5rem, 9rem) var(--space-6) var(--space-5);
    overflow-y: auto;
  }
  header {
    display: flex;
    align-items: center;
    gap: var(--space-3);
  }
  img {
    width: 3rem;
  }
  .name {
    flex: 1;
  }
  h1 {
    font-size: 1.5rem;
    line-height: 1.2;
    letter-spacing: -0.02em;
  }
  main {
    display: grid;
    grid-template: auto 1fr / minmax(0, 1fr) 24rem;
    gap: var(--space-5) var(--space-6);
  }
  .recent {
    grid-area: 1 / 2 / 3;
  }
  h2 {
    margin-bottom: var(--space-3);
    font-size: var(--text-l);
  }
  ul {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-3);
  }
</style>
