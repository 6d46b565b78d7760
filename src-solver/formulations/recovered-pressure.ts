import type { Operator } from '../fem/mixed/operator';
import type { View } from '../fem/mixed/view';
import type { Cell, DarcyField } from './mixed';

/**
 * A linear pressure p̃ from a constant one and the flux z, cell by cell (Barbeiro's equations 14 and 15, after
 * Arbogast and Wheeler). It has the cell's mean, and (κ∇p̃ + z, ∇w) = 0 for every linear w. It is of second order.
 * A front thinner than its cell would tilt p̃ far past any true pressure, so the tilt fades with `coarseness`.
 */
export function recoveredPressure<Name extends string>(
  cell: Cell<Name | DarcyField>,
  at: View<Name | DarcyField>,
): Operator {
  const inside = cell.inside(2);
  const { weights } = inside.rule;
  const { corners, dimension } = cell.simplex;
  const middle = cell.simplex.position(corners.map(() => 1 / (dimension + 1)));
  const mobility = cell.mobility(inside);
  const means = middle.map((_, axis) => weights.reduce((sum, w, k) => sum + w * mobility(k, axis), 0));
  const rise = inside.fields.flux.value
    .mean(weights, at.measures.length)
    .by((point) => [at.position(point).map((x, axis) => (middle[axis] - x) / means[axis])]);
  return at.fields.pressure.value.plus(rise, 1 - cell.coarseness);
}
