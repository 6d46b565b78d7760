import type { MenuCommand } from '../host/connect';
import type { AppState } from './app.svelte';

interface Command {
  /** Pressed with Ctrl, or with Command on a Mac. */
  key?: string;
  shift?: boolean;
  perform(app: AppState): Promise<void> | undefined;
}

export type CommandName = MenuCommand;

/** What buttons, shortcuts and menus can ask for. Those that need a project do nothing without one. */
const COMMANDS: Record<CommandName, Command> = {
  new: { perform: (app) => app.leave(() => app.api.newProject()) },
  open: { key: 'O', perform: (app) => app.open() },
  save: { key: 'S', perform: (app) => app.workspace?.project.save() },
  'save-as': { key: 'S', shift: true, perform: (app) => app.workspace?.project.saveAs() },
  duplicate: { perform: (app) => (app.workspace ? app.leave(() => app.api.duplicateProject()) : undefined) },
  close: { perform: (app) => app.close() },
  run: { key: 'Enter', perform: (app) => app.workspace?.run() },
};

export function perform(name: CommandName, app: AppState): void {
  if (!document.querySelector('dialog[open]')) void COMMANDS[name].perform(app);
}

export function shortcutOf(name: CommandName): string | undefined {
  const { key, shift } = COMMANDS[name];
  const modifier = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl+';
  return key && `${modifier}${shift ? 'Shift+' : ''}${key}`;
}

export function handleShortcut(event: KeyboardEvent, app: AppState): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const name = (Object.keys(COMMANDS) as CommandName[]).find((candidate) => {
    const { key, shift = false } = COMMANDS[candidate];
    return key?.toLowerCase() === event.key.toLowerCase() && shift === event.shiftKey;
  });
  if (!name) return;
  event.preventDefault();
  if (!event.repeat) perform(name, app);
}
