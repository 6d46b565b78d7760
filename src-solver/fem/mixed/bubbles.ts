/** Linear vectors, enriched just enough to be stable beside a pressure. */
import { continuous, cornersOf, meanOnSide, unitVector, type Freedom, type MixedElement } from './elements';
import type { Simplex } from './cells';

function product(factors: number[]): number {
  return factors.reduce((total, factor) => total * factor);
}

/** Arnold, Brezzi and Fortin's MINI element: a bubble within the cell for each component, one at its middle. */
export function mini(dimension: number): MixedElement {
  const linear = continuous(dimension, 1, dimension);
  const on = cornersOf(dimension);
  const axes = on.slice(1).map((_, axis) => unitVector(dimension, axis));
  const middle = on.map(() => 1 / on.length);
  const bubbles = axes.map((weights): Freedom => ({
    on,
    samples: [{ point: middle, weights }, ...lessCorners(on, weights)],
  }));
  return {
    ...linear,
    degree: dimension + 1,
    span(simplex, point) {
      const bubble = product(point) / product(middle);
      return [...linear.span(simplex, point), ...axes.map((axis) => axis.map((part) => part * bubble))];
    },
    freedoms: (simplex) => [...linear.freedoms(simplex), ...bubbles],
  };
}

/**
 * Bernardi and Raugel's element: a bubble on each side, along its normal. Its degree of freedom is the mean normal
 * movement of the side less that of its corners.
 */
export function bernardiRaugel(dimension: number): MixedElement {
  const linear = continuous(dimension, 1, dimension);
  const sides = cornersOf(dimension);
  // One over the mean, on a side, of the product of its barycentric coordinates.
  const scale = dimension === 2 ? 6 : 60;
  let last: { simplex: Simplex; normals: number[][] } | null = null;
  const normalsOf = (simplex: Simplex): number[][] => {
    if (last?.simplex !== simplex)
      last = { simplex, normals: sides.map((opposite) => simplex.axesOfSide(opposite)[0]) };
    return last.normals;
  };
  return {
    degree: dimension,
    components: dimension,
    isDual: true,
    span: (simplex, point) => [
      ...linear.span(simplex, point),
      ...normalsOf(simplex).map((normal, opposite) => {
        const bubble = scale * product(point.toSpliced(opposite, 1));
        return normal.map((part) => part * bubble);
      }),
    ],
    freedoms: (simplex) => [
      ...linear.freedoms(simplex),
      ...normalsOf(simplex).map((normal, opposite) => {
        const { on, samples } = meanOnSide(dimension, opposite, dimension, () => normal);
        return { on, samples: [...samples, ...lessCorners(on, normal)] };
      }),
    ],
  };
}

/** Takes away the mean, at some corners, of the component along a direction. */
function lessCorners(corners: number[], direction: number[]): Freedom['samples'] {
  return corners.map((corner) => ({
    point: unitVector(direction.length + 1, corner),
    weights: direction.map((part) => -part / corners.length),
  }));
}
