import { SIMPLEX_EDGES } from '../mesh/topology';
import { FIELDS, type Field, type FieldName } from './fields';
import { PointState } from './point-state';
import { hydrostaticIn, isPresent, regionState, yieldingAt } from './records';
import { NODES } from './sides';
import type { Frame, ResultHead } from './types';

/**
 * A 3D result's fields at its nodes, from which any surface through the ground is coloured. Regions share no
 * points, so that stress can jump between them.
 */
export class Volume {
  /** x, y and z for each point, in the mesh's shifted coordinates, m. */
  readonly points: Float32Array;
  readonly pointRegion: Int32Array;
  /** Ten points for each cell, as in `ResultMesh.cells`. */
  readonly cellPoints: Int32Array;

  private readonly pointNode: Int32Array;
  /** Stress takes a pass over every cell, and the frames that set the scale are asked for again and again. */
  private readonly known = new WeakMap<Frame, Map<FieldName, Float32Array>>();

  constructor(readonly head: ResultHead) {
    const { cells, cellRegion, nodes } = head.mesh;
    const firstPoint = new Int32Array(nodes.length / 3).fill(-1);
    const onBorders = new Map<number, number>();
    const pointNode: number[] = [];
    const pointRegion: number[] = [];
    const add = (node: number, region: number): number => {
      pointRegion.push(region);
      return pointNode.push(node) - 1;
    };
    this.cellPoints = cells.map((node, k) => {
      const region = cellRegion[Math.floor(k / NODES)];
      if (firstPoint[node] < 0) firstPoint[node] = add(node, region);
      if (pointRegion[firstPoint[node]] === region) return firstPoint[node];
      const key = node * head.regions.length + region;
      const point = onBorders.get(key) ?? add(node, region);
      onBorders.set(key, point);
      return point;
    });
    this.pointNode = new Int32Array(pointNode);
    this.pointRegion = new Int32Array(pointRegion);
    this.points = new Float32Array(3 * pointNode.length).map(
      (_, k) => nodes[3 * pointNode[Math.floor(k / 3)] + (k % 3)],
    );
  }

  /** One value for each point, the same that `ResultReader` gives there: NaN in an absent region. */
  values(frame: Frame, name: FieldName): Float32Array {
    const fields = this.known.get(frame) ?? new Map<FieldName, Float32Array>();
    const values = fields.get(name) ?? this.compute(frame, FIELDS[name]);
    this.known.set(frame, fields.set(name, values));
    return values.slice();
  }

  private compute(frame: Frame, field: Field): Float32Array {
    const { head, pointNode, pointRegion } = this;
    const { displacement, excessPorePressure } = frame.arrays;
    const values = new Float32Array(pointNode.length);
    if (field.source === 'displacement') {
      const u = new Float64Array(3);
      for (let point = 0; point < values.length; point++) {
        for (let axis = 0; axis < 3; axis++) u[axis] = displacement[3 * pointNode[point] + axis];
        values[point] = field.of(u, 3);
      }
    } else if (field.source === 'pressure') {
      pointNode.forEach((node, point) => {
        if (node < head.mesh.vertexCount && regionState(head, frame, pointRegion[point]) === 'consolidating')
          values[point] = excessPorePressure[node];
      });
      this.fillMiddles(values);
      for (let point = 0; field.hydrostatic && point < values.length; point++)
        values[point] += hydrostaticIn(head, frame, this.points[3 * point + 2]);
    } else {
      const state = new PointState(head);
      this.average(values, (cell, corner) => {
        if (field.source === 'yielding') return yieldingAt(frame, 3, cell, corner);
        state.moveTo(frame, cell, corner);
        return field.of(state);
      });
      this.fillMiddles(values);
    }
    for (let point = 0; frame.staging && point < values.length; point++)
      if (!isPresent(frame, pointRegion[point])) values[point] = NaN;
    return values;
  }

  private average(values: Float32Array, at: (cell: number, corner: number) => number): void {
    const sums = new Float64Array(values.length);
    const counts = new Uint16Array(values.length);
    for (let cell = 0; cell < this.cellPoints.length / NODES; cell++) {
      for (let corner = 0; corner < 4; corner++) {
        const point = this.cellPoints[NODES * cell + corner];
        sums[point] += at(cell, corner);
        values[point] = sums[point] / ++counts[point];
      }
    }
  }

  private fillMiddles(values: Float32Array): void {
    const { cellPoints } = this;
    SIMPLEX_EDGES[3].forEach(([a, b], edge) => {
      for (let first = 0; first < cellPoints.length; first += NODES)
        values[cellPoints[first + 4 + edge]] =
          (values[cellPoints[first + a]] + values[cellPoints[first + b]]) / 2;
    });
  }
}
