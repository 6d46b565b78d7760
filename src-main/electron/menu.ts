import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { importCommand, IMPORTER_NAMES, IMPORTERS } from '../../src-solver/tables/importers';
import type { MenuCommand } from '../api';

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
        SEPARATOR,
        ...IMPORTER_NAMES.map((name) => item(IMPORTERS[name].label, importCommand(name))),
        SEPARATOR,
        {
          label: '&Export',
          submenu: [
            item('Results as &XLSX…', 'export-xlsx'),
            item('Probes as &CSV…', 'export-csv'),
            item('Fields for &ParaView…', 'export-pvd'),
            item('Model as &JSON…', 'export-json'),
          ],
        },
        SEPARATOR,
        item('&Job details…', 'details', 'CmdOrCtrl+I'),
        item('&Close project', 'close'),
        SEPARATOR,
        { role: onMac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        // Electron's own roles would undo the text of a field and not the model.
        item('&Undo', 'undo', 'CmdOrCtrl+Z'),
        item('&Redo', 'redo', onMac ? 'Cmd+Shift+Z' : 'Ctrl+Y'),
        SEPARATOR,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&Run',
      submenu: [
        item('&Run', 'run', 'F5'),
        item('Run &all scenarios', 'run-all', 'Shift+F5'),
        item('Cross-c&heck', 'cross-check', 'CmdOrCtrl+K'),
        item('&Cancel all runs', 'cancel', 'CmdOrCtrl+.'),
      ],
    },
    {
      label: '&View',
      submenu: [
        item('&Model', 'show-model', 'CmdOrCtrl+1'),
        item('&Results', 'show-results', 'CmdOrCtrl+2'),
        item('&Design', 'show-design', 'CmdOrCtrl+3'),
        item('&Study', 'show-study', 'CmdOrCtrl+4'),
        item('M&onitoring', 'show-monitoring', 'CmdOrCtrl+5'),
        item('Re&port', 'show-report', 'CmdOrCtrl+6'),
        SEPARATOR,
        item('Switch &theme', 'switch-theme'),
        item('Switch &units', 'switch-units'),
        SEPARATOR,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        SEPARATOR,
        { role: 'togglefullscreen' },
      ],
    },
    {
      label: '&Help',
      submenu: [
        item('&Keyboard shortcuts', 'shortcuts', 'F1'),
        item('&Verification', 'verification'),
        item('&About Oedo', 'about'),
      ],
    },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(onMac ? [{ role: 'appMenu' }, ...menus] : menus));
}
