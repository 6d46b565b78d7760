/** The estimator's figures for each cell. They are not among `FIELDS`: they describe a mesh, not the ground. */
import type { EstimatorInfo, Frame } from './types';

/**
 * For each cell one term, by its name, or the root sum of squares of them all for null. They are fractions of the
 * solution's size. A frame between output times has none.
 */
export function cellErrors({ terms }: EstimatorInfo, frame: Frame, term: string | null): Float32Array | null {
  const { errors } = frame.arrays;
  if (!errors) return null;
  const wanted = terms.flatMap(({ name }, i) => (term === null || name === term ? [i] : []));
  return new Float32Array(errors.length / terms.length).map((_, cell) =>
    Math.sqrt(wanted.reduce((sum, i) => sum + errors[cell * terms.length + i] ** 2, 0)),
  );
}
