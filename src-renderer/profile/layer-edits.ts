import { freeName, tidyLength } from '../../src-solver/model/boreholes';
import { LIMITS } from '../../src-solver/model/limits';
import { entriesAt, listAt } from '../../src-solver/model/raw';
import type { Borehole, ModelInput } from '../../src-solver/model/schema';
import type { TypicalSoil } from '../../src-solver/model/typical-soils';
import { withValue, type Path } from '../model/edits';
import { baseValue, type Written } from '../ui/quantity-text';
import { baseDepths, boreholesOf, extentOf, joinedRegions, regionsOf, shapeKey } from './profile';
import { NEW_SOIL, soilNamed, withSoilValue, type Soil, type SoilKey } from './soil-values';

/** A row of the profile table. The row after the last layer stands for a new one. */
export interface Row {
  hole: number;
  layer: number;
}

export function pathOf({ hole, layer }: Row): Path {
  return ['boreholes', hole, 'layers', layer];
}

export function soilNames(model: ModelInput): string[] {
  return entriesAt(model, ['materials']).map(([name]) => name);
}

function materialOf(model: ModelInput, { hole, layer }: Row): string | undefined {
  return boreholesOf(model)[hole]?.layers[layer]?.material;
}

/** How many layers, regions that no borehole gave, and changes in stages are of a soil. */
export function usesOf(model: ModelInput, name: string): number {
  const joined = joinedRegions(model).map(shapeKey);
  const drawn = regionsOf(model).filter((region) => !joined.includes(shapeKey(region)));
  const layers = boreholesOf(model).flatMap((hole) => hole.layers);
  const staged = listAt(model, ['stages']).flatMap((stage) =>
    entriesAt(stage, ['materials']).map(([, material]) => ({ material })),
  );
  return [...layers, ...drawn, ...staged].filter(({ material }) => material === name).length;
}

export function withSoil(model: ModelInput, name: string, soil: Soil | undefined): ModelInput {
  return withValue(model, ['materials', name], soil);
}

/** Takes away the soils that `before` had in use and `edited` no longer has. */
export function withoutOrphans(before: ModelInput, edited: ModelInput): ModelInput {
  const logged = (model: ModelInput): string[] =>
    boreholesOf(model).flatMap(({ layers }) => layers.map(({ material }) => material));
  const [was, is] = [logged(before), logged(edited)];
  return [...new Set(was)]
    .filter(
      (name) => !is.includes(name) && usesOf(before, name) === was.filter((each) => each === name).length,
    )
    .reduce((model, name) => withSoil(model, name, undefined), edited);
}

/** A known name makes the layer that soil. A new one renames its soil, or copies it if others use it too. */
export function withSoilName(model: ModelInput, row: Row, typed: string): ModelInput {
  const old = materialOf(model, row);
  const wanted =
    typed.trim().slice(0, LIMITS.nameLength) || old || freeName(`Soil ${row.layer + 1}`, soilNames(model));
  const known = soilNames(model).find((each) => each !== old && each.toLowerCase() === wanted.toLowerCase());
  const name = wanted === old ? old : (known ?? wanted);
  const named = withValue(model, [...pathOf(row), 'material'], name);
  if (soilNamed(model, name)) return withoutOrphans(model, named);
  if (old === undefined || !soilNamed(model, old)) return withSoil(named, name, NEW_SOIL);
  if (usesOf(model, old) > 1) return withSoil(named, name, soilNamed(model, old));
  // Its place in the list gives it its colour.
  const renamed = entriesAt(model, ['materials']).map(([key, soil]) => [key === old ? name : key, soil]);
  return withValue(named, ['materials'], Object.fromEntries(renamed));
}

export function withThickness(model: ModelInput, row: Row, thickness: Written): ModelInput {
  return withValue(withSoilName(model, row, ''), [...pathOf(row), 'thickness'], thickness);
}

/** Moves one layer's base, and leaves the bases below it where they are if it can. */
export function withBase(model: ModelInput, row: Row, typed: Written, as: 'depth' | 'level'): ModelInput {
  const value = baseValue(typed, 'length');
  if (value === undefined) return withThickness(model, row, typed);
  const hole = boreholesOf(model)[row.hole];
  const depths = baseDepths(hole);
  const depth = as === 'depth' ? value : hole.level - value;
  const thickness = tidyLength(depth - (depths[row.layer - 1] ?? 0));
  const edited = withThickness(model, row, thickness);
  const below = tidyLength((depths[row.layer + 1] ?? -Infinity) - depth);
  const movesNext = thickness >= 0 && below > 0 && hole.layers[row.layer].thickness > 0;
  return movesNext ? withThickness(edited, { ...row, layer: row.layer + 1 }, below) : edited;
}

export function withLayerValue(model: ModelInput, row: Row, column: SoilKey, value: Written): ModelInput {
  const named = withSoilName(model, row, '');
  const name = materialOf(named, row)!;
  return withSoil(named, name, withSoilValue(soilNamed(named, name)!, column, value));
}

/** Adds a layer of a typical soil at the foot. A soil of that name that the model already has is used as it is. */
export function withTypicalLayer(
  model: ModelInput,
  hole: number,
  { name, material }: TypicalSoil,
): ModelInput {
  const row = { hole, layer: boreholesOf(model)[hole].layers.length };
  return withValue(withSoil(model, name, soilNamed(model, name) ?? material), pathOf(row), {
    material: name,
  });
}

export function withoutLayer(model: ModelInput, row: Row): ModelInput {
  return withoutOrphans(model, withValue(model, pathOf(row), undefined));
}

export function withLayerMoved(model: ModelInput, { hole, layer }: Row, to: number): ModelInput {
  const path = ['boreholes', hole, 'layers'];
  const layers = listAt(model, path);
  return withValue(model, path, layers.toSpliced(layer, 1).toSpliced(to, 0, layers[layer]));
}

/** Adds a copy of a borehole, halfway from the last one to the right end. */
export function withBoreholeCopy(model: ModelInput, hole: number): ModelInput {
  const boreholes = boreholesOf(model);
  const last = Math.max(...boreholes.map(({ x }) => x));
  const room = extentOf(model).right - last;
  const x = tidyLength(last + (room >= 2 ? Math.round(room / 2) : 10));
  const names = boreholes.map(({ name }) => name);
  const copy = { ...model.boreholes?.[hole], name: freeName(`BH${boreholes.length + 1}`, names), x };
  return withValue(model, ['boreholes', boreholes.length], copy);
}

/** The nearest borehole that goes on below the foot of this one, with the layers that it finds there. */
export function layersBelow(
  model: ModelInput,
  hole: number,
): { from: string; layers: { material: string; thickness: number }[] } | null {
  const boreholes = boreholesOf(model);
  const own = boreholes[hole];
  const foot = own.level - (baseDepths(own).at(-1) ?? NaN);
  const gapTo = ({ x, y = 0 }: Borehole): number => Math.hypot(x - own.x, y - (own.y ?? 0));
  const found = boreholes
    .toSorted((a, b) => gapTo(a) - gapTo(b))
    .map((other) => ({
      from: other.name,
      layers: baseDepths(other)
        .map((depth, i) => ({
          material: other.layers[i].material,
          thickness: tidyLength(Math.min(other.layers[i].thickness, foot - (other.level - depth))),
        }))
        .filter(({ thickness }) => thickness > 0),
    }));
  return found.find(({ layers }) => layers.length > 0) ?? null;
}

/** Continues a borehole that stopped short with what its neighbour found at those levels. */
export function deepened(model: ModelInput, hole: number): ModelInput {
  const own = boreholesOf(model)[hole].layers;
  const [first, ...rest] = layersBelow(model, hole)?.layers ?? [];
  if (!first) return model;
  const last = own[own.length - 1];
  const meeting =
    last.material === first.material
      ? [{ ...last, thickness: tidyLength(last.thickness + first.thickness) }]
      : [last, first];
  const path = ['boreholes', hole, 'layers'];
  return withValue(model, path, [...listAt(model, path).slice(0, -1), ...meeting, ...rest]);
}
