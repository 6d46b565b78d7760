/** Takes vectors of unknowns, and records at the soil's points, from one mesh of a site to another. */
import { CellValues } from '../../fem/cell-values';
import type { FieldSpace } from '../../fem/space';
import { CellFinder, cellwiseField, interpolate, type Places } from '../../mesh/transfer';
import { STATE_SIZE } from '../../soil/law';
import type { Discretisation } from '../discretise';
import type { Saved } from './saved';

/** A positive quantity is extrapolated down to no less than this share of its least value in the cell. */
const LEAST_SHARE = 0.2;
/** In a state, what a law keeps for itself follows the stress. */
const FIRST_OWN = 6;

export class Bridge {
  /** Where the new mesh's soil points lie in the old one, each within its own region. */
  readonly points: Places;
  /** The same, as weights on the old cell's three soil points. */
  readonly weights: Places;
  private readonly nodes: Places;
  private readonly from: Discretisation;

  constructor(
    saved: Saved,
    private readonly to: Discretisation,
  ) {
    const { ground, space } = to;
    const { cellRegion } = ground.mesh;
    const { positions, cellNodes, element } = space.fields.displacement;
    this.from = saved.discretisation;
    const finder = new CellFinder(this.from.ground.mesh);
    const nodeRegions = new Int32Array(positions.length / 2);
    cellNodes.forEach((node, k) => (nodeRegions[node] = cellRegion[Math.floor(k / element.nodes.length)]));
    this.nodes = finder.findAll(positions, (node) => nodeRegions[node]);

    const here = new CellValues(ground, element.rule);
    const places = new Float64Array(6 * cellRegion.length);
    cellRegion.forEach((_, cell) => {
      here.moveToCell(cell);
      for (let k = 0; k < 3; k++) {
        here.moveToPoint(k);
        places.set(here.position, 6 * cell + 2 * k);
      }
    });
    this.points = finder.findAll(places, (point) => cellRegion[Math.floor(point / 3)]);
    const [near, far] = element.rule.points[0];
    this.weights = {
      ...this.points,
      shares: this.points.shares.map((share) => (share - far) / (near - far)),
    };
    this.limitWeights(saved);
  }

  vector(x: Float64Array): Float64Array {
    const carried = new Float64Array(this.to.space.size);
    const targets: Record<string, FieldSpace> = this.to.space.fields;
    for (const [name, field] of Object.entries<FieldSpace>(this.from.space.fields)) {
      // The vertices are the first of the nodes.
      const cells = this.nodes.cells.subarray(0, targets[name].size / field.components);
      const { cellNodes, components, element } = field;
      const values = interpolate({ degree: element.degree, cellNodes, components }, field.part(x), {
        ...this.nodes,
        cells,
      });
      carried.set(values, targets[name].offset);
    }
    return carried;
  }

  /** Each record is taken as linear within the old cell. */
  records(values: Float32Array | Float64Array): Float64Array {
    const { mesh } = this.from.ground;
    return interpolate(cellwiseField(mesh, values.length / mesh.cells.length), values, this.weights);
  }

  /** The old soil point that is nearest to a new one. */
  nearest(point: number): number {
    const shares = this.points.shares.subarray(3 * point, 3 * point + 3);
    return 3 * this.points.cells[point] + shares.indexOf(Math.max(...shares));
  }

  /** Gives what takes settlements at the old surface nodes to the new ones. */
  alongSurface(oldNodes: number[], newNodes: number[]): (settlements: number[]) => number[] {
    const { cellNodes, positions } = this.from.space.fields.displacement;
    const { cells, shares } = this.nodes;
    const places = {
      cells: Int32Array.from(newNodes, (node) => cells[node]),
      shares: Float64Array.from(newNodes.flatMap((node) => [...shares.subarray(3 * node, 3 * node + 3)])),
    };
    const values = new Float64Array(positions.length / 2);
    return (settlements) => {
      oldNodes.forEach((node, i) => (values[node] = settlements[i]));
      return [...interpolate({ degree: 2, cellNodes, components: 1 }, values, places)];
    };
  }

  /** Draws weights towards the cell's mean where they would take a strength, or a hardening stress, to nothing. */
  private limitWeights({ layout, state }: Saved): void {
    const { cells, shares } = this.weights;
    cells.forEach((cell, point) => {
      const { law } = layout.regions[this.from.ground.mesh.cellRegion[cell]];
      if (law.linear) return;
      let kept = 1;
      for (let slot = FIRST_OWN; slot < STATE_SIZE; slot++) {
        let [least, mean, value] = [Infinity, 0, 0];
        for (let i = 0; i < 3; i++) {
          const known = state[(3 * cell + i) * STATE_SIZE + slot];
          least = Math.min(least, known);
          mean += known / 3;
          value += known * shares[3 * point + i];
        }
        const floor = LEAST_SHARE * least;
        if (slot !== law.yieldingAt && least >= 0 && value < floor)
          kept = Math.min(kept, (mean - floor) / (mean - value));
      }
      for (let k = 3 * point; kept < 1 && k < 3 * point + 3; k++)
        shares[k] = 1 / 3 + kept * (shares[k] - 1 / 3);
    });
  }
}
