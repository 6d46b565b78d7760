import { invertTable, type Lists } from '../mesh/topology';
import { FIELDS, type Field, type FieldName } from './fields';
import { Locator, type Location } from './locator';
import { PointState } from './point-state';
import { nodesPerCell, quadraticWeights } from './quadratic';
import { hydrostaticIn, isPresent, regionState, yieldingAt } from './records';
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

  /** `at` is in the model's coordinates. Null off the model, and wherever `valueIn` gives NaN. */
  valueAt(frame: Frame, name: FieldName, at: readonly number[]): number | null {
    const location = this.locate(at);
    const value = location ? this.valueIn(frame, name, location) : NaN;
    return Number.isNaN(value) ? null : value;
  }

  /** The location in ground that is present in the frame: on a border, that may be the neighbouring region. */
  presentAt(frame: Frame, location: Location): Location | undefined {
    const present = ({ cell }: Location): boolean => isPresent(frame, this.head.mesh.cellRegion[cell]);
    return present(location) ? location : location.others?.find(present);
  }

  /** NaN in an absent region, and for a void ratio or a preconsolidation stress that the soil does not have. */
  valueIn(frame: Frame, name: FieldName, location: Location): number {
    const field: Field = FIELDS[name];
    const { dimension, cells, cellRegion, nodes } = this.head.mesh;
    const place =
      (field.source === 'pressure' ? this.porousAt(frame, location) : undefined) ??
      this.presentAt(frame, location);
    if (!place) return NaN;
    const { cell, barycentric } = place;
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
        const consolidating = regionState(this.head, frame, cellRegion[cell]) === 'consolidating';
        const excess = consolidating
          ? blend(barycentric, (node) => frame.arrays.excessPorePressure[node])
          : 0;
        if (!field.hydrostatic) return excess;
        const height = blend(barycentric, (node) => nodes[(node + 1) * dimension - 1]);
        return excess + hydrostaticIn(this.head, frame, height);
      }
      case 'soil':
        return blend(barycentric, (vertex) => this.averageAround(frame, field.of, vertex, cell));
      case 'yielding':
        return yieldingAt(frame, dimension, cell, barycentric.indexOf(Math.max(...barycentric)));
    }
  }

  /** A piezometer on the border of clay and rock reads the clay. */
  private porousAt(frame: Frame, location: Location): Location | undefined {
    if (!location.others) return undefined;
    return [location, ...location.others].find(
      ({ cell }) =>
        !['absent', 'non-porous'].includes(regionState(this.head, frame, this.head.mesh.cellRegion[cell])),
    );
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
