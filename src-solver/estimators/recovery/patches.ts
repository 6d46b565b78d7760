/** Which cells are fitted together. No patch crosses a line of the geometry, since the fields may have a kink there. */
import type { BiotSpace } from '../../formulations/formulation';
import { cellCount, vertexCount } from '../../mesh/mesh';
import { invertTable, type Lists, type Topology } from '../../mesh/topology';

/** With fewer cells round a vertex, there are too few vertices for a quadratic pressure. */
const FEWEST_CELLS = 5;

/** A patch's centre, m; the gradients of its two coordinates, 1/m; and half its thickness, m. */
export const AXES_SIZE = 7;

export interface Patches {
  count: number;
  cells: Lists;
  /** The displacement's nodes. Vertices keep their numbers. */
  nodes: Lists;
  /** `AXES_SIZE` numbers for each patch. */
  axes: Float64Array;
  /** For each corner of each cell, the patch that speaks for it, or −1. Every cell has at least one. */
  ofCorner: Int32Array;
}

export function findPatches({ topology, fields }: BiotSpace): Patches {
  const { mesh, cellsOfVertex, cellEdges } = topology;
  const { cellNodes, positions } = fields.displacement;
  const across = cellsAcross(topology);
  const isOnLine = new Uint8Array(vertexCount(mesh));
  for (let k = 0; k < cellEdges.length; k++) {
    if (across[k] >= 0) continue;
    isOnLine[topology.edges[2 * cellEdges[k]]] = 1;
    isOnLine[topology.edges[2 * cellEdges[k] + 1]] = 1;
  }

  const members: ArrayLike<number>[] = [];
  const ofVertex = new Int32Array(isOnLine.length).fill(-1);
  for (let vertex = 0; vertex < isOnLine.length; vertex++) {
    const around = cellsOfVertex.items.subarray(cellsOfVertex.start[vertex], cellsOfVertex.start[vertex + 1]);
    if (!isOnLine[vertex] && around.length >= FEWEST_CELLS) ofVertex[vertex] = members.push(around) - 1;
  }
  const ofCorner = mesh.cells.map((vertex) => ofVertex[vertex]);
  for (let cell = 0, k = 0; cell < cellCount(mesh); cell++, k += 3) {
    if (Math.max(ofCorner[k], ofCorner[k + 1], ofCorner[k + 2]) < 0)
      ofCorner[k] = members.push(widen(cell, across)) - 1;
  }

  const lastPatch = new Int32Array(positions.length / 2).fill(-1);
  const axes = new Float64Array(AXES_SIZE * members.length);
  const nodes = members.map((cells, patch) => {
    const found: number[] = [];
    for (let k = 0; k < 6 * cells.length; k++) {
      const node = cellNodes[6 * cells[Math.floor(k / 6)] + (k % 6)];
      if (lastPatch[node] !== patch) found.push(node);
      lastPatch[node] = patch;
    }
    axes.set(principalAxes(found, positions), AXES_SIZE * patch);
    return found;
  });
  return { count: members.length, cells: pack(members), nodes: pack(nodes), axes, ofCorner };
}

/** For each edge of each cell, the cell beyond; −1 at the outside, at another region, and along any facet. */
function cellsAcross(topology: Topology): Int32Array {
  const { mesh, cellEdges, edges } = topology;
  const { start, items } = invertTable(cellEdges, 3, edges.length / 2);
  const across = cellEdges.map((edge, k) => {
    if (start[edge + 1] - start[edge] < 2) return -1;
    const cell = Math.floor(k / 3);
    const other = items[start[edge]] + items[start[edge] + 1] - cell;
    return mesh.cellRegion[other] === mesh.cellRegion[cell] ? other : -1;
  });
  for (let facet = 0; facet < mesh.facetSegment.length; facet++) {
    for (const { cell, opposite } of topology.sidesOfFacet(facet))
      across[3 * cell + ((opposite + 1) % 3)] = -1;
  }
  return across;
}

/** For a cell in no vertex's patch. It stops as soon as it may, since a cubic fits a long strip badly. */
function widen(first: number, across: Int32Array): number[] {
  const cells = [first];
  for (let done = 0; done < cells.length && cells.length < FEWEST_CELLS;) {
    for (const end = cells.length; done < end; done++) {
      for (let edge = 0; edge < 3; edge++) {
        const next = across[3 * cells[done] + edge];
        if (next >= 0 && !cells.includes(next)) cells.push(next);
      }
    }
  }
  return cells;
}

/** Coordinates along and across the nodes, which run from about −1 to 1 however stretched or tilted the patch is. */
function principalAxes(nodes: number[], positions: Float64Array): number[] {
  const mean = (of: (x: number, y: number) => number): number => {
    let sum = 0;
    for (const node of nodes) sum += of(positions[2 * node], positions[2 * node + 1]);
    return sum / nodes.length;
  };
  const [x0, y0] = [mean((x) => x), mean((_, y) => y)];
  const angle =
    Math.atan2(
      mean((x, y) => 2 * (x - x0) * (y - y0)),
      mean((x, y) => (x - x0) ** 2 - (y - y0) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const along = Math.sqrt(3 * mean((x, y) => (cos * (x - x0) + sin * (y - y0)) ** 2));
  const thick = Math.sqrt(3 * mean((x, y) => (cos * (y - y0) - sin * (x - x0)) ** 2));
  return [x0, y0, cos / along, sin / along, -sin / thick, cos / thick, thick];
}

function pack(lists: ArrayLike<number>[]): Lists {
  const start = new Int32Array(lists.length + 1);
  lists.forEach((list, i) => (start[i + 1] = start[i] + list.length));
  const items = new Int32Array(start[lists.length]);
  lists.forEach((list, i) => items.set(list, start[i]));
  return { start, items };
}
