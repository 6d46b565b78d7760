import type { ResultMesh } from '../../../src-solver/results/types';

/** A tetrahedron's faces: three vertices, the vertex opposite, and the middles of the face's edges. */
const FACES = [
  [0, 1, 2, 3, 4, 5, 6],
  [0, 1, 3, 2, 4, 8, 7],
  [1, 2, 3, 0, 5, 9, 8],
  [0, 2, 3, 1, 6, 9, 7],
];

/** Each edge is found once, through the node at its middle. */
function triangleEdges({ cells, nodes, vertexCount }: ResultMesh): Int32Array {
  const ends = new Int32Array(nodes.length - 2 * vertexCount);
  for (let cell = 0; cell < cells.length; cell += 6) {
    for (let side = 0; side < 3; side++) {
      const edge = 2 * (cells[cell + 3 + side] - vertexCount);
      ends[edge] = 2 * cells[cell + side];
      ends[edge + 1] = 2 * cells[cell + ((side + 1) % 3)];
    }
  }
  return ends;
}

/** Whether the face through the first three has its cell, which reaches to `d`, beneath it. */
function facesUp(nodes: Float64Array, [a, b, c, d]: number[]): boolean {
  const [u, v, w] = [b, c, d].map((to) => [0, 1, 2].map((axis) => nodes[to + axis] - nodes[a + axis]));
  const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  const inward = Math.sign(normal[0] * w[0] + normal[1] * w[1] + normal[2] * w[2]);
  return -inward * normal[2] > 1e-6 * Math.hypot(...normal);
}

function surfaceEdges({ cells, nodes }: ResultMesh): Int32Array {
  // Two of its edges name a face. One that is met twice is inside.
  const unpaired = new Map<number, number>();
  for (let cell = 0; cell < cells.length; cell += 10) {
    for (let face = 0; face < 4; face++) {
      const [, , , , p, q, r] = FACES[face];
      const least = Math.min(cells[cell + p], cells[cell + q], cells[cell + r]);
      const key = least * nodes.length + Math.max(cells[cell + p], cells[cell + q], cells[cell + r]);
      if (!unpaired.delete(key)) unpaired.set(key, cell + face);
    }
  }
  const edges = new Map<number, number[]>();
  for (const place of unpaired.values()) {
    const local = FACES[place % 10].map((node) => cells[place - (place % 10) + node]);
    const corners = local.slice(0, 4).map((node) => 3 * node);
    if (!facesUp(nodes, corners)) continue;
    for (let side = 0; side < 3; side++) edges.set(local[4 + side], [corners[side], corners[(side + 1) % 3]]);
  }
  return Int32Array.from([...edges.values()].flat());
}

/** The edges to draw, as pairs of places in `nodes`: all of a section's, or those that show from above in 3D. */
export function visibleEdges(mesh: ResultMesh): Int32Array {
  return mesh.dimension === 3 ? surfaceEdges(mesh) : triangleEdges(mesh);
}
