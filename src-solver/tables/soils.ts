/** Soils from a table: a row for each soil, or for each layer where it gives depths, levels or thicknesses. */
import { ignoresKey } from '../model/checks/soil-keys';
import { LIMITS } from '../model/limits';
import type { Material } from '../model/schema';
import { baseUnit } from '../model/units';
import { listOf, quote } from '../model/wording';
import { readNumbers } from './columns';
import { contentsOf } from './contents';
import { Mapping, type Mapped, type MappingChoices } from './mapping';
import { isBlank } from './numbers';
import {
  DEPTH_RANGE,
  groundLevelOf,
  refuse,
  settled,
  thicknessesOf,
  Unreadable,
  type TableLayer,
} from './soil-layers';
import { dimensionOf, readSoilHeading, SOIL_ROLES, type SoilHeading, type SoilRole } from './soil-roles';
import type { Column, Contents, Table } from './types';

export type SoilChoices = MappingChoices<SoilRole>;

export interface SoilLog {
  /** Empty if the table names none. */
  borehole: string;
  /** Of the ground, m, if the table says. */
  level?: number;
  /** In a table of layers, each has its `lengths.thickness`. */
  layers: TableLayer[];
}

export interface Soils extends Mapped<SoilRole> {
  /** Its rows are layers from the ground down, and not soils alone. */
  isProfile: boolean;
  /** Empty while a question is open, or there is an obstacle or a problem. */
  logs: SoilLog[];
}

export const SOIL_LABELS = Object.fromEntries(
  Object.entries(SOIL_ROLES).map(([role, { name }]) => [role, name]),
) as Record<SoilRole, string>;

const MOST_ROWS = LIMITS.layers * LIMITS.boreholes;
/** The models that a table can describe, each with the value that a row must have to take it. */
const MODELS: { value: Material['model']; label: string; key: SoilRole }[] = [
  { value: 'cam-clay', label: 'Cam-Clay, where a row has Cc', key: 'Cc' },
  { value: 'mohr-coulomb', label: 'Mohr-Coulomb, where a row has φ′', key: 'frictionAngle' },
  { value: 'tresca', label: 'Tresca, where a row has su', key: 'su' },
];

/** As engineers write a permeability: 1e-5, and not 0.00001. */
const spelt = (value: number): string => (value > 0 && value < 1e-3 ? value.toExponential() : String(value));
const isLength = (role: SoilRole | null): boolean => dimensionOf(role) === 'length';

/** From the cells as written, since the general reader takes the h of k_h for hours. */
function headingsOf({ rows }: Table, { headingLine, columns }: Contents): SoilHeading[] {
  const cells = rows.find(({ line }) => line === headingLine)?.cells ?? [];
  return columns.map((_, i) => {
    const written = String(cells[i] ?? '');
    const heading = readSoilHeading(written);
    // Cc/(1+e0) is not Cc.
    if (!dimensionOf(heading.role) && heading.role !== 'soil' && /[/%]/.test(written))
      return { ...heading, role: null };
    return { ...heading, unread: !heading.unit && /10(?:\^|[-⁻²³])|[x×*] ?10|\de-?\d/i.test(written) };
  });
}

function guessRoles(headings: SoilHeading[], columns: Column[]): (SoilRole | null)[] {
  const roles = headings.map(({ role }, i) => (role === 'soil' && columns[i].kind !== 'text' ? null : role));
  const names = columns.findIndex(({ kind }, i) => !roles[i] && kind === 'text');
  if (names >= 0 && !roles.includes('soil')) roles[names] = 'soil';
  // A second description is spare, but a second modulus is for the user to choose between.
  return roles.map((role, i) => (role === 'soil' && roles.indexOf(role) < i ? null : role));
}

/** One end of each cell such as "3.5 - 8". */
function endOfRanges(contents: Contents, column: number, end: 1 | 2, choices: SoilChoices): Column {
  const cells = contents.rows.map(({ line, cells }) => {
    const cell = String(cells[column] ?? '');
    return { line, column, cell: DEPTH_RANGE.exec(cell)?.[end] ?? cell };
  });
  const { name, unit } = contents.columns[column];
  return { name, kind: 'number', ...readNumbers(cells, unit, null, choices.decimal) };
}

function readRows(
  mapping: Mapping<SoilRole>,
  headings: SoilHeading[],
  contents: Contents,
  choices: SoilChoices,
): TableLayer[] {
  const { roles } = mapping.result;
  const layers = contents.rows.map(({ line }): TableLayer => ({ line, lengths: {}, soil: {} }));
  for (const [i, role] of roles.entries()) {
    if (!role || role === 'borehole' || contents.columns[i].kind === 'empty') continue;
    if (role === 'soil') {
      for (const [row, { cells }] of contents.rows.entries()) {
        if (!isBlank(cells[i])) layers[row].name = String(cells[i]).slice(0, LIMITS.nameLength - 4);
      }
      continue;
    }
    const isRanges =
      role === 'baseDepth' &&
      contents.columns[i].kind === 'text' &&
      DEPTH_RANGE.test(String(contents.rows[0].cells[i]));
    const column = isRanges ? endOfRanges(contents, i, 2, choices) : contents.columns[i];
    const tops = isRanges ? endOfRanges(contents, i, 1, choices).values : [];
    const dimension = dimensionOf(role);
    const written = headings[i].unread ? null : headings[i].unit || column.unit;
    const values = mapping.take(role, ['number'], column);
    const { unit, size } =
      dimension && values.length > 0 ? mapping.unit(role, dimension, written) : { unit: '', size: 1 };
    const inBase = (value: number): number => Number((value * size).toPrecision(14));
    for (const [row, value] of values.entries()) {
      if (typeof value !== 'number') continue;
      const [{ lengths, soil }, top] = [layers[row], tops[row]];
      if (typeof top === 'number') lengths.topDepth = inBase(top);
      if (isLength(role)) lengths[role] = inBase(value);
      else if (!dimension) soil[role] = value;
      else
        soil[role] = /^\d(?!\s*\/)/.test(unit)
          ? `${spelt(inBase(value))} ${baseUnit(dimension)}`
          : `${spelt(value)} ${unit}`;
    }
  }
  return layers;
}

/** Keeps of each row what its soil model reads, and says what that leaves unused. */
function withModels(mapping: Mapping<SoilRole>, layers: TableLayer[]): TableLayer[] {
  const offered = MODELS.filter(({ key }) => layers.some(({ soil }) => key in soil));
  const options = [
    { value: 'elastic', label: 'Linear elastic' },
    ...offered.map(({ value, label }) => ({ value, label })),
  ];
  const answer =
    offered.length > 0 &&
    mapping.ask({ key: 'model', text: 'Which soil model are the values for?', options });
  const chosen = offered.find(({ value }) => value === answer);
  const unused = new Set<string>();
  const modelled = layers.map((layer) => {
    const model = chosen && chosen.key in layer.soil ? chosen.value : 'elastic';
    const { saturatedUnitWeight, ...rest } = layer.soil;
    const given: TableLayer['soil'] =
      saturatedUnitWeight && !rest.unitWeight ? { ...rest, unitWeight: saturatedUnitWeight } : layer.soil;
    const ignored = Object.keys(given).filter((key) => ignoresKey(model, key));
    for (const key of ignored) unused.add(SOIL_LABELS[key as SoilRole]);
    const kept = Object.keys(SOIL_ROLES).filter((key) => key in given && !ignored.includes(key));
    const soil = Object.fromEntries(kept.map((key) => [key, given[key]]));
    return { ...layer, soil: answer ? { model, ...soil } : soil };
  });
  if (unused.size > 0 && mapping.isSettled) {
    mapping.result.warnings.push(
      `Left out of the soils whose model has no use for it: ${listOf([...unused], 'and')}.`,
    );
  }
  return modelled;
}

function profileOf(borehole: string, rows: TableLayer[]): SoilLog {
  if (rows.length > LIMITS.layers)
    refuse(rows[LIMITS.layers].line, `a borehole may have ${LIMITS.layers} layers`);
  const level = groundLevelOf(rows[0]);
  if (level === undefined && rows.some(({ lengths }) => 'baseLevel' in lengths || 'topLevel' in lengths)) {
    refuse(
      rows[0].line,
      'levels need that of the ground. Add a column for the level of each top, or for depth',
    );
  }
  const thicknesses = thicknessesOf(rows, level ?? 0, 0, []);
  const layers = rows.map((row, i) => {
    const thickness = thicknesses[i] ?? refuse(row.line, 'nothing gives the base of this layer');
    return { ...row, lengths: { thickness } };
  });
  return { borehole, level, layers };
}

function listOfSoils(rows: TableLayer[]): SoilLog {
  if (rows.length > LIMITS.materials)
    refuse(rows[LIMITS.materials].line, `a model may have ${LIMITS.materials} soils`);
  for (const { line, name } of rows) {
    if (!name) refuse(line, 'the soil has no name');
    const first = rows.find((other) => other.name?.toLowerCase() === name.toLowerCase());
    if (first?.line !== line) refuse(line, `${quote(name)} is in row ${first?.line} too`);
  }
  return { borehole: '', layers: rows };
}

/** A borehole's name may stand on its first row alone. */
function logsOf(layers: TableLayer[], { rows }: Contents, column: number, isProfile: boolean): SoilLog[] {
  const total = layers.find(({ name }) => /^(total|sum)\b/i.test(name ?? ''));
  if (total) refuse(total.line, 'this looks like a total, not a soil. Delete the row');
  if (!isProfile) return [listOfSoils(layers.map(settled))];
  const holes = new Map<string, TableLayer[]>();
  let hole = '';
  for (const [row, layer] of layers.entries()) {
    hole = String(rows[row].cells[column] ?? '').slice(0, LIMITS.nameLength) || hole;
    if (!holes.has(hole)) holes.set(hole, []);
    holes.get(hole)?.push(settled(layer));
  }
  return [...holes].map(([name, own]) => profileOf(name, own));
}

/** Give `contents` if they are at hand, to save reading the cells again. */
export function soilsFrom(
  table: Table,
  choices: SoilChoices = {},
  contents: Contents = contentsOf(table, choices),
): Soils {
  const headings = headingsOf(table, contents);
  const mapping = new Mapping(contents, SOIL_LABELS, guessRoles(headings, contents.columns), choices);
  const { roles, obstacles, warnings } = mapping.result;
  const isProfile = roles.some(isLength);
  if (contents.rows.length > MOST_ROWS) obstacles.push(`A table of soils may have ${MOST_ROWS} rows.`);
  if (!isProfile && !roles.includes('soil')) obstacles.push('Choose the column that names the soils.');
  if (roles.every((role) => !role || role === 'soil' || role === 'borehole'))
    obstacles.push('Choose what the columns hold.');
  if (obstacles.length > 0) return { ...mapping.result, isProfile, logs: [] };
  const spare = contents.columns.flatMap(({ name, kind }, i) =>
    !roles[i] && kind === 'number' ? quote(name || `Column ${i + 1}`) : [],
  );
  if (spare.length > 0) warnings.push(`Not imported: ${listOf(spare, 'and')}.`);
  const layers = withModels(mapping, readRows(mapping, headings, contents, choices));
  try {
    const logs = mapping.isSettled ? logsOf(layers, contents, roles.indexOf('borehole'), isProfile) : [];
    return { ...mapping.result, isProfile, logs };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { ...mapping.result, obstacles: [error.message], isProfile, logs: [] };
  }
}
