/** A model's `mesh.imported`: its numbers are kept as text, which costs little to copy, compare and check. */
import { centreOf } from '../facets';
import { LIMITS } from '../limits';
import { InputError } from '../problems';
import type { Model } from '../schema';
import { measuredFrom } from '../section/frame';
import { formatCount, formatPoint, quote } from '../wording';
import { pointOf, signedVolume, type Simplices } from './sides';

export type ImportedMesh = NonNullable<Model['mesh']['imported']>;

export function packMesh(name: string, { dimension, vertices, cells }: Simplices): ImportedMesh {
  return { name, dimension, vertices: vertices.join(' '), cells: cells.join(' ') };
}

function fault(key: string, message: string): InputError {
  return new InputError([{ path: ['mesh', 'imported', key], message }]);
}

function numbersIn(imported: ImportedMesh, key: 'vertices' | 'cells', width: number): number[] {
  const words = imported[key].match(/\S+/g) ?? [];
  const odd = words.find((word) => !Number.isFinite(Number(word)));
  if (odd) throw fault(key, `expected numbers with spaces between them, but got ${quote(odd)}`);
  if (words.length === 0 || words.length % width !== 0)
    throw fault(key, `expected ${width} numbers for each, but there are ${formatCount(words.length)} in all`);
  return words.map(Number);
}

/** Measured from `origin`, with every cell turned to a positive volume and no vertex unused. Throws InputError. */
export function unpackMesh(imported: ImportedMesh, origin: readonly number[]): Simplices {
  const { dimension } = imported;
  const corners = dimension + 1;
  const coordinates = numbersIn(imported, 'vertices', dimension);
  const listed = numbersIn(imported, 'cells', corners);
  if (listed.length > corners * LIMITS.importedCells)
    throw fault('cells', `there are more than the limit of ${formatCount(LIMITS.importedCells)} cells`);
  const count = coordinates.length / dimension;
  const stray = listed.find((vertex) => !Number.isInteger(vertex) || vertex < 0 || vertex >= count);
  if (stray !== undefined)
    throw fault('cells', `there is no vertex ${stray}: they count from 0 to ${count - 1}`);

  const numbers = new Int32Array(count).fill(-1);
  const kept: number[] = [];
  const cells = Int32Array.from(listed, (vertex) => {
    if (numbers[vertex] >= 0) return numbers[vertex];
    const point = origin.map((from, axis) => measuredFrom(from, coordinates[dimension * vertex + axis]));
    return (numbers[vertex] = kept.push(...point) / dimension - 1);
  });
  const mesh = { dimension, vertices: Float64Array.from(kept), cells };
  for (let first = 0; first < cells.length; first += corners) {
    const points = Array.from(cells.subarray(first, first + corners), (vertex) => pointOf(mesh, vertex));
    const volume = signedVolume(points);
    if (volume < 0) cells.subarray(first, first + 2).reverse();
    if (volume !== 0) continue;
    const at = centreOf({ corners: points }).map((x, axis) => x + origin[axis]);
    throw fault('cells', `the cell at ${formatPoint(at)} is flat`);
  }
  return mesh;
}
