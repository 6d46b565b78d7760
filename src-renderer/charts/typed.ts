import { MAGNITUDES } from '../../src-solver/model/limits';
import { parseQuantity } from '../../src-solver/model/units';
import type { Quantities } from '../../src-solver/figures/quantities';

/** Reads "2, -4" or "30 days, 1 year" into base units. A bare number is in the unit shown. */
export function readList(
  text: string,
  kind: 'length' | 'time',
  quantities: Quantities,
): { values: number[] } | { problem: string } {
  const values: number[] = [];
  for (const part of text
    .replaceAll('\u2212', '-')
    .replace(/[()]/g, '')
    .split(/[,;\t]/)) {
    const typed = part.trim();
    if (!typed) continue;
    const bare = Number(typed);
    const read = Number.isNaN(bare)
      ? parseQuantity(typed, kind)
      : { value: quantities.fromDisplay(bare, kind) };
    if ('problem' in read) return read;
    if (Math.abs(read.value) > MAGNITUDES[kind][1]) return { problem: `${typed} is too large` };
    if (kind === 'time' && read.value < 0) return { problem: 'a time cannot be negative' };
    values.push(read.value);
  }
  return { values };
}
