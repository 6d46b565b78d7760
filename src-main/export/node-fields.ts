/** A frame's fields at the nodes of the ground that is present. */
import { SIMPLEX_EDGES } from '../../src-solver/mesh/topology';
import { availableFields, FIELDS, type Field, type FieldName } from '../../src-solver/results/fields';
import { PointState } from '../../src-solver/results/point-state';
import { nodesPerCell } from '../../src-solver/results/quadratic';
import { hydrostaticIn, isPresent, regionState } from '../../src-solver/results/records';
import type { Frame, ResultHead } from '../../src-solver/results/types';

/** Stress jumps between regions, so a node on a border is a point in each of them. */
export interface Grid {
  /** For each cell, its index in the mesh. */
  cells: Int32Array;
  /** For each cell its points, in VTK's order. */
  connectivity: Int32Array;
  /** For each point. */
  nodes: number[];
  regions: number[];
}

export function gridOf({ mesh, regions }: ResultHead, frame: Frame): Grid {
  const stride = nodesPerCell(mesh.dimension);
  const cells = Int32Array.from(mesh.cellRegion.keys())
    .filter((cell) => isPresent(frame, mesh.cellRegion[cell]))
    .sort((a, b) => mesh.cellRegion[a] - mesh.cellRegion[b] || a - b);
  const grid: Grid = { cells, connectivity: new Int32Array(cells.length * stride), nodes: [], regions: [] };
  const pointOf = new Int32Array(mesh.nodes.length / mesh.dimension);
  const regionOf = new Int32Array(pointOf.length).fill(regions.length);
  cells.forEach((cell, k) => {
    const region = mesh.cellRegion[cell];
    for (let i = 0; i < stride; i++) {
      const node = mesh.cells[cell * stride + i];
      if (regionOf[node] !== region) {
        regionOf[node] = region;
        pointOf[node] = grid.nodes.push(node) - 1;
        grid.regions.push(region);
      }
      grid.connectivity[k * stride + i] = pointOf[node];
    }
  });
  return grid;
}

/** Three components for each point, from `dimension` for each node. */
export function vectorsAt(
  grid: Grid,
  values: Float64Array,
  dimension: number,
  origin?: number[],
): Float64Array {
  const vectors = new Float64Array(3 * grid.nodes.length);
  grid.nodes.forEach((node, point) => {
    for (let axis = 0; axis < dimension; axis++) {
      vectors[3 * point + axis] = values[node * dimension + axis] + (origin?.[axis] ?? 0);
    }
  });
  return vectors;
}

function fillMiddles({ connectivity }: Grid, dimension: number, values: Float64Array): void {
  const edges = SIMPLEX_EDGES[dimension];
  for (let first = 0; first < connectivity.length; first += nodesPerCell(dimension)) {
    for (let e = 0; e < edges.length; e++) {
      const sum = values[connectivity[first + edges[e][0]]] + values[connectivity[first + edges[e][1]]];
      values[connectivity[first + dimension + 1 + e]] = sum / 2;
    }
  }
}

/**
 * Settlement, pressures, stresses, strains and flow, as `ResultReader` gives them: all but the first are averaged at
 * each vertex within its region, and are linear along an edge.
 */
export function scalarsAt(grid: Grid, head: ResultHead, frame: Frame): [FieldName, Float32Array][] {
  const { dimension, nodes } = head.mesh;
  const { displacement, excessPorePressure } = frame.arrays;
  const names = availableFields(head).filter((name) => ['soil', 'pressure'].includes(FIELDS[name].source));
  const fields: Field[] = names.map((name) => FIELDS[name]);
  const sums = names.map(() => new Float64Array(grid.nodes.length));
  const counts = new Int32Array(grid.nodes.length);
  const state = head.displayOnly ? null : new PointState(head);
  const stride = nodesPerCell(dimension);

  grid.cells.forEach((cell, k) => {
    const holdsPressure = regionState(head, frame, head.mesh.cellRegion[cell]) === 'consolidating';
    for (let corner = 0; corner <= dimension; corner++) {
      const point = grid.connectivity[k * stride + corner];
      const node = grid.nodes[point];
      const excess = holdsPressure ? excessPorePressure[node] : 0;
      const atRest = hydrostaticIn(head, frame, nodes[(node + 1) * dimension - 1]);
      state?.moveTo(frame, cell, corner);
      counts[point]++;
      for (let i = 0; i < fields.length; i++) {
        const field = fields[i];
        if (field.source === 'pressure') sums[i][point] += field.hydrostatic ? excess + atRest : excess;
        else if (field.source === 'soil' && state) sums[i][point] += field.of(state);
      }
    }
  });

  const settlement = Float32Array.from(grid.nodes, (node) => 0 - displacement[(node + 1) * dimension - 1]);
  const averaged = sums.map((values, i): [FieldName, Float32Array] => {
    for (let point = 0; point < values.length; point++) values[point] /= counts[point];
    fillMiddles(grid, dimension, values);
    return [names[i], new Float32Array(values)];
  });
  return [['settlement', settlement], ...averaged];
}
