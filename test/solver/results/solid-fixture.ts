import { SIMPLEX_EDGES } from '../../../src-solver/mesh/topology';
import type { Frame, ResultHead } from '../../../src-solver/results/types';
import { unitBox } from '../../../src-solver/verification/unit-box';

export const ORIGIN = [500, 300, -4];
export const SIZE = [8, 6, 4];
const SOIL = {
  drainage: 'consolidating',
  lambda: 1000,
  shearModulus: 500,
  biotCoefficient: 1,
  kh: 0.02,
  kv: 0.01,
};

/** A box of 8 × 6 × 4 m in n³ cubes. `regionAt` is asked at each cell's centre, in the mesh's coordinates. */
export function solidHead(n: number, regionAt = ([, , z]: number[]) => Number(z > 3)): ResultHead {
  const box = unitBox(3, n);
  const nodes = [...box.vertices].map((x, k) => x * SIZE[k % 3]);
  const at = (node: number) => nodes.slice(3 * node, 3 * node + 3);
  const middles = new Map<string, number>();
  const cells: number[] = [];
  const cellRegion = box.cellRegion.map((_, cell) => {
    const corners = [...box.cells.subarray(4 * cell, 4 * cell + 4)];
    cells.push(...corners);
    for (const [i, j] of SIMPLEX_EDGES[3]) {
      const key = String([corners[i], corners[j]].sort());
      if (!middles.has(key))
        middles.set(
          key,
          nodes.push(...at(corners[i]).map((x, axis) => (x + at(corners[j])[axis]) / 2)) / 3 - 1,
        );
      cells.push(middles.get(key)!);
    }
    return regionAt([0, 1, 2].map((axis) => corners.reduce((sum, node) => sum + at(node)[axis] / 4, 0)));
  });
  return {
    mesh: {
      dimension: 3,
      origin: ORIGIN,
      nodes: Float64Array.from(nodes),
      vertexCount: box.vertices.length / 3,
      cells: Int32Array.from(cells),
      cellRegion,
    },
    axisymmetric: false,
    regions: ['clay', 'crust'].map((name) => ({ name, material: name, soil: SOIL as never })),
    water: { unitWeight: 10, level: 0 },
    probes: [],
  };
}

export function solidFrame(
  { mesh }: ResultHead,
  displacement: (at: number[]) => number[],
  pressure: (at: number[]) => number = () => 0,
): Frame {
  const places = Array.from({ length: mesh.nodes.length / 3 }, (_, i) => [
    ...mesh.nodes.subarray(3 * i, 3 * i + 3),
  ]);
  return {
    time: 1,
    kind: 'output',
    arrays: {
      displacement: Float64Array.from(places.flatMap(displacement)),
      excessPorePressure: Float64Array.from(places.slice(0, mesh.vertexCount).map(pressure)),
    },
  };
}
