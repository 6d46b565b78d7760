/**
 * The vectors of Mardal, Tai and Winther, "A robust finite element method for Darcy-Stokes flow", and in 3D of Tai and
 * Winther, "A discrete de Rham complex with enhanced smoothness": P₁ + curl(b·P₁), where b is the cell's bubble.
 *
 * The curls have no divergence and cross no side, so the divergence is constant and the normal component is linear and
 * continuous. The tangential component is continuous only against the rigid motions of each side.
 */
import { cross } from '../../model/facets';
import type { Simplex } from './cells';
import { cornersOf, meanOnSide, type Freedom, type MixedElement } from './elements';

export function taiWinther(dimension: number): MixedElement {
  const corners = cornersOf(dimension);
  return {
    degree: dimension + 1,
    components: dimension,
    span(simplex, point) {
      // Edges for axes, and curls scaled by the volume, keep the functions distinct however flat the cell is.
      const edges = corners.slice(1).map((corner) => simplex.between(0, corner));
      const linear = point.flatMap((share) => edges.map((edge) => edge.map((part) => share * part)));
      const curls = corners.flatMap((corner) => {
        const slope = bubbleGradient(simplex, point, corner).map((part) => part * simplex.volume);
        return dimension === 2
          ? [[slope[1], -slope[0]]]
          : simplex.gradients.slice(1).map((direction) => cross(slope, direction));
      });
      return [...linear, ...curls];
    },
    freedoms: (simplex) => corners.flatMap((opposite) => freedomsOfSide(simplex, opposite)),
  };
}

/** Of the product of all the barycentric coordinates, with that of one corner taken twice. */
function bubbleGradient({ gradients }: Simplex, point: number[], twice: number): number[] {
  const slopes = point.map((_, by) =>
    point.reduce(
      (product, share, i) => (i === by ? product : product * share),
      point[twice] * (by === twice ? 2 : 1),
    ),
  );
  return gradients[0].map((_, axis) => slopes.reduce((sum, slope, i) => sum + slope * gradients[i][axis], 0));
}

/**
 * The normal component's linear part at each corner, the mean of each tangential one, and in 3D the twist in the
 * side's plane. The first are moments, so that an interpolant has the right flow through every side.
 */
function freedomsOfSide(simplex: Simplex, opposite: number): Freedom[] {
  const { dimension } = simplex;
  const [normal, ...tangents] = simplex.axesOfSide(opposite);
  const on = cornersOf(dimension).filter((corner) => corner !== opposite);
  const mean = (weight: (point: number[]) => number[]): Freedom =>
    meanOnSide(dimension, opposite, dimension + 1, weight);
  const shifts = [
    ...on.map((corner) =>
      mean((point) => normal.map((part) => part * dimension * ((dimension + 1) * point[corner] - 1))),
    ),
    ...tangents.map((tangent) => mean(() => tangent)),
  ];
  if (dimension === 2) return shifts;
  const size = simplex.longestEdge(opposite);
  const edges = on.map((corner) => simplex.between(on[0], corner));
  const arm = (point: number[]): number[] =>
    normal.map(
      (_, axis) => on.reduce((sum, corner, i) => sum + (point[corner] - 1 / 3) * edges[i][axis], 0) / size,
    );
  const twist = meanOnSide(dimension, opposite, dimension + 2, (point) => cross(normal, arm(point)));
  return [...shifts, { ...twist, isTwist: true }];
}
