import { homedir } from 'node:os';
import { basename, dirname, extname } from 'node:path';
import type { Dialogs } from '../api';
import { Refusal } from '../failure';
import { hasProjectExtension } from '../store/header';
import type { Workspace } from './workspace';

/** Leaves out the characters that Windows forbids in a file's name. */
export function safeFileName(name: string): string {
  return name.replace(/[<>:"/\\|?*\p{Cc}]+/gu, ' ').trim();
}

export function usualFolder(workspace: Workspace): string {
  const latest = workspace.recent.list().find(({ untitled, missing }) => !untitled && !missing);
  return latest ? dirname(latest.path) : homedir();
}

/** Asks where to save a file that is not a project, and so must not replace one. Null if cancelled. */
export async function chooseOutputPath(
  workspace: Workspace,
  dialogs: Dialogs,
  fileName: string,
): Promise<string | null> {
  const extension = extname(fileName).slice(1);
  const path = await dialogs.chooseSavePath({
    title: 'Save',
    folder: usualFolder(workspace),
    fileName: safeFileName(fileName),
    filters: extension ? [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }] : [],
  });
  if (path !== null && (hasProjectExtension(path) || workspace.isOpen(path))) {
    throw new Refusal(`${basename(path)} is the name of a project. Choose another.`);
  }
  return path;
}
