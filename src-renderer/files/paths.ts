import type { FileFilter, FolderListing } from '../../src-main/api';

type Folder = Pick<FolderListing, 'path' | 'separator'>;

export function join({ path, separator }: Folder, name: string): string {
  return path.endsWith(separator) ? path + name : path + separator + name;
}

/** Splits what was typed, a name or a relative or full path, into its folder and its last part. */
export function splitTyped(typed: string, here: Folder): { folder: string; name: string } {
  const windows = here.separator === '\\';
  const text = windows ? typed.replaceAll('/', '\\') : typed;
  const absolute = text.startsWith(here.separator) || (windows && /^[a-z]:/i.test(text));
  const full = absolute ? text : join(here, text);
  const cut = full.lastIndexOf(here.separator) + 1;
  const name = full.slice(cut);
  return name === '..' ? { folder: full, name: '' } : { folder: full.slice(0, cut), name };
}

export function matches(name: string, filters: FileFilter[]): boolean {
  const extensions = filters.flatMap((filter) => filter.extensions);
  return extensions.length === 0 || extensions.some((ending) => name.toLowerCase().endsWith(`.${ending}`));
}

export function withExtension(name: string, filters: FileFilter[]): string {
  return matches(name, filters) ? name : `${name}.${filters[0].extensions[0]}`;
}
