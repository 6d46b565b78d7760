import { freeName } from '../../../src-solver/model/boreholes';
import { LIMITS } from '../../../src-solver/model/limits';
import { listAt } from '../../../src-solver/model/raw';
import type { ModelInput } from '../../../src-solver/model/schema';
import { baseUnit } from '../../../src-solver/model/units';
import { quote } from '../../../src-solver/model/wording';
import {
  DEPTH_RANGE,
  groundLevelOf,
  refuse,
  settled,
  thicknessesOf,
  Unreadable,
  type TableLayer,
} from '../../../src-solver/tables/soil-layers';
import { dimensionOf, PROFILE_ROLES, sizeOfUnit } from '../../../src-solver/tables/soil-roles';
import { withValue } from '../../model/edits';
import { isSoilKey } from '../columns';
import { pathOf, soilNames, withoutOrphans, withSoil, type Row } from '../layer-edits';
import { baseDepths, boreholesOf } from '../profile';
import {
  NEW_SOIL,
  rivalsOf,
  soilNamed,
  unusedColumn,
  without,
  withSoilValue,
  type Soil,
} from '../soil-values';
import { isBlank, numberIn, type PastedRow, type Refusal } from './cells';
import type { PastedColumn, PastedTable } from './layout';

/** A cell in base units, and as the model should hold it. */
function readCell(
  cell: string,
  line: number,
  column: PastedColumn,
  table: PastedTable,
): [number, number | string] {
  const { name } = PROFILE_ROLES[column.role!];
  const dimension = dimensionOf(column.role);
  const parts = numberIn(cell, table.decimalMark);
  if ('problem' in parts) refuse(line, `under ${name}, ${parts.problem}`);
  if (!dimension) {
    return parts.unit
      ? refuse(line, `under ${name}, ${quote(cell)} is not a number`)
      : [parts.number, parts.number];
  }
  const unit = parts.unit || column.unit;
  if (!unit) throw new Unreadable(`Choose the unit of ${name}.`);
  const size = sizeOfUnit(unit, dimension) ?? refuse(line, `${quote(cell)} does not have a unit of ${name}`);
  const value = Number((parts.number * size).toPrecision(15));
  const hasFactor = /^\d(?!\s*\/)/.test(unit);
  return [value, hasFactor ? `${value} ${baseUnit(dimension)}` : `${parts.number} ${unit}`];
}

function readRow({ line, cells }: PastedRow, table: PastedTable): TableLayer {
  const layer: TableLayer = { line, lengths: {}, soil: {} };
  for (const [i, column] of table.columns.entries()) {
    const { role } = column;
    if (!role || role === 'borehole' || isBlank(cells[i])) continue;
    const range = role === 'baseDepth' ? DEPTH_RANGE.exec(cells[i]) : null;
    if (role === 'soil') layer.name = cells[i].slice(0, LIMITS.nameLength - 4);
    else if (isSoilKey(role)) layer.soil[role] = readCell(cells[i], line, column, table)[1];
    else layer.lengths[role] = readCell(range?.[2] ?? cells[i], line, column, table)[0];
    if (range) layer.lengths.topDepth = readCell(range[1], line, column, table)[0];
  }
  return settled(layer);
}

function readRows(table: PastedTable): TableLayer[] {
  const roles = table.columns.flatMap(({ role }) => role ?? []);
  const twice = roles.find((role, i) => roles.indexOf(role) < i);
  if (twice) throw new Unreadable(`Two columns are both ${PROFILE_ROLES[twice].name}. Leave one out.`);
  if (roles.every((role) => role === 'borehole')) throw new Unreadable('Choose what the columns hold.');
  if (table.rows.length > LIMITS.layers) {
    throw new Unreadable(
      `There are ${table.rows.length} layers; the limit is ${LIMITS.layers} in a borehole.`,
    );
  }
  const holes = table.columns.findIndex(({ role }) => role === 'borehole');
  const other = table.rows.find(({ cells }) => cells[holes] && cells[holes] !== table.rows[0].cells[holes]);
  if (other) refuse(other.line, 'another borehole starts here. Paste one at a time, each into its own tab');
  const total = table.rows.find(({ cells }) => cells.some((cell) => /^(total|sum)\b/i.test(cell)));
  if (total) refuse(total.line, 'this looks like a total, not a layer. Delete the row');
  return table.rows.map((row) => readRow(row, table));
}

/** A row that names a soil model replaces the soil, whose other keys may mean nothing in that model. */
export function merged(soil: Soil, { line, soil: pasted }: TableLayer): Soil {
  if ('model' in pasted) return { ...NEW_SOIL, ...pasted };
  const keys = Object.keys(pasted).filter(isSoilKey);
  const unused = keys.find((key) => unusedColumn(soil, key));
  if (unused)
    refuse(line, `this soil’s model or drainage takes no ${unused}. Leave it out, or change the soil first`);
  if (keys.length === 1 && Object.keys(pasted).length === 1 && !/^[kc]h$/.test(keys[0]))
    return withSoilValue(soil, keys[0], pasted[keys[0]] as string);
  const replaced = keys.filter((key) => key !== 'kh' && key !== 'ch').flatMap(rivalsOf);
  return { ...without(soil, replaced), ...pasted };
}

/** Throws `Unreadable`. */
export function withLayers(
  model: ModelInput,
  layers: TableLayer[],
  hole: number,
  from: number | null,
): ModelInput {
  const old = boreholesOf(model)[hole];
  const start = from ?? 0;
  const level = (start === 0 ? groundLevelOf(layers[0]) : undefined) ?? old.level;
  const kept = from === null ? [] : old.layers.slice(start);
  const thicknesses = thicknessesOf(
    layers,
    level,
    baseDepths(old)[start - 1] ?? 0,
    kept.map((each) => each.thickness),
  );

  let edited = level === old.level ? model : withValue(model, ['boreholes', hole, 'level'], level);
  if (from === null) edited = withValue(edited, ['boreholes', hole, 'layers'], []);
  const pasted = new Map<string, string>();
  for (const [i, layer] of layers.entries()) {
    const row: Row = { hole, layer: start + i };
    const wanted = layer.name ?? kept[i]?.material ?? freeName(`Soil ${row.layer + 1}`, soilNames(edited));
    const values = JSON.stringify(layer.soil);
    // Two rows of one name and different values are two soils.
    const unlike = [...pasted].flatMap(([name, given]) => (given === values || values === '{}' ? [] : name));
    const name = freeName(wanted, unlike);
    if (!pasted.has(name)) pasted.set(name, values);
    const soil = soilNamed(edited, name) ?? soilNamed(model, kept[i]?.material ?? '') ?? NEW_SOIL;
    edited = withValue(withSoil(edited, name, merged(soil, layer)), [...pathOf(row), 'material'], name);
    if (thicknesses[i] !== undefined)
      edited = withValue(edited, [...pathOf(row), 'thickness'], thicknesses[i]);
  }
  if (listAt(edited, ['boreholes', hole, 'layers']).length > LIMITS.layers) {
    throw new Unreadable(`That would pass the limit of ${LIMITS.layers} layers in a borehole.`);
  }
  return withoutOrphans(model, edited);
}

/** Writes a pasted table over a borehole's layers, starting at `from`. With null it replaces them all. */
export function withPaste(
  model: ModelInput,
  table: PastedTable,
  hole: number,
  from: number | null,
): { model: ModelInput } | Refusal {
  try {
    return { model: withLayers(model, readRows(table), hole, from) };
  } catch (error) {
    if (error instanceof Unreadable) return { problem: error.message };
    throw error;
  }
}

/** The soils of other boreholes whose values a paste changes. */
export function sharedSoilsChanged(before: ModelInput, after: ModelInput, hole: number): string[] {
  const elsewhere = boreholesOf(before)
    .toSpliced(hole, 1)
    .flatMap(({ layers }) => layers.map((each) => each.material));
  const values = (model: ModelInput, name: string): string =>
    JSON.stringify(Object.entries(soilNamed(model, name) ?? {}).sort());
  return [...new Set(elsewhere)].filter((name) => values(before, name) !== values(after, name));
}
