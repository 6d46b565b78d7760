import type { RecentProject } from '../../src-main/api';

function plain(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{Diacritic}/gu, '')
    .toLowerCase();
}

/** Every word must be in the project's name, path or job details. Case and accents do not count. */
export function matchesSearch({ name, path, untitled, details }: RecentProject, search: string): boolean {
  const text = plain([name, untitled ? '' : path, ...Object.values(details)].join('\n'));
  return plain(search)
    .split(/\s+/)
    .every((word) => text.includes(word));
}
