/**
 * A brick is held as Kuhn's six tetrahedra, so that faces, regions and results need no second kind of cell. Each
 * tetrahedron is a path along the brick's edges from its least corner to its greatest.
 */
import { cellCount, vertexCount, type Mesh } from './mesh';

/** The order in which each of a brick's cells takes the axes. Those in odd places are left-handed. */
export const PATHS = [
  [0, 1, 2],
  [0, 2, 1],
  [1, 2, 0],
  [1, 0, 2],
  [2, 0, 1],
  [2, 1, 0],
];

/**
 * Puts the cells of a rectilinear grid in sixes, in the order of PATHS, with their corners along the path but for the
 * exchange that keeps a volume positive. `placeOf` tells where each cell went.
 */
export function gatherBricks(mesh: Mesh): { mesh: Mesh; placeOf: Int32Array } {
  const { vertices } = mesh;
  const cells = new Int32Array(mesh.cells.length);
  const cellRegion = new Int32Array(cellCount(mesh));
  const placeOf = new Int32Array(cellCount(mesh));
  const brickAt = new Int32Array(vertexCount(mesh)).fill(-1);
  const reach = (vertex: number): number =>
    vertices[3 * vertex] + vertices[3 * vertex + 1] + vertices[3 * vertex + 2];
  const axisBetween = (from: number, to: number): number => {
    const steps = [0, 1, 2].map((axis) => vertices[3 * to + axis] - vertices[3 * from + axis]);
    return steps.indexOf(Math.max(...steps));
  };
  for (let cell = 0, bricks = 0; cell < placeOf.length; cell++) {
    const path = mesh.cells.slice(4 * cell, 4 * cell + 4).sort((a, b) => reach(a) - reach(b));
    const [first, second] = [axisBetween(path[0], path[1]), axisBetween(path[1], path[2])];
    if (brickAt[path[0]] < 0) brickAt[path[0]] = bricks++;
    const place = PATHS.length * brickAt[path[0]] + PATHS.findIndex(([a, b]) => a === first && b === second);
    cells.set(path, 4 * place);
    cellRegion[place] = mesh.cellRegion[cell];
    placeOf[cell] = place;
  }
  return { mesh: turnOddCells({ ...mesh, cells, cellRegion }), placeOf };
}

/** Takes gathered bricks from positive volumes to corners that are strictly along each path, and back. */
export function turnOddCells(mesh: Mesh): Mesh {
  const cells = mesh.cells.slice();
  for (let first = 4; first < cells.length; first += 8) {
    cells[first + 1] = mesh.cells[first + 2];
    cells[first + 2] = mesh.cells[first + 1];
  }
  return { ...mesh, cells };
}
