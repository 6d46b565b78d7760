import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../transport/link';

const SEPARATOR: Item = { type: 'separator' };

export function installMenu(send: (command: MenuCommand) => void): void {
  const item = (label: string, command: MenuCommand, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => send(command),
  });
  const onMac = process.platform === 'darwin';

  const menus: Item[] = [
    {
      label: '&File',
      submenu: [
        item('&New project', 'new', 'CmdOrCtrl+N'),
        item('&Open…', 'open', 'CmdOrCtrl+O'),
        SEPARATOR,
        item('&Save', 'save', 'CmdOrCtrl+S'),
        item('Save &as…', 'save-as', 'CmdOrCtrl+Shift+S'),
        item('&Duplicate', 'duplicate'),
        item('&Close project', 'close'),
        SEPARATOR,
        { role: onMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    { label: '&Analysis', submenu: [item('&Run', 'run', 'F5')] },
    {
      label: '&View',
      submenu: [
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        SEPARATOR,
        { role: 'togglefullscreen' },
      ],
    },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(onMac ? [{ role: 'appMenu' }, ...menus] : menus));
}
