/** A load's history from a table of days or dates against pressure, height of fill or a factor. */
import { LIMITS } from '../model/limits';
import { formatCount } from '../model/wording';
import { contentsOf } from './contents';
import { withClock } from './dates';
import { subjectOf } from './headings';
import { Mapping, type Mapped, type MappingChoices } from './mapping';
import type { When } from './series';
import type { CellProblem, Column, Contents, Table } from './types';
import { isUnitOf } from './units';

export const LOAD_ROLES = {
  time: 'Date or day',
  clock: 'Time of day',
  pressure: 'Pressure',
  height: 'Height of fill',
  factor: 'Factor',
} as const;
export type LoadRole = keyof typeof LOAD_ROLES;
export type LoadChoices = MappingChoices<LoadRole>;

const AMOUNTS = ['pressure', 'height', 'factor'] as const;
export type LoadAmount = (typeof AMOUNTS)[number];

export interface LoadHistory extends Mapped<LoadRole> {
  amount: LoadAmount;
  /** In order of time, in kPa, m or as factors. Empty while a question is open, or there is an obstacle or a problem. */
  points: [When, number][];
}

interface Entry {
  line: number;
  when: When;
  value: number;
}

/** Columns that stand beside a load in a site's records, and are not it. */
const UNLIKE =
  /pore|pwp|excess|water|settle|level|elev|\brl\b|increment|added|lift|layer|rate|safety|沉降|孔压|高程|标高|本次/i;

function amountIn({ name, unit, kind }: Column): LoadAmount | null {
  if (kind !== 'number' || UNLIKE.test(name)) return null;
  if (/factor|multiplier|fraction/i.test(name)) return 'factor';
  if (isUnitOf(unit, 'pressure')) return 'pressure';
  if (/fill|height|thick|embank|^h$|höhe|hoogte|hauteur|altura|填土|高度|высот/i.test(name)) return 'height';
  if (!/load|pressure|surcharge|stress|^[pq]$|last|charge|carga|荷载|нагруз/i.test(name)) return null;
  return isUnitOf(unit, 'length') ? 'height' : 'pressure';
}

function guessRoles({ columns }: Contents): (LoadRole | null)[] {
  const roles: (LoadRole | null)[] = columns.map(amountIn);
  const give = (role: LoadRole, fits: (column: Column) => boolean): void => {
    const index = columns.findIndex((column, i) => !roles[i] && fits(column));
    if (index >= 0 && !roles.includes(role)) roles[index] = role;
  };
  give('time', ({ kind }) => kind === 'date');
  if (roles.includes('time')) give('clock', ({ kind }) => kind === 'clock');
  give('time', ({ name }) => ['date', 'time'].includes(subjectOf(name) ?? ''));
  give('time', ({ unit }) => isUnitOf(unit, 'time'));
  give('time', ({ kind, name }) => kind === 'number' && name === '');
  // A pressure needs no unit weight, so it is taken where there is a height too.
  const best = AMOUNTS.find((amount) => roles.includes(amount));
  return roles.map((role) => (role === best || role === 'time' || role === 'clock' ? role : null));
}

function timesOf(mapping: Mapping<LoadRole>, { columns }: Contents): (When | null)[] {
  const { roles } = mapping.result;
  const { kind, unit } = columns[roles.indexOf('time')];
  const times = mapping.take('time', ['date', 'number']);
  if (kind === 'number') {
    const { size } = mapping.unit('time', 'time', unit);
    return times.map((time) => (time === null ? null : Number((Number(time) * size).toPrecision(14))));
  }
  const clocks = roles.includes('clock') ? mapping.take('clock', ['clock']) : [];
  return times.map((date, row) =>
    date && clocks[row] ? withClock(String(date).slice(0, 10), String(clocks[row])) : date,
  );
}

/** Rows are not sorted, since one out of order is more often mistyped than misplaced. */
function disorderOf(entries: Entry[]): CellProblem[] {
  return entries.flatMap(({ line, when }, i) => {
    const fault = (message: string): CellProblem => ({ line, column: null, message });
    if (i > 0 && when < entries[i - 1].when)
      return fault(`its time is out of order with that of line ${entries[i - 1].line}`);
    if (i > 1 && when === entries[i - 2].when)
      return fault('it is the third for one time, where two make a jump');
    return typeof when === 'number' && when < 0 ? fault('its time is before day 0') : [];
  });
}

/** Give `contents` if they are at hand, to save reading the cells again. */
export function loadHistoryFrom(
  table: Table,
  choices: LoadChoices = {},
  contents: Contents = contentsOf(table, choices),
): LoadHistory {
  const mapping = new Mapping(contents, LOAD_ROLES, guessRoles(contents), choices);
  const { result } = mapping;
  const amounts = AMOUNTS.filter((each) => result.roles.includes(each));
  const [amount = 'pressure'] = amounts;
  const unread = (): LoadHistory => ({ ...result, amount, points: [] });
  if (!result.roles.includes('time'))
    result.obstacles.push('Choose the column that holds the dates or days.');
  if (amounts.length !== 1)
    result.obstacles.push('Choose one column that holds the pressure, the height of fill or a factor.');
  if (contents.rows.length > LIMITS.historyPoints)
    result.obstacles.push(`A history may have ${formatCount(LIMITS.historyPoints)} rows.`);
  if (result.obstacles.length > 0) return unread();

  const times = timesOf(mapping, contents);
  const values = mapping.take(amount, ['number']);
  const { unit, name } = contents.columns[result.roles.indexOf(amount)];
  const size =
    amount === 'factor'
      ? /%/.test(name)
        ? 0.01
        : 1
      : mapping.unit(amount, amount === 'height' ? 'length' : 'pressure', unit).size;
  if (amount === 'factor' && unit)
    result.obstacles.push(`A factor has no unit, but its column is in ${unit}.`);
  if (!mapping.isSettled) return unread();

  const entries: Entry[] = [];
  for (const [row, { line }] of contents.rows.entries()) {
    const [when, value] = [times[row], values[row]];
    if (typeof value !== 'number') continue;
    if (when === null) result.problems.push({ line, column: null, message: 'it has a load but no time' });
    else entries.push({ line, when, value: Number((value * size).toPrecision(14)) });
  }
  const blank = contents.rows.filter((_, row) => values[row] === null).map(({ line }) => line);
  if (blank.length > 0) {
    const more = blank.length > 1 ? `, as are ${formatCount(blank.length - 1)} more` : '';
    result.warnings.push(`Line ${blank[0]} has no load, and is passed over${more}.`);
  }
  if (entries.length > 1 && entries[0].when > entries[entries.length - 1].when) entries.reverse();
  result.problems.push(...disorderOf(entries));
  if (entries.every(({ value }) => value === 0)) result.obstacles.push('The table has no load but zero.');
  if (entries.some(({ value }) => value < 0))
    result.warnings.push(
      'Some values are negative, and will pull on the ground. Each row must give the whole load, not its change.',
    );
  return mapping.isSettled
    ? { ...result, amount, points: entries.map(({ when, value }) => [when, value]) }
    : unread();
}
