/** What the columns of a table of readings hold, as far as its headings and cells say. */
import { subjectOf, type Subject } from './headings';
import type { Column, Contents } from './types';
import { isUnitOf } from './units';

export const READING_ROLES = {
  time: 'Date or day',
  clock: 'Time of day',
  name: 'Instrument',
  depth: 'Depth',
  value: 'Readings',
} as const;
export type ReadingRole = keyof typeof READING_ROLES;
export type Roles = (ReadingRole | null)[];

export const MEASURES = {
  settlement: { list: 'plates', label: 'Settlement of plates' },
  level: { list: 'plates', label: 'Level of plates' },
  excess: { list: 'piezometers', label: 'Excess pore pressure' },
  pressure: { list: 'piezometers', label: 'Total pore pressure' },
  head: { list: 'piezometers', label: 'Water level in piezometers' },
  movement: { list: 'inclinometers', label: 'Cumulative movement of inclinometers' },
} as const;
export type Measure = keyof typeof MEASURES;

/** Where a table has several, the first is the one that is read. */
const MEASURED: Subject[] = ['settlement', 'pressure', 'head', 'movement', 'level'];

/** Plates called 101 and 102: whole numbers that come again and again. */
function holdsNumberedNames({ name, unit, values }: Column): boolean {
  const isNamed = subjectOf(name) === 'name' && !/\d| \p{L}$/u.test(name) && !unit;
  return isNamed && values.every(Number.isInteger) && new Set(values).size <= values.length / 2;
}

export function guessRoles({ columns, headingLine }: Contents): Roles {
  const roles: Roles = columns.map(() => null);
  const subjects = columns.map(({ name }) => subjectOf(name));
  const give = (role: ReadingRole, fits: (column: Column, subject: Subject | null) => boolean): void => {
    const index = columns.findIndex((column, i) => !roles[i] && fits(column, subjects[i]));
    if (index >= 0 && !roles.includes(role)) roles[index] = role;
  };
  give('time', ({ kind }) => kind === 'date');
  if (roles.includes('time')) give('clock', ({ kind }) => kind === 'clock');
  give('time', ({ unit }, subject) => subject === 'date' || subject === 'time' || isUnitOf(unit, 'time'));
  give('depth', ({ kind }, subject) => kind === 'number' && subject === 'depth');
  if (!roles.includes('depth'))
    give('time', ({ kind, unit }, subject) => kind === 'number' && !unit && !subject);
  give(
    'name',
    (column, subject) => (column.kind === 'text' && subject === 'name') || holdsNumberedNames(column),
  );
  give(
    'name',
    ({ kind, values }, subject) => kind === 'text' && subject !== 'other' && !values.includes(null),
  );

  const free = columns.flatMap(({ kind, unit }, i) => {
    const isOther =
      ['other', 'time', 'date'].includes(subjects[i] ?? '') && !/^\w+ \d+$/.test(columns[i].name);
    const couldBeRead = !unit || isUnitOf(unit, 'length') || isUnitOf(unit, 'pressure');
    return !roles[i] && kind === 'number' && !isOther && couldBeRead ? i : [];
  });
  const measured = MEASURED.find((subject) => free.some((i) => subjects[i] === subject));
  const chosen = measured ? free.filter((i) => subjects[i] === measured) : free;
  // With a column of names, only one column holds the readings, and nothing here says which.
  const isOpen = chosen.length > 1 && roles.includes('name') && (!measured || headingLine === null);
  if (!isOpen) for (const i of chosen) roles[i] = 'value';
  return roles;
}

/** What the columns of readings may measure: one thing where the headings say so. */
export function possibleMeasures(columns: Column[], hasDepths: boolean): Measure[] {
  const all = (pattern: RegExp): boolean => columns.every(({ name }) => pattern.test(name));
  const about = (subject: Subject): boolean => columns.every(({ name }) => subjectOf(name) === subject);
  const inUnits = (kind: 'length' | 'pressure'): boolean => columns.some(({ unit }) => isUnitOf(unit, kind));
  if (inUnits('pressure') || (about('pressure') && !inUnits('length'))) {
    if (all(/excess|epwp|überdruck|超静|超孔|избыточ/i)) return ['excess'];
    return all(/total/i) ? ['pressure'] : ['excess', 'pressure'];
  }
  if (about('settlement')) return ['settlement'];
  if (about('head') && !all(/excess|pressure/i)) return ['head'];
  if (hasDepths) return ['movement'];
  if (about('level')) return ['level', 'head'];
  return inUnits('length')
    ? ['settlement', 'level', 'head', 'movement']
    : (Object.keys(MEASURES) as Measure[]);
}
