<script lang="ts">
  import House from '@lucide/svelte/icons/house';
  import Play from '@lucide/svelte/icons/play';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import type { Snippet } from 'svelte';
  import { importCommand, IMPORTER_NAMES } from '../../src-solver/tables/importers';
  import CommandButton from '../shell/CommandButton.svelte';
  import { menuItem, type CommandName } from '../shell/commands';
  import { useApp, useWorkspace } from '../shell/context';
  import ThemeButton from '../shell/ThemeButton.svelte';
  import UnitsSwitch from '../shell/UnitsSwitch.svelte';
  import Menu from '../ui/Menu.svelte';
  import ProjectTitle from './ProjectTitle.svelte';
  import ScenarioPicker from './ScenarioPicker.svelte';

  const { children }: { children: Snippet } = $props();
  const app = useApp();
  const { runs } = useWorkspace();

  const FILE_MENU: CommandName[][] = [
    ['new', 'open'],
    ['save', 'save-as', 'duplicate'],
    IMPORTER_NAMES.map(importCommand),
    ['export-xlsx', 'export-csv', 'export-pvd', 'export-json'],
    ['details'],
    ['shortcuts', 'verification', 'about'],
    ['close'],
  ];
</script>

<header>
  <div class="side">
    <CommandButton command="close" variant="ghost" icon={House} label="Start screen" />
    <Menu label="File" groups={FILE_MENU.map((names) => names.map((name) => menuItem(name, app)))} />
    <CommandButton command="undo" variant="ghost" icon={Undo} label="Undo" />
    <CommandButton command="redo" variant="ghost" icon={Redo} label="Redo" />
    <ProjectTitle />
  </div>
  {@render children()}
  <div class="side commands">
    <ScenarioPicker />
    <UnitsSwitch />
    <ThemeButton />
    <CommandButton command="run" variant="primary" icon={Play}>Run</CommandButton>
  </div>
  {#if runs.active.length > 0}<div class="progress" style:width="{100 * runs.fractionDone}%"></div>{/if}
</header>

<style>
  header {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto minmax(max-content, 1fr);
    gap: var(--space-4);
    height: 3rem;
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .side {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  .commands {
    justify-content: flex-end;
    gap: var(--space-2);
  }
  .commands > :global(:last-child) {
    min-width: 6rem;
  }
  /* Six tabs leave room for the project's title only without their icons. */
  @media (width < 100rem) {
    header :global(.tab-strip .tab) {
      padding: 0 var(--space-2);
    }
    /* Or the scenario's label would pass for another tab. */
    .commands > :global(:first-child) {
      padding-left: var(--space-3);
      border-left: 1px solid var(--border-strong);
    }
    header {
      gap: var(--space-2);
    }
    header :global(.tab-strip svg) {
      display: none;
    }
  }
  .progress {
    position: absolute;
    bottom: -1px;
    left: 0;
    min-width: 1rem;
    height: 2px;
    background: var(--accent);
  }
</style>
