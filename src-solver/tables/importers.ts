/** The Import group of the File menu, in order. `src-renderer/import/ImportDialog.svelte` gives each its dialog. */
export const IMPORTERS = {
  ags: { label: 'Import AGS boreholes…', startsProject: true },
  dxf: { label: 'Import DXF section…', startsProject: true },
  gmsh: { label: 'Import Gmsh mesh…', startsProject: true },
  soils: { label: 'Import soils…', startsProject: false },
  load: { label: 'Import a load history…', startsProject: false },
  readings: { label: 'Import readings…', startsProject: false },
} satisfies Record<string, Importer>;

interface Importer {
  label: string;
  /** Its dialog also works with no project open, and then makes one. */
  startsProject: boolean;
}

export type ImporterName = keyof typeof IMPORTERS;
export type ImportCommand = `import-${ImporterName}`;

export const IMPORTER_NAMES = Object.keys(IMPORTERS) as ImporterName[];
export const importCommand = (name: ImporterName): ImportCommand => `import-${name}`;
