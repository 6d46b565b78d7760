import { SIMPLEX_EDGES } from '../mesh/topology';

export function nodesPerCell(dimension: number): number {
  return dimension + 1 + SIMPLEX_EDGES[dimension].length;
}

/** How much each node of a quadratic cell counts at a point with the given barycentric coordinates. */
export function quadraticWeights(barycentric: number[]): number[] {
  return [
    ...barycentric.map((share) => share * (2 * share - 1)),
    ...SIMPLEX_EDGES[barycentric.length - 1].map(([a, b]) => 4 * barycentric[a] * barycentric[b]),
  ];
}
