import { existsSync } from 'node:fs';
import { closest } from 'fastest-levenshtein';
import { Refusal } from '../failure';

/** `oedo [FILE]`. A mistyped command arrives here too, looking like a file. */
export async function open(file: string | undefined, extra: string[], commands: string[]): Promise<void> {
  if (file !== undefined && !existsSync(file)) {
    if (/[./\\]/.test(file)) throw new Refusal(`Cannot read ${file}: there is no such file or folder.`);
    throw new Refusal(
      `"${file}" is neither a command nor a file. Did you mean "${closest(file, commands)}"?`,
    );
  }
  if (extra.length)
    throw new Refusal(`Oedo opens one file at a time, but was also given ${extra.join(' ')}.`);
  const { launch } = await import('../launch');
  await launch(file);
}
