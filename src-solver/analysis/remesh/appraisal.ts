/** Whether a mesh is good enough for a state, and the sizes that would be. */
import { estimatorFor } from '../../estimators';
import type { Setting, Snapshot } from '../../estimators/estimator';
import { patchRecovery, type Largest } from '../../estimators/recovery';
import { adaptationOf } from '../../model/adaptation';
import { isPlastic } from '../fronts';
import { cellSizes } from './meshes';

export interface Appraisal {
  /** The error over the tolerance. */
  excess: number;
  /** For each cell, the size that would bring `excess` to `aim`, m. */
  sizes(aim: number): Float64Array;
  /** η_u and η_pp of the patch recovery. */
  displacementError: number;
  pressureError: number;
}

/** The tolerance on η_u and η_pp, as a share of the accuracy. They are means over the ground, and a probe may do worse. */
const RECOVERED = 0.6;
/** Yielding soil takes many iterations a step, so it is allowed this many times as much in the pressure's thin fronts. */
const PLASTIC_FRONTS = 2;
/** That on a residual estimate, likewise. */
const RESIDUAL = 1.2;

/** For one mesh. `largest` is shared by all the meshes of a run. */
export function appraiserFor(setting: Setting, largest: Largest): (snapshot: Snapshot) => Appraisal {
  const { model, ground } = setting;
  const recovery = patchRecovery(setting, { largest });
  if (adaptationOf(model).estimator === 'recovery') {
    const tolerance = RECOVERED * model.accuracy;
    const forPressure = tolerance * (isPlastic(model) ? PLASTIC_FRONTS : 1);
    return (snapshot) => {
      const { displacementError, pressureError, sizes } = recovery.recover(snapshot);
      return {
        excess: Math.max(displacementError / tolerance, pressureError / forPressure),
        sizes: (aim) => sizes(aim * tolerance, aim * forPressure),
        displacementError,
        pressureError,
      };
    };
  }

  const estimator = estimatorFor(setting);
  const tolerance = RESIDUAL * model.accuracy;
  const present = cellSizes(ground.mesh);
  const terms = estimator.terms.length;
  return (snapshot) => {
    const errors = estimator.estimate(snapshot);
    const { displacementError, pressureError } = recovery.recover(snapshot);
    const squares = present.map((_, cell) =>
      errors.subarray(cell * terms, (cell + 1) * terms).reduce((sum, error) => sum + error ** 2, 0),
    );
    // The error goes as the square of the size. The fewest cells then have sizes as its inverse cube root.
    const roots = squares.reduce((sum, square) => sum + Math.cbrt(square), 0);
    return {
      excess: Math.sqrt(squares.reduce((sum, square) => sum + square, 0)) / tolerance,
      sizes(aim) {
        const scale = Math.sqrt((aim * tolerance) / Math.sqrt(roots));
        return present.map((size, cell) => (scale * size) / squares[cell] ** (1 / 6));
      },
      displacementError,
      pressureError,
    };
  };
}
