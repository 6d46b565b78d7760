import { freeName, tidyLength } from '../../../src-solver/model/boreholes';
import { LIMITS } from '../../../src-solver/model/limits';
import { listAt } from '../../../src-solver/model/raw';
import type { ModelInput } from '../../../src-solver/model/schema';
import { baseUnit } from '../../../src-solver/model/units';
import { formatNumber, quote } from '../../../src-solver/model/wording';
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
import { dimensionOf, ROLES, sizeOfUnit, type PastedColumn, type PastedTable, type Role } from './layout';

interface PastedLayer {
  line: number;
  name?: string;
  /** In metres. */
  lengths: Partial<Record<Role, number>>;
  soil: Soil;
}

/** Levels that differ by less than this are the same, m. It allows for rounding to centimetres. */
const ROUNDING = 0.011;
const RANGE = /^([\d.,]+) ?(?:[-–—]|to) ?([\d.,]+.*)$/;

class Unreadable extends Error {}

function refuse(line: number, cause: string): never {
  throw new Unreadable(`Row ${line}: ${cause}.`);
}

/** A cell in base units, and as the model should hold it. */
function readCell(
  cell: string,
  line: number,
  column: PastedColumn,
  table: PastedTable,
): [number, number | string] {
  const { name } = ROLES[column.role!];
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

function readRow({ line, cells }: PastedRow, table: PastedTable): PastedLayer {
  const layer: PastedLayer = { line, lengths: {}, soil: {} };
  for (const [i, column] of table.columns.entries()) {
    const { role } = column;
    if (!role || role === 'borehole' || isBlank(cells[i])) continue;
    const range = role === 'baseDepth' ? RANGE.exec(cells[i]) : null;
    if (role === 'soil') layer.name = cells[i].slice(0, LIMITS.nameLength - 4);
    else if (isSoilKey(role)) layer.soil[role] = readCell(cells[i], line, column, table)[1];
    else layer.lengths[role] = readCell(range?.[2] ?? cells[i], line, column, table)[0];
    if (range) layer.lengths.topDepth = readCell(range[1], line, column, table)[0];
  }
  const given = (keys: string[]): string[] => keys.filter((key) => key in layer.soil);
  const [stiffness, flow] = [given(rivalsOf('E')), given(rivalsOf('k')).join(' ')];
  if (stiffness.length > 1) refuse(line, `${stiffness.join(' and ')} each set the stiffness. Leave one out`);
  if (/k.* c|k kv/.test(flow))
    refuse(line, `${flow.replaceAll(' ', ' and ')} each set the flow. Leave one out`);
  if (flow === 'kv') layer.soil = { ...without(layer.soil, ['kv']), k: layer.soil.kv };
  if (flow === 'k kh') layer.soil = { ...without(layer.soil, ['k']), kv: layer.soil.k };
  return layer;
}

function readRows(table: PastedTable): PastedLayer[] {
  const roles = table.columns.flatMap(({ role }) => role ?? []);
  const twice = roles.find((role, i) => roles.indexOf(role) < i);
  if (twice) throw new Unreadable(`Two columns are both ${ROLES[twice].name}. Leave one out.`);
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

/** Undefined where a row gives none. Every length that a row gives must tell the same story. */
function thicknessesOf(
  layers: PastedLayer[],
  level: number,
  start: number,
  kept: number[],
): (number | undefined)[] {
  const topOf = (layer?: PastedLayer): number =>
    layer?.lengths.topDepth ?? level - (layer?.lengths.topLevel ?? NaN);
  const metres = (length: number): string => `${formatNumber(length)} m`;
  let depth = start;
  return layers.map((layer, i) => {
    const { line, lengths } = layer;
    if (Math.abs(topOf(layer) - depth) > ROUNDING) {
      refuse(
        line,
        `this layer starts ${metres(topOf(layer))} down, but the ground above it ends at ${metres(depth)}`,
      );
    }
    const bases = [
      lengths.baseDepth ?? NaN,
      level - (lengths.baseLevel ?? NaN),
      depth + (lengths.thickness ?? NaN),
    ];
    const [base = topOf(layers[i + 1]), ...others] = bases.filter((each) => !Number.isNaN(each));
    const clash = others.find((other) => Math.abs(other - base) > ROUNDING);
    if (clash !== undefined) {
      refuse(
        line,
        `one column puts the base ${metres(base)} down and another ${metres(clash)}. Correct one, or leave it out`,
      );
    }
    const thickness = Number.isNaN(base) ? undefined : tidyLength(base - depth);
    if (thickness !== undefined && (thickness < 0 || (thickness === 0 && lengths.thickness !== 0))) {
      refuse(line, 'the base of this layer is not below its top. Check which columns are depths and levels');
    }
    depth += thickness ?? kept[i] ?? 0;
    return thickness;
  });
}

function merged(soil: Soil, { line, soil: pasted }: PastedLayer): Soil {
  const keys = Object.keys(pasted).filter(isSoilKey);
  const unused = keys.find((key) => unusedColumn(soil, key));
  if (unused)
    refuse(line, `this soil’s model or drainage takes no ${unused}. Leave it out, or change the soil first`);
  if (keys.length === 1 && !/^[kc]h$/.test(keys[0]))
    return withSoilValue(soil, keys[0], pasted[keys[0]] as string);
  const replaced = keys.filter((key) => key !== 'kh' && key !== 'ch').flatMap(rivalsOf);
  return { ...without(soil, replaced), ...pasted };
}

function apply(model: ModelInput, table: PastedTable, hole: number, from: number | null): ModelInput {
  const layers = readRows(table);
  const old = boreholesOf(model)[hole];
  const start = from ?? 0;
  const { topLevel, topDepth = 0, baseLevel, baseDepth } = layers[0].lengths;
  const surveyed = (topLevel ?? NaN) + topDepth || (baseLevel ?? NaN) + (baseDepth ?? NaN);
  const level =
    start === 0 && (topLevel === 0 || !Number.isNaN(surveyed)) ? tidyLength(surveyed || 0) : old.level;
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
    return { model: apply(model, table, hole, from) };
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
