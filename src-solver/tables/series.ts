/** Single readings, gathered by instrument in order of time. */
import { LIMITS } from '../model/limits';
import { formatCount, quote } from '../model/wording';
import type { Measure } from './reading-roles';
import type { CellProblem } from './types';

/** Days, or an ISO 8601 date. */
export type When = number | string;

export interface Entry {
  instrument: string;
  when: When;
  /** m; 0 but for an inclinometer. */
  depth: number;
  /** m or kPa. */
  value: number;
  line: number;
  column: number;
}

export interface Series {
  name: string;
  measure: Measure;
  /** From the top down, m. A plate or a piezometer has the one depth 0. */
  depths: number[];
  /** A value for each depth, in m or kPa, with settlement downward. */
  readings: [When, (number | null)[]][];
}

function groupBy<Key>(entries: Entry[], keyOf: (entry: Entry) => Key): Map<Key, Entry[]> {
  const groups = new Map<Key, Entry[]>();
  for (const entry of entries) {
    const group = groups.get(keyOf(entry));
    if (group) group.push(entry);
    else groups.set(keyOf(entry), [entry]);
  }
  return groups;
}

function firstOfEachDay(series: Series): Series {
  const dayOf = (when: When): When => (typeof when === 'number' ? Math.floor(when) : when.slice(0, 10));
  const readings = series.readings.filter(
    ([when], i, all) => i === 0 || dayOf(when) !== dayOf(all[i - 1][0]),
  );
  return { ...series, readings };
}

export function gather(
  entries: Entry[],
  measure: Measure,
): { series: Series[]; problems: CellProblem[]; warnings: string[] } {
  const problems: CellProblem[] = [];
  // Some instruments count depth as negative.
  const downward = entries.every(({ depth }) => depth <= 0) ? -1 : 1;
  const series = [...groupBy(entries, ({ instrument }) => instrument.toLowerCase()).values()].map(
    (own): Series => {
      const name = own[0].instrument;
      const depths = [...new Set(own.map(({ depth }) => downward * depth + 0))].sort((a, b) => a - b);
      const surveys = [...groupBy(own, ({ when }) => when)].sort(([a], [b]) => (a < b ? -1 : 1));
      if (depths[0] < 0 || depths.length * surveys.length > 20 * Math.max(own.length, LIMITS.readings / 20)) {
        const message = `the depths of ${quote(name)} must be measured down from its top, and be the same in each survey`;
        problems.push({ line: own[0].line, column: null, message });
        return { name, measure, depths, readings: [] };
      }
      const readings = surveys.map(([when, survey]): Series['readings'][number] => {
        const found = new Map<number, Entry>();
        for (const entry of survey) {
          const other = found.get(downward * entry.depth);
          found.set(downward * entry.depth, other ?? entry);
          if (!other || other.value === entry.value) continue;
          const message = `${quote(name)} has another reading for the same time in line ${other.line}`;
          problems.push({ line: entry.line, column: entry.column, message });
        }
        return [when, depths.map((depth) => found.get(depth)?.value ?? null)];
      });
      return { name, measure, depths, readings };
    },
  );
  if (entries.length <= LIMITS.readings) return { series, problems, warnings: [] };
  const warning = `A model holds at most ${formatCount(LIMITS.readings)} readings, so only the first of each day is kept.`;
  return { series: series.map(firstOfEachDay), problems, warnings: [warning] };
}
