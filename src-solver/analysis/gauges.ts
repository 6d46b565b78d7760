import { CellGeometry } from '../fem/cell-geometry';
import { integrateOverCells } from '../fem/vectors';
import type { Discretisation } from './discretise';
import type { Spot } from './hot-spots';

/** Figures that sum up a whole state x. */
export class Gauges {
  /** m³, per metre run in plane strain. */
  readonly volume: number;
  /** The displacement nodes on faces that look upward, from the least x. */
  readonly surfaceNodes: number[];
  private readonly nodeVolumes: Float64Array;
  /** 0 for a pressure node beside a point of infinite stress, otherwise 1. */
  private readonly trusted: Uint8Array;

  /** The surface is that of the `lasting` regions, which no stage places or removes. */
  constructor(
    private readonly discretisation: Discretisation,
    spots: Spot[],
    lasting?: boolean[],
  ) {
    const { ground, space } = discretisation;
    const { dimension, vertices, cells, cellRegion, facetSegment } = ground.mesh;
    const geometry = new CellGeometry(dimension, vertices, cells);
    const normal = new Float64Array(dimension);
    const nodes = new Set<number>();
    facetSegment.forEach((_, facet) => {
      const [side, other] = space.topology
        .sidesOfFacet(facet)
        .filter(({ cell }) => lasting?.[cellRegion[cell]] ?? true);
      if (!side) return;
      geometry.moveTo(side.cell);
      if (other || geometry.outwardNormal(side.opposite, normal)[dimension - 1] < 1e-3) return;
      for (const node of space.fields.displacement.nodesOnSide(side)) nodes.add(node);
    });
    const { positions } = space.fields.displacement;
    const along = (a: number, b: number, axis: number): number =>
      positions[a * dimension + axis] - positions[b * dimension + axis];
    this.surfaceNodes = [...nodes].sort((a, b) => along(a, b, 0) || along(a, b, 1));
    const volumes = (isChosen?: (cell: number) => boolean): Float64Array =>
      integrateOverCells(ground, space.fields.pressure, 0, () => 1, isChosen).value;
    this.nodeVolumes = volumes((cell) => ground.soils[cellRegion[cell]].drainage === 'consolidating');
    this.volume = volumes().reduce((sum, part) => sum + part, 0);
    const singular = spots.filter((spot) => spot.singularWithin);
    this.trusted = Uint8Array.from(this.nodeVolumes, (_, node) => {
      const position = space.fields.pressure.positions.subarray(node * dimension);
      const isNear = ({ at, singularWithin = 0 }: Spot): boolean =>
        Math.hypot(...at.map((x, axis) => position[axis] - x)) < singularWithin;
      return singular.some(isNear) ? 0 : 1;
    });
  }

  /** Every component of the displacement at every node, m. */
  movements(x: Float64Array): Float64Array {
    return this.discretisation.space.fields.displacement.part(x);
  }

  /** Of each node of the ground surface, m. */
  settlements(x: Float64Array): number[] {
    const { displacement } = this.discretisation.space.fields;
    return this.surfaceNodes.map((node) => 0 - x[displacement.unknown(node, displacement.components - 1)]);
  }

  /** Where one of `settlements` is, in the model's coordinates. */
  surfacePoint(index: number): number[] {
    return this.nodePoint(this.surfaceNodes[index]);
  }

  nodePoint(node: number): number[] {
    const { nodes, origin, dimension } = this.discretisation.head.mesh;
    return origin.map((offset, axis) => offset + nodes[node * dimension + axis]);
  }

  /** The excess pore pressure of greatest size, kPa, away from any point where elastic stress is infinite. */
  largestPressure(x: Float64Array): { value: number; at: number[] } {
    const pressure = this.discretisation.space.fields.pressure
      .part(x)
      .map((value, node) => value * this.trusted[node]);
    const node = indexOfLargest(pressure);
    return { value: pressure[node] + 0, at: this.nodePoint(node) };
  }

  /** The excess pore pressure averaged over the consolidating ground, kPa. */
  meanPressure(x: Float64Array, nodeVolumes: Float64Array = this.nodeVolumes): number {
    const pressure = this.discretisation.space.fields.pressure.part(x);
    let [sum, volume] = [0, 0];
    for (let node = 0; node < pressure.length; node++) {
      sum += pressure[node] * nodeVolumes[node];
      volume += nodeVolumes[node];
    }
    return volume && sum / volume;
  }
}

/** The index of the value of greatest size. */
export function indexOfLargest(values: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 1; i < values.length; i++) if (Math.abs(values[i]) > Math.abs(values[largest])) largest = i;
  return largest;
}

/** The most that the surface has sunk or, where heave is all but everywhere, risen (negative), m. */
export function largestSettlement(settlements: number[]): number {
  const greatest = settlements[indexOfLargest(settlements)];
  const sunk = settlements.reduce((most, settlement) => Math.max(most, settlement), 0);
  return sunk >= -0.25 * greatest ? sunk : greatest;
}
