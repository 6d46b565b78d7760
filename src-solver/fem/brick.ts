/**
 * The eight-node brick, on the cells of mesh/bricks.ts with their corners along each path. In all six, the brick's
 * coordinates from 0 to 1, in the order that the path takes them, are the same sums of barycentric coordinates:
 *
 *   ξ = l₁ + l₂ + l₃,    η = l₂ + l₃,    ζ = l₃.
 *
 * So one set of shape functions serves them all. Bits 0, 1 and 2 of a node's number are its ξ, η and ζ.
 */
import { PATHS } from '../mesh/bricks';
import { cellCount, type Mesh } from '../mesh/mesh';
import { SIMPLEX_EDGES } from '../mesh/topology';
import type { Element } from './element';
import { simplexRule } from './quadrature';

const AXES = [0, 1, 2];
const NODES = Array.from({ length: 8 }, (_, node) => AXES.map((axis) => (node >> axis) & 1));
/** The nodes at a cell's own corners. */
const CORNERS = [0, 1, 3, 7];
/** How far a Gauss point is from the middle of a brick, as a share of the way to its corner. */
const GAUSS = 1 / Math.sqrt(3);

const barycentricOf = ([xi, eta, zeta]: number[]): number[] => [1 - xi, xi - eta, eta - zeta, zeta];
const coordinatesOf = ([, a, b, c]: number[]): number[] => [a + b + c, b + c, c];

/** Each node's trilinear function, or its derivative along one axis. */
function trilinear(coordinates: number[], derivative: number = -1): number[] {
  return NODES.map((node) =>
    node.reduce((product, high, axis) => {
      const rising = axis === derivative ? 1 : coordinates[axis];
      const falling = axis === derivative ? -1 : 1 - coordinates[axis];
      return product * (high ? rising : falling);
    }, 1),
  );
}

/** For each path, its nodes as the first path numbers them. */
const RENUMBERED = PATHS.map((path) =>
  NODES.map((node) => node.reduce((sum, high, i) => sum + (high << path[i]), 0)),
);

export const BRICK: Element = {
  degree: 3,
  nodes: NODES.map((node, index) => ({ on: 'vertex', index, barycentric: barycentricOf(node) })),
  span: PATHS.length,
  // Gauss's 2 × 2 × 2 points. They cover six times the first cell, and most lie outside it.
  rule: {
    points: NODES.map((node) => barycentricOf(node.map((high) => 0.5 + (high - 0.5) * GAUSS))),
    weights: NODES.map(() => PATHS.length / NODES.length),
  },
  shapeValues: (point) => trilinear(coordinatesOf(point)),
  shapeDerivatives(point, corner) {
    const slopes = AXES.slice(0, corner).map((axis) => trilinear(coordinatesOf(point), axis));
    return NODES.map((_, node) => slopes.reduce((sum, slope) => sum + slope[node], 0));
  },
  connect(mesh: Mesh): Int32Array {
    const cellNodes = new Int32Array(NODES.length * cellCount(mesh));
    const vertexOf = new Int32Array(NODES.length);
    for (let first = 0; first < cellCount(mesh); first += PATHS.length) {
      RENUMBERED.forEach((nodes, path) =>
        CORNERS.forEach((node, corner) => (vertexOf[nodes[node]] = mesh.cells[4 * (first + path) + corner])),
      );
      RENUMBERED.forEach((nodes, path) =>
        nodes.forEach((node, local) => (cellNodes[NODES.length * (first + path) + local] = vertexOf[node])),
      );
    }
    return cellNodes;
  },
};

/** Where a point of one of a brick's cells, with its corners ordered for positive volume, is along x, y and z. */
function placeInBrick(path: number, [a, b, c, d]: number[]): number[] {
  const along = coordinatesOf(path % 2 ? [a, c, b, d] : [a, b, c, d]);
  return AXES.map((axis) => along[PATHS[path].indexOf(axis)]);
}

/**
 * A vector field on bricks, at the nodes of the ten-node tetrahedra that results use. `brickNodes` and
 * `quadraticNodes` are for each cell.
 */
export function atQuadraticNodes(
  values: Float64Array,
  brickNodes: Int32Array,
  quadraticNodes: Int32Array,
  out: Float64Array,
): Float64Array {
  out.set(values);
  for (let first = 0; 10 * first < quadraticNodes.length; first += PATHS.length) {
    for (const { place, shares } of EDGE_MIDDLES) {
      const node = quadraticNodes[10 * first + place];
      for (let axis = 0; axis < 3; axis++) {
        let sum = 0;
        for (let i = 0; i < 8; i++) sum += shares[i] * values[3 * brickNodes[8 * first + i] + axis];
        out[3 * node + axis] = sum;
      }
    }
  }
  return out;
}

/** The middle of each edge of a brick's cells, once: its place among their sixty nodes, and the brick's shapes there. */
const EDGE_MIDDLES = PATHS.flatMap((_, path) =>
  SIMPLEX_EDGES[3].map((ends, edge) => ({
    place: 10 * path + 4 + edge,
    shares: trilinear(
      placeInBrick(
        path,
        [0, 1, 2, 3].map((corner) => (ends.includes(corner) ? 0.5 : 0)),
      ),
    ),
  })),
).filter(({ shares }, i, all) => all.findIndex((other) => other.shares.join() === shares.join()) === i);

/** For the four points of each of a brick's cells: where it is between the Gauss points, from 0 to 1 along each axis. */
const CELL_POINTS = Float64Array.from(
  PATHS.flatMap((_, path) => simplexRule(3, 2).points.flatMap((point) => placeInBrick(path, point))),
  (along) => 0.5 + (along - 0.5) / GAUSS,
);
const NEAREST_POINTS = CELL_POINTS.map((along) => (along < 0.5 ? 0 : 1));

/**
 * Records of `size` numbers at the bricks' Gauss points, moved to the four points of each cell, where results expect
 * them. Those from `smooth` on are flags or have bounds, so they come from the nearest point.
 */
export function atCellPoints(records: Float32Array, size: number, smooth: number = size): Float32Array {
  const pointCount = CELL_POINTS.length / 3;
  const out = new Float32Array((records.length / NODES.length) * pointCount);
  for (let from = 0, to = 0; from < records.length; from += NODES.length * size, to += pointCount * size) {
    for (let c = 0; c < size; c++) {
      const k = from + c;
      // The four edges along x, each as its value at the start and its rise.
      const start0 = records[k];
      const start1 = records[k + 2 * size];
      const start2 = records[k + 4 * size];
      const start3 = records[k + 6 * size];
      const rise0 = records[k + size] - start0;
      const rise1 = records[k + 3 * size] - start1;
      const rise2 = records[k + 5 * size] - start2;
      const rise3 = records[k + 7 * size] - start3;
      const places = c < smooth ? CELL_POINTS : NEAREST_POINTS;
      for (let point = 0; point < pointCount; point++) {
        const x = places[3 * point];
        const y = places[3 * point + 1];
        const z = places[3 * point + 2];
        const below = (1 - y) * (start0 + x * rise0) + y * (start1 + x * rise1);
        const above = (1 - y) * (start2 + x * rise2) + y * (start3 + x * rise3);
        out[to + point * size + c] = (1 - z) * below + z * above;
      }
    }
  }
  return out;
}
