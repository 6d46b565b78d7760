/** A model's body forces and supplies of water, as actions on the fields of any formulation. */
import type { SparseVector } from '../fem/vectors';
import type { Mesh } from '../mesh/mesh';
import type { History, Model } from '../model/schema';
import { actsIn, bodyForceOf } from '../model/sources';
import type { Action } from './conditions';

/** Integrates a constant density against the test functions of a field, over the chosen cells. */
export type VolumeIntegral = (
  field: 'displacement' | 'pressure',
  density: number[],
  isChosen: (cell: number) => boolean,
) => SparseVector;

/** Each is ready for `actionOf`. */
export function* sourceVectors(
  { sources = [], regions }: Model,
  { dimension, cellRegion }: Mesh,
  integrate: VolumeIntegral,
): Generator<[Action['kind'], SparseVector, Action['owner'], History | undefined]> {
  for (const [index, source] of sources.entries()) {
    const owner = { list: 'sources', index } as const;
    const chosen = regions.map((region) => actsIn(source, region));
    const isChosen = (cell: number): boolean => chosen[cellRegion[cell]];
    const force = bodyForceOf(source, dimension);
    if (force.some(Boolean))
      yield ['load', integrate('displacement', force, isChosen), owner, source.history];
    // The rows that balance water are negated, so that the matrices are symmetric.
    if (source.water)
      yield ['source', integrate('pressure', [-source.water], isChosen), owner, source.history];
  }
}
