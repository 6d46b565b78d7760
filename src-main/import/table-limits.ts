import { formatCount } from '../../src-solver/model/wording';
import { Refusal } from '../failure';

/** Hourly readings of fifty instruments for four years are within all of these. */
export const TABLE_LIMITS = { bytes: 20e6, unpackedBytes: 100e6, rows: 200_000, columns: 1000, cells: 2e6 };

export function checkBytes(name: string, count: number): void {
  if (count <= TABLE_LIMITS.bytes) return;
  throw new Refusal(`${name} is too large to import. The limit is ${TABLE_LIMITS.bytes / 1e6} MB.`);
}

/** Counts a table as it is read, so that one past a limit is refused before it fills the memory. */
export function sizeCheck(name: string): (width: number) => void {
  const size = { rows: 0, columns: 0, cells: 0 };
  return (width) => {
    size.rows++;
    size.columns = Math.max(size.columns, width);
    size.cells = size.rows * size.columns;
    for (const what of ['rows', 'columns', 'cells'] as const) {
      if (size[what] <= TABLE_LIMITS[what]) continue;
      throw new Refusal(`${name} has too many ${what}. The limit is ${formatCount(TABLE_LIMITS[what])}.`);
    }
  };
}
