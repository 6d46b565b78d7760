/** Carries sources and varying permeability between a section and 3D. */
import { entriesAt, listAt, valueAt } from '../../../src-solver/model/raw';
import type { Path } from '../edits';
import { quantityAt, textAt } from '../section/items';
import { changed, type Conversion } from './conversion';

/** For each axis that goes along, its new name. */
type Axes = Record<string, string | undefined>;

/** Returns whether every part went along. */
function renameAxes(conversion: Conversion, path: Path, axes: Axes): boolean {
  const parts = entriesAt(conversion.model, path);
  const kept = parts.flatMap(([axis, value]) => (axes[axis] ? [[axes[axis], value]] : []));
  conversion.set(path, kept.length > 0 ? Object.fromEntries(kept) : undefined);
  return parts.every(([axis, value]) => axes[axis] || value === 0);
}

function convert(conversion: Conversion, axes: Axes, moved: (variation: unknown) => unknown[]): void {
  for (const [i, source] of listAt(conversion.model, ['sources']).entries()) {
    const name = textAt(source, ['name']);
    if (renameAxes(conversion, ['sources', i, 'bodyForce'], axes)) continue;
    conversion.losses.push(`a horizontal body force of source ${name ? `“${name}”` : i + 1}`);
    // It stays, with no force, so that the stages that name it still can.
    if (valueAt(conversion.model, ['sources', i, 'bodyForce']) === undefined)
      conversion.set(['sources', i, 'bodyForce'], { x: 0 });
  }
  for (const [name, material] of entriesAt(conversion.model, ['materials'])) {
    const [path, variation] = [['materials', name, 'kVariation'], valueAt(material, ['kVariation'])];
    if (variation === undefined) continue;
    conversion.set(path, changed(variation, { at: moved(variation) }));
    if (!renameAxes(conversion, [...path, 'tenfoldOver'], axes))
      conversion.losses.push(`a horizontal variation in the permeability of “${name}”`);
    if (valueAt(conversion.model, [...path, 'tenfoldOver']) === undefined) conversion.set(path, undefined);
  }
}

/** What goes along the radius of a round model has no counterpart in 3D. */
export function volumesToSolid(conversion: Conversion, isRound: boolean): void {
  convert(conversion, { x: isRound ? undefined : 'x', y: 'z' }, (variation) =>
    listAt(variation, ['at']).toSpliced(1, 0, 0),
  );
}

/** The section is at this y, m. */
export function volumesToSection(conversion: Conversion, y: number): void {
  convert(conversion, { x: 'x', z: 'y' }, (variation) => {
    const at = listAt(variation, ['at']).toSpliced(1, 1);
    const length = (...path: Path): number | undefined => quantityAt(variation, path, 'length');
    const decades = (y - (length('at', 1) ?? y)) / (length('tenfoldOver', 'y') ?? Infinity);
    // The point slides to where the section itself has the permeability given.
    const [index, axis] = length('tenfoldOver', 'z') ? [1, 'z'] : [0, 'x'];
    const shift = decades * (length('tenfoldOver', axis) ?? 0);
    return shift ? at.with(index, (length('at', 2 * index) ?? 0) - shift) : at;
  });
}
