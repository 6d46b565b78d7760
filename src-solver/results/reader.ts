import { invertTable, type Lists } from '../mesh/topology';
import { FIELDS, type Field, type FieldName } from './fields';
import { Locator, type Location } from './locator';
import { PointState } from './point-state';
import { nodesPerCell, quadraticWeights } from './quadratic';
import type { Frame, ResultHead } from './types';

/**
 * Reads any field of a run's frames. Displacement and pore pressure are the solver's own polynomials. Stress,
 * strain and flow are averaged at each vertex over the cells of one region, so they jump only between regions.
 */
export class ResultReader {
  private readonly stride: number;
  private readonly state: PointState;
  private readonly movement = new Float64Array(3);
  private locator?: Locator;
  private cellsOfVertex?: Lists;

  constructor(readonly head: ResultHead) {
    this.stride = nodesPerCell(head.mesh.dimension);
    this.state = new PointState(head);
  }

  /** `at` is in the model's coordinates. Null off the model. */
  locate(at: readonly number[]): Location | null {
    return (this.locator ??= new Locator(this.head.mesh)).locate(at);
  }

  /** `at` is in the model's coordinates. Null off the model. */
  valueAt(frame: Frame, name: FieldName, at: readonly number[]): number | null {
    const location = this.locate(at);
    return location && this.valueIn(frame, name, location);
  }

  valueIn(frame: Frame, name: FieldName, { cell, barycentric }: Location): number {
    const field: Field = FIELDS[name];
    const { dimension, cells, nodes } = this.head.mesh;
    const nodeOf = (i: number): number => cells[cell * this.stride + i];
    const blend = (weights: number[], value: (node: number) => number): number =>
      weights.reduce((sum, weight, i) => sum + weight * value(nodeOf(i)), 0);

    switch (field.source) {
      case 'displacement': {
        const weights = quadraticWeights(barycentric);
        for (let axis = 0; axis < dimension; axis++) {
          this.movement[axis] = blend(weights, (node) => frame.arrays.displacement[node * dimension + axis]);
        }
        return field.of(this.movement, dimension);
      }
      case 'pressure': {
        const excess = blend(barycentric, (node) => frame.arrays.excessPorePressure[node]);
        if (!field.hydrostatic) return excess;
        return excess + this.hydrostatic(blend(barycentric, (node) => nodes[(node + 1) * dimension - 1]));
      }
      case 'soil':
        return blend(barycentric, (vertex) => this.averageAround(frame, field.of, vertex, cell));
    }
  }

  /** The pore pressure at rest, kPa, at a height above the mesh's origin; zero above the water level. */
  hydrostatic(height: number): number {
    const { water, mesh } = this.head;
    if (water.level === null) return 0;
    return water.unitWeight * Math.max(0, water.level - mesh.origin[mesh.dimension - 1] - height);
  }

  private averageAround(
    frame: Frame,
    of: (state: PointState) => number,
    vertex: number,
    home: number,
  ): number {
    const { cells, cellRegion, vertexCount, dimension } = this.head.mesh;
    const { start, items } = (this.cellsOfVertex ??= invertTable(
      cells,
      this.stride,
      vertexCount,
      dimension + 1,
    ));
    let sum = 0;
    let count = 0;
    for (const cell of items.subarray(start[vertex], start[vertex + 1])) {
      if (cellRegion[cell] !== cellRegion[home]) continue;
      this.state.moveTo(frame, cell, cells.indexOf(vertex, cell * this.stride) - cell * this.stride);
      sum += of(this.state);
      count++;
    }
    return sum / count;
  }
}
