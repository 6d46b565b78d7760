/** Gmsh's numbers for the kinds of element. Every kind lists its corners before its other nodes. */

export interface ElementKind {
  /** In the plural. */
  shape: string;
  dimension: number;
  corners: number;
  nodes: number;
}

/** With the nodes of each type. */
const READ: [shape: string, dimension: number, corners: number, types: Record<number, number>][] = [
  ['points', 0, 1, { 15: 1 }],
  ['lines', 1, 2, { 1: 2, 8: 3, 26: 4, 27: 5, 28: 6 }],
  ['triangles', 2, 3, { 2: 3, 9: 6, 20: 9, 21: 10, 22: 12, 23: 15, 24: 15, 25: 21 }],
  ['quadrilaterals', 2, 4, { 3: 4, 16: 8, 10: 9, 39: 12, 36: 16, 40: 16, 37: 25, 41: 20, 38: 36 }],
  ['tetrahedra', 3, 4, { 4: 4, 11: 10, 29: 20, 30: 35, 31: 56 }],
];

const REFUSED: Record<string, number[]> = {
  hexahedra: [5, 12, 17, 92, 93, 94],
  prisms: [6, 13, 18, 90, 91, 106],
  pyramids: [7, 14, 19, 118, 119, 120],
};

export const ELEMENT_KINDS = new Map<number, ElementKind>(
  READ.flatMap(([shape, dimension, corners, types]) =>
    Object.entries(types).map(
      ([type, nodes]) => [Number(type), { shape, dimension, corners, nodes }] as const,
    ),
  ),
);

/** Why a type that is not in ELEMENT_KINDS is not read. */
export function whyNotRead(type: number): string {
  const shape = Object.keys(REFUSED).find((name) => REFUSED[name].includes(type));
  return shape
    ? `the mesh has ${shape}, and in 3D Oedo reads only tetrahedra. Mesh it without Recombine`
    : `the mesh has elements of Gmsh's type ${type}. Oedo reads triangles, quadrilaterals and tetrahedra up to the fifth order`;
}
