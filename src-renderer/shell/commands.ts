import type { ExportFormat, MenuCommand } from '../../src-main/api';
import {
  importCommand,
  IMPORTER_NAMES,
  IMPORTERS,
  type ImportCommand,
} from '../../src-solver/tables/importers';
import { canExportRun, exportModel, exportRun } from '../project/exports';
import type { WorkspaceTab } from '../project/workspace.svelte';
import type { MenuItem } from '../ui/menu';
import { preferences } from '../ui/preferences.svelte';
import type { AppState } from './app.svelte';
import { focusedTextField, isDialogOpen } from './focus';

interface Command {
  label: string;
  /** "Mod" is Ctrl, or Command on a Mac. Menus show the first. */
  keys?: string[];
  enabled?(app: AppState): boolean;
  perform(app: AppState): unknown;
}

export type CommandName = MenuCommand;

const inProject = (app: AppState): boolean => app.workspace !== null;

function exportAs(label: string, format: ExportFormat): Command {
  return {
    label,
    enabled: (app) => canExportRun(app.workspace),
    perform: ({ workspace }) => workspace && exportRun(workspace, format),
  };
}

function showTab(label: string, tab: WorkspaceTab, key: string): Command {
  return {
    label,
    keys: [key],
    enabled: inProject,
    perform: ({ workspace }) => workspace && (workspace.tab = tab),
  };
}

const IMPORT_COMMANDS = Object.fromEntries(
  IMPORTER_NAMES.map((name): [ImportCommand, Command] => [
    importCommand(name),
    {
      label: IMPORTERS[name].label,
      enabled: (app) => IMPORTERS[name].startsProject || inProject(app),
      perform: (app) => (app.importer = name),
    },
  ]),
) as Record<ImportCommand, Command>;

/** What buttons, shortcuts and menus can ask for. */
export const COMMANDS: Record<CommandName, Command> = {
  new: { label: 'New project', keys: ['Mod+N'], perform: (app) => app.leave(() => app.api.newProject()) },
  open: { label: 'Open…', keys: ['Mod+O'], perform: (app) => app.open() },
  save: { label: 'Save', keys: ['Mod+S'], enabled: inProject, perform: (app) => app.workspace?.save(false) },
  'save-as': {
    label: 'Save as…',
    keys: ['Mod+Shift+S'],
    enabled: inProject,
    perform: (app) => app.workspace?.save(true),
  },
  duplicate: {
    label: 'Duplicate',
    enabled: inProject,
    perform: (app) => app.leave(() => app.api.duplicateProject()),
  },
  ...IMPORT_COMMANDS,
  'export-xlsx': exportAs('Export results as XLSX…', 'xlsx'),
  'export-csv': exportAs('Export probes as CSV…', 'csv'),
  'export-pvd': exportAs('Export fields for ParaView…', 'pvd'),
  'export-json': {
    label: 'Export model as JSON…',
    enabled: inProject,
    perform: ({ workspace }) => workspace && exportModel(workspace),
  },
  details: {
    label: 'Job details…',
    keys: ['Mod+I'],
    enabled: inProject,
    perform: (app) => (app.dialog = 'details'),
  },
  close: { label: 'Close project', enabled: inProject, perform: (app) => app.close() },
  undo: {
    label: 'Undo',
    keys: ['Mod+Z'],
    enabled: (app) => app.workspace?.project.history.canUndo ?? false,
    perform: (app) => app.workspace?.project.undo(),
  },
  redo: {
    label: 'Redo',
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    enabled: (app) => app.workspace?.project.history.canRedo ?? false,
    perform: (app) => app.workspace?.project.redo(),
  },
  run: {
    label: 'Run',
    keys: ['Mod+Enter', 'F5'],
    enabled: inProject,
    perform: (app) => app.workspace?.run(),
  },
  'run-all': {
    label: 'Run all scenarios',
    keys: ['Mod+Shift+Enter', 'Shift+F5'],
    enabled: inProject,
    perform: (app) => app.workspace?.runAll(),
  },
  'cross-check': {
    label: 'Cross-check',
    keys: ['Mod+K'],
    enabled: (app) => app.workspace?.crossCheck.isPossible ?? false,
    perform({ workspace }) {
      if (workspace) workspace.tab = 'results';
      return workspace?.crossCheck.perform();
    },
  },
  cancel: {
    label: 'Cancel all runs',
    keys: ['Mod+.'],
    enabled: (app) => Boolean(app.workspace?.runs.active.length),
    perform: (app) => app.workspace?.runs.cancelAll(),
  },
  'show-model': showTab('Show the model', 'model', 'Mod+1'),
  'show-results': showTab('Show the results', 'results', 'Mod+2'),
  'show-design': showTab('Show the design', 'design', 'Mod+3'),
  'show-study': showTab('Show the parameter study', 'study', 'Mod+4'),
  'show-monitoring': showTab('Show the monitoring', 'monitoring', 'Mod+5'),
  'show-report': showTab('Show the report', 'report', 'Mod+6'),
  'switch-theme': {
    label: 'Switch theme',
    perform: () => preferences.set({ theme: preferences.theme === 'dark' ? 'light' : 'dark' }),
  },
  'switch-units': {
    label: 'Switch units',
    perform: () => preferences.set({ units: preferences.units === 'us' ? 'metric' : 'us' }),
  },
  shortcuts: { label: 'Keyboard shortcuts', keys: ['F1'], perform: (app) => (app.dialog = 'shortcuts') },
  verification: { label: 'Verification', perform: (app) => (app.dialog = 'verification') },
  about: { label: 'About Oedo', perform: (app) => (app.dialog = 'about') },
};

export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

export function isEnabled(name: CommandName, app: AppState): boolean {
  return COMMANDS[name].enabled?.(app) ?? true;
}

/** A field that is no part of the model, such as a search or a name in a dialog, undoes its own text. */
function belongsToField(name: CommandName, app: AppState): boolean {
  const field = focusedTextField();
  if (!field || (name !== 'undo' && name !== 'redo')) return false;
  const editsModel = app.workspace?.tab === 'model' || field.closest('[data-edits-model]') !== null;
  return !editsModel || field.closest('dialog, [data-own-undo]') !== null;
}

export function perform(name: CommandName, app: AppState): void {
  // There is no other way for a native menu to undo a field's text.
  if (belongsToField(name, app)) document.execCommand(name);
  else if (!isDialogOpen() && isEnabled(name, app)) void COMMANDS[name].perform(app);
}

/** As they are written on this computer's keyboard. */
export function shortcutsOf(name: CommandName): string[] {
  const modifier = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl+';
  return (COMMANDS[name].keys ?? []).map((keys) => keys.replace('Mod+', modifier));
}

export function menuItem(name: CommandName, app: AppState): MenuItem {
  return {
    label: COMMANDS[name].label,
    shortcut: shortcutsOf(name).at(0),
    disabled: !isEnabled(name, app),
    onselect: () => perform(name, app),
  };
}

export function handleShortcut(event: KeyboardEvent, app: AppState): void {
  if (event.altKey) return;
  const pressed = `${event.ctrlKey || event.metaKey ? 'mod+' : ''}${event.shiftKey ? 'shift+' : ''}${event.key}`;
  const name = COMMAND_NAMES.find((candidate) =>
    COMMANDS[candidate].keys?.some((keys) => keys.toLowerCase() === pressed.toLowerCase()),
  );
  if (!name || belongsToField(name, app)) return;
  event.preventDefault();
  if (!event.repeat || name === 'undo' || name === 'redo') perform(name, app);
}
