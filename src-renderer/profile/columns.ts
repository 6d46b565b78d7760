import type { Problem } from '../../src-solver/model/problems';
import { valueAt } from '../../src-solver/model/raw';
import type { ModelInput } from '../../src-solver/model/schema';
import type { Path } from '../model/edits';
import type { Quantities, QuantityKind } from '../../src-solver/figures/quantities';
import { asWritten, editableNumber, fromTyped, toTyped } from '../ui/quantity-text';
import { pathOf, withBase, withLayerValue, withSoilName, withThickness, type Row } from './layer-edits';
import { baseDepths, boreholesOf } from './profile';
import {
  anisotropyOf,
  FLOW_KEYS,
  impliedValue,
  keyIn,
  rivalsOf,
  SOIL_VALUES,
  soilNamed,
  unusedColumn,
  waterWeight,
  type SoilKey,
} from './soil-values';

/** What a column can hold. */
export const MEASURES = {
  soil: { symbol: 'Soil', name: 'Soil', kind: 'number' },
  thickness: { symbol: 'Thick.', name: 'Thickness', kind: 'length' },
  baseDepth: { symbol: 'Depth', name: 'Depth to base', kind: 'length' },
  baseLevel: { symbol: 'Level', name: 'Level of base', kind: 'length' },
  ...SOIL_VALUES,
} satisfies Record<string, { symbol: string; name: string; kind: QuantityKind }>;

export type Measure = keyof typeof MEASURES;

/** The table's columns. Where there are several measures, the heading chooses between them. */
export const COLUMNS: { label: string; measures: Measure[]; width?: string }[] = [
  { label: 'Soil', measures: ['soil'] },
  { label: 'Thickness', measures: ['thickness'], width: '3.2rem' },
  { label: 'Base', measures: ['baseDepth', 'baseLevel'], width: '4.1rem' },
  { label: 'Stiffness', measures: ['E', 'Eoed', 'mv'], width: '3.7rem' },
  { label: 'Poisson’s ratio', measures: ['nu'], width: '2.7rem' },
  { label: 'Flow', measures: ['k', 'cv'], width: '4rem' },
  { label: 'Unit weight', measures: ['unitWeight'], width: '2.9rem' },
];

export function isSoilKey(measure: string): measure is SoilKey {
  return Object.hasOwn(SOIL_VALUES, measure);
}

export interface Cell {
  text: string;
  /** The text is worked out from other cells. */
  implied?: boolean;
  /** The column does not apply to this soil. */
  locked?: boolean;
  hint?: string;
  /** Where the model's problems with this cell are reported. */
  paths: Path[];
}

export function cellOf(model: ModelInput, row: Row, measure: Measure, units: Quantities): Cell {
  const hole = boreholesOf(model)[row.hole];
  const layer = hole.layers.at(row.layer);
  if (!layer) return { text: '', paths: [] };
  const { kind } = MEASURES[measure];
  if (measure === 'soil') {
    return { text: layer.material, hint: layer.material, paths: [[...pathOf(row), 'material']] };
  }
  if (measure === 'thickness') {
    const path = [...pathOf(row), 'thickness'];
    return { text: toTyped(asWritten(valueAt(model, path)), kind, units), paths: [path] };
  }
  if (!isSoilKey(measure)) {
    const depth = baseDepths(hole)[row.layer];
    const text = toTyped(measure === 'baseDepth' ? depth : hole.level - depth, kind, units);
    return { text: layer.thickness > 0 ? text : '', implied: true, paths: [] };
  }
  const soil = soilNamed(model, layer.material) ?? {};
  const paths = rivalsOf(measure).map((key) => ['materials', layer.material, key]);
  const unused = unusedColumn(soil, measure);
  if (unused) return { ...unused, locked: true, paths };
  const ratio = FLOW_KEYS.includes(measure) ? anisotropyOf(soil) : undefined;
  const hint = ratio
    ? `Vertical. The horizontal value is ${editableNumber(ratio, 3)} times this.`
    : undefined;
  const written = asWritten(soil[keyIn(soil, measure)]);
  if (written !== undefined) return { text: toTyped(written, kind, units), hint, paths };
  const value = impliedValue(soil, measure, waterWeight(model));
  if (value === undefined) return { text: '', paths };
  const text = editableNumber(units.toDisplay(value, kind), 3);
  return { text, implied: true, hint: `Worked out from the soil’s other values. ${hint ?? ''}`, paths };
}

export function withCell(
  model: ModelInput,
  row: Row,
  measure: Measure,
  text: string,
  units: Quantities,
): ModelInput {
  if (measure === 'soil') return withSoilName(model, row, text);
  const value = fromTyped(text, MEASURES[measure].kind, units);
  if (measure === 'thickness') return withThickness(model, row, value);
  if (isSoilKey(measure)) return withLayerValue(model, row, measure, value);
  return withBase(model, row, value, measure === 'baseDepth' ? 'depth' : 'level');
}

/** For each column, the measure that most of the soils are given in. */
export function usualMeasures(model: ModelInput): Measure[] {
  const soils = boreholesOf(model).flatMap(({ layers }) =>
    layers.map((layer) => soilNamed(model, layer.material) ?? {}),
  );
  const count = (measure: Measure): number =>
    isSoilKey(measure) ? soils.filter((soil) => soil[keyIn(soil, measure)] !== undefined).length : 0;
  return COLUMNS.map(({ measures }) => measures.toSorted((a, b) => count(b) - count(a))[0]);
}

export function messageAt(problems: Problem[], ...paths: Path[]): string | undefined {
  const keys = paths.map((path) => JSON.stringify(path));
  const message = problems.find(({ path }) => keys.includes(JSON.stringify(path)))?.message;
  return message && /^the key "\w+" is missing$|is missing\. Give/.test(message) ? 'needs a value' : message;
}
