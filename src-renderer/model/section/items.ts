import { boundariesOf } from '../../../src-solver/model/boundaries';
import { MAGNITUDES } from '../../../src-solver/model/limits';
import { listAt, valueAt } from '../../../src-solver/model/raw';
import type { ModelInput } from '../../../src-solver/model/schema';
import type { Point } from '../../../src-solver/model/section-types';
import { parseQuantity, type Dimension } from '../../../src-solver/model/units';
import type { Selection } from '../editor.svelte';
import type { Path } from '../edits';

export type Edge = [Point, Point];
/** The model's drains are of two kinds here: `drains` are its zones. */
export type Kind = 'drainLines' | Exclude<Selection['list'], 'materials' | 'sources' | 'stages'>;

/** A disc is a circle in plan, whose points are its centre and one on its rim. */
export type Form = 'ring' | 'disc' | 'line' | 'point' | 'level' | 'stick';

interface KindEntry {
  noun: string;
  /** Where the model keeps the list, or the one item of a kind that has no list. */
  path: Path;
  /** The item's key that holds its place. */
  key: string;
  form: Form;
  /** The fewest points that make one. */
  least: number;
}

/** Everything that can be drawn and selected. Picking, moving and deleting go by `form`. */
export const KINDS: Record<Kind, KindEntry> = {
  regions: { noun: 'region', path: ['regions'], key: 'polygon', form: 'ring', least: 3 },
  loads: { noun: 'load', path: ['loads'], key: 'on', form: 'line', least: 2 },
  boundaries: { noun: 'boundary', path: ['boundaries'], key: 'on', form: 'line', least: 2 },
  drains: { noun: 'drain', path: ['drains'], key: 'zone', form: 'ring', least: 3 },
  drainLines: { noun: 'drain', path: ['drains'], key: 'line', form: 'line', least: 2 },
  probes: { noun: 'probe', path: ['probes'], key: 'at', form: 'point', least: 1 },
  refine: { noun: 'refinement', path: ['mesh', 'refine'], key: 'at', form: 'point', least: 1 },
  water: { noun: 'water level', path: ['water'], key: 'level', form: 'level', least: 1 },
  boreholes: { noun: 'borehole', path: ['boreholes'], key: 'x', form: 'stick', least: 1 },
};

/** As much of one item as can be read from a model that may be half written. */
export interface Item {
  kind: Kind;
  index: number;
  form: Form;
  name: string;
  /** As written. */
  raw: unknown;
  /** Those that can be read, in the model's coordinates, m. A level has one, at x = 0. */
  points: Point[];
  /** The place of each of `points` in the list as written. */
  slots: number[];
  /** The side that it names in place of points. */
  side?: string;
}

/** A quantity as written, in base units, if it can be read. */
export function quantityAt(raw: unknown, path: Path, dimension: Dimension): number | undefined {
  const given = valueAt(raw, path);
  const parsed = typeof given === 'string' ? parseQuantity(given, dimension) : { value: given };
  if (!('value' in parsed) || typeof parsed.value !== 'number') return undefined;
  return Math.abs(parsed.value) <= MAGNITUDES[dimension][1] ? parsed.value : undefined;
}

export function textAt(raw: unknown, path: Path): string {
  const value = valueAt(raw, path);
  return typeof value === 'string' ? value : '';
}

export function pointOf(raw: unknown): Point | null {
  const [x, y] = [0, 1].map((axis) => quantityAt(raw, [axis], 'length'));
  return x === undefined || y === undefined ? null : [x, y];
}

/** The ground level of a borehole and the base of each of its layers, as far as they can be read. */
export function boreholeLevels(raw: unknown): number[] {
  const levels = [quantityAt(raw, ['level'], 'length') ?? 0];
  for (const layer of listAt(raw, ['layers'])) {
    levels.push(levels[levels.length - 1] - (quantityAt(layer, ['thickness'], 'length') ?? 0));
  }
  return levels;
}

function writtenPoints(kind: Kind, raw: unknown): unknown[] {
  const { key, form } = KINDS[kind];
  const place = valueAt(raw, [key]);
  if (form === 'point') return [place];
  if (form === 'level') return [[0, place]];
  if (form === 'stick') return boreholeLevels(raw).map((level) => [place, level]);
  return listAt(raw, [key]);
}

function itemOf(kind: Kind, raw: unknown, index: number): Item {
  const { noun, key, form } = KINDS[kind];
  const read = writtenPoints(kind, raw).map(pointOf);
  return {
    kind,
    index,
    form,
    name: textAt(raw, ['name']) || (form === 'level' ? noun : `${noun} ${index + 1}`),
    raw,
    points: read.filter((point) => point !== null),
    slots: read.flatMap((point, slot) => (point ? [slot] : [])),
    side: (form === 'line' && textAt(raw, [key])) || undefined,
  };
}

/** Listing any boundary replaces the default ones, so they are written out before the list is changed. */
export function withBoundariesListed(model: ModelInput): ModelInput {
  return model.boundaries === undefined ? { ...model, boundaries: boundariesOf({}) } : model;
}

/** Every item that has something to draw, the default boundaries among them. */
export function readItems(model: ModelInput): Item[] {
  const whole = withBoundariesListed(model);
  return (Object.keys(KINDS) as Kind[])
    .flatMap((kind) => {
      const { path, form } = KINDS[kind];
      const list = form === 'level' ? [valueAt(whole, path)] : listAt(whole, path);
      return list.map((raw, index) => itemOf(kind, raw, index));
    })
    .filter(({ points, side }) => points.length > 0 || side);
}

export function pathOf({ kind, index }: Pick<Item, 'kind' | 'index'>): Path {
  return KINDS[kind].form === 'level' ? KINDS[kind].path : [...KINDS[kind].path, index];
}

export function selectionOf({ kind, index }: Pick<Item, 'kind' | 'index'>): Selection {
  return kind === 'water' ? { list: kind } : { list: kind === 'drainLines' ? 'drains' : kind, index };
}

export function isSelected(item: Item, selection: Selection | null): boolean {
  return (
    selection?.list === selectionOf(item).list && (!('index' in selection) || selection.index === item.index)
  );
}

/** The straight stretches between an item's own points. */
export function edgesOf({ form, points }: Pick<Item, 'form' | 'points'>): Edge[] {
  const count = form === 'ring' ? points.length : points.length - 1;
  return points.slice(0, Math.max(count, 0)).map((from, i) => [from, points[(i + 1) % points.length]]);
}
