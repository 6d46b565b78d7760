import { freeName } from '../../../src-solver/model/boreholes';
import { entriesAt, listAt, valueAt } from '../../../src-solver/model/raw';
import type { ModelInput } from '../../../src-solver/model/schema';
import { withValue, type Path } from '../edits';
import { KINDS, textAt, type Kind } from '../section/items';
import type { NamedList } from '../stages/plan';
import { STAGE_KEYS } from '../stages/references';

/** A model on its way between two and three dimensions, with what the user must be told of it. */
export class Conversion {
  /** What is kept, but is no longer quite the same. */
  readonly changes: string[] = [];
  /** The items that the new kind of analysis cannot hold. */
  readonly losses: string[] = [];

  constructor(public model: ModelInput) {}

  set(path: Path, value: unknown): void {
    if (value !== undefined || valueAt(this.model, path) !== undefined)
      this.model = withValue(this.model, path, value);
  }

  /** Replaces each item of a list by what `convert` makes of it. None is a loss, and stages name all of several. */
  map(kind: Kind, convert: (item: unknown, index: number) => unknown[]): void {
    const { path, noun } = KINDS[kind];
    if (valueAt(this.model, path) === undefined) return;
    const items = listAt(this.model, path);
    const names = items.map((item) => textAt(item, ['name']));
    const converted = items.flatMap((item, i) => {
      const parts = convert(item, i);
      if (parts.length === 0) this.losses.push(names[i] ? `${noun} “${names[i]}”` : `${noun} ${i + 1}`);
      const partNames = parts.map((_, k) => {
        if (k > 0) names.push(freeName(names[i], names));
        return k > 0 ? names[names.length - 1] : names[i];
      });
      if (!names[i]) return parts;
      if (parts.length !== 1) this.renameInStages(kind, names[i], partNames);
      if (parts.length !== 1 && kind === 'regions') this.renameInSources(names[i], partNames);
      return parts.map((part, k) => withValue(part, ['name'], partNames[k]));
    });
    this.set(path, converted);
  }

  /** A grid or an imported mesh has another number of axes, so it cannot go along. */
  dropGrid(): void {
    const keys = ['grid', 'lines', 'element'].filter(
      (key) => valueAt(this.model, ['mesh', key]) !== undefined,
    );
    if (keys.length > 0) this.losses.push('the grid of the mesh');
    for (const key of keys) this.set(['mesh', key], undefined);
    if (valueAt(this.model, ['mesh', 'imported']) === undefined) return;
    this.losses.push('the imported mesh');
    this.set(['mesh', 'imported'], undefined);
  }

  /** A source that is left with no region keeps an empty list, which the checks report. */
  private renameInSources(region: string, names: string[]): void {
    for (const [i, source] of listAt(this.model, ['sources']).entries()) {
      const listed = listAt(source, ['regions']);
      if (listed.includes(region))
        this.set(
          ['sources', i, 'regions'],
          listed.flatMap((each) => (each === region ? names : [each])),
        );
    }
  }

  private renameInStages(kind: Kind, name: string, names: string[]): void {
    for (const [i, stage] of listAt(this.model, ['stages']).entries()) {
      for (const key of STAGE_KEYS[kind as NamedList] ?? []) {
        const [listed, entries] = [listAt(stage, [key]), entriesAt(stage, [key])];
        if (listed.includes(name)) {
          this.set(
            ['stages', i, key],
            listed.flatMap((each) => (each === name ? names : [each])),
          );
        } else if (entries.some(([each]) => each === name)) {
          const all = entries.flatMap(([each, value]) =>
            (each === name ? names : [each]).map((to) => [to, value]),
          );
          this.set(['stages', i, key], Object.fromEntries(all));
        }
      }
    }
  }
}

/** A copy of an item with other keys. Undefined removes one. */
export function changed(item: unknown, keys: Record<string, unknown>): unknown {
  return Object.entries(keys).reduce((whole, [key, value]) => withValue(whole, [key], value), item);
}

/** A boundary whose support and movement along `from` are along `to`. Those along `to` are dropped. */
export function withAxisRenamed(boundary: unknown, from: string, to: string): unknown {
  const renamed = (axis: unknown): unknown => (axis === from ? to : axis);
  const fix = listAt(boundary, ['fix']).filter((axis) => axis !== to);
  const moves = entriesAt(boundary, ['displacement']).filter(([axis]) => axis !== to);
  return changed(boundary, {
    fix: fix.length > 0 ? fix.map(renamed) : undefined,
    displacement:
      moves.length > 0 ? Object.fromEntries(moves.map(([axis, by]) => [renamed(axis), by])) : undefined,
  });
}
