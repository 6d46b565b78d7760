import { SIMPLEX_EDGES } from '../mesh/topology';
import { FIELDS, type Field, type FieldName } from './fields';
import { PointState } from './point-state';
import { quadraticWeights } from './quadratic';
import { hydrostaticIn, isPresent, regionState, yieldingAt } from './records';
import type { Frame, ResultHead } from './types';

const NODES = 6;
/** Cells are divided as finely as this many drawn triangles allow. */
const TRIANGLE_BUDGET = 200_000;

/**
 * A 2D result as flat triangles to draw, in the mesh's shifted coordinates. Each cell is divided so that
 * quadratic fields look smooth, and regions share no points, so that stress can jump between them.
 */
export class Surface {
  /** x, y and 0 for each point, m. */
  readonly points: Float32Array;
  /** Three points for each triangle. */
  readonly triangles: Uint32Array;
  /** Pairs of points: the edges of the cells, and those of them that border a region. */
  readonly meshEdges: Uint32Array;
  readonly outlines: Uint32Array;
  readonly pointRegion: Int32Array;

  /** For each point, a cell that holds it and its place in that cell's lattice. */
  private readonly pointCell: Int32Array;
  private readonly pointPlace: Uint8Array;
  /** For each cell, the points at its three corners. */
  private readonly cornerPoints: Int32Array;
  private readonly linear: Float64Array;
  private readonly quadratic: Float64Array;

  constructor(
    readonly head: ResultHead,
    divisions: number = Math.min(
      4,
      Math.max(2, Math.floor(Math.sqrt(TRIANGLE_BUDGET / head.mesh.cellRegion.length))),
    ),
  ) {
    const lattice = triangleLattice(divisions);
    const { cellPoints, pointCell, pointPlace, meshEdges, outlines } = numberPoints(head, lattice);
    const { cellRegion, nodes } = head.mesh;
    const size = lattice.places.length;
    this.linear = Float64Array.from(lattice.places.flat());
    this.quadratic = Float64Array.from(lattice.places.flatMap(quadraticWeights));
    this.pointCell = new Int32Array(pointCell);
    this.pointPlace = new Uint8Array(pointPlace);
    this.pointRegion = this.pointCell.map((cell) => cellRegion[cell]);
    this.meshEdges = new Uint32Array(meshEdges);
    this.outlines = new Uint32Array(outlines);
    this.cornerPoints = new Int32Array(3 * cellRegion.length);
    this.triangles = new Uint32Array(cellRegion.length * lattice.triangles.length);
    for (let cell = 0, k = 0; cell < cellRegion.length; cell++) {
      for (let i = 0; i < 3; i++)
        this.cornerPoints[3 * cell + i] = cellPoints[cell * size + lattice.edges[i][0]];
      for (const place of lattice.triangles) this.triangles[k++] = cellPoints[cell * size + place];
    }
    this.points = this.vectors(nodes);
  }

  /** x, y and 0 for each point, m. */
  displacements(frame: Frame): Float32Array {
    return this.vectors(frame.arrays.displacement);
  }

  /** One value for each point, the same that `ResultReader` gives there: NaN in an absent region. */
  values(frame: Frame, name: FieldName): Float32Array {
    const field: Field = FIELDS[name];
    const values = new Float32Array(this.pointCell.length);
    if (field.source === 'displacement') {
      const movements = this.displacements(frame);
      const u = new Float64Array(3);
      for (let point = 0; point < values.length; point++) {
        u[0] = movements[3 * point];
        u[1] = movements[3 * point + 1];
        values[point] = field.of(u, 2);
      }
    } else if (field.source === 'pressure') {
      this.spread(frame.arrays.excessPorePressure, this.head.mesh.cells, NODES, values);
      this.pointRegion.forEach((region, point) => {
        if (regionState(this.head, frame, region) !== 'consolidating') values[point] = 0;
        if (field.hydrostatic) values[point] += hydrostaticIn(this.head, frame, this.points[3 * point + 1]);
      });
    } else if (field.source === 'yielding') {
      this.pointCell.forEach((cell, point) => {
        const shares = this.linear.subarray(3 * this.pointPlace[point]).subarray(0, 3);
        values[point] = yieldingAt(frame, 2, cell, shares.indexOf(Math.max(...shares)));
      });
    } else {
      this.spread(this.cornerAverages(frame, field.of), this.cornerPoints, 3, values);
    }
    if (frame.staging) {
      this.pointRegion.forEach((region, point) => {
        if (!isPresent(frame, region)) values[point] = NaN;
      });
    }
    return values;
  }

  /** Those of `triangles`, `meshEdges` or `outlines` that lie in the regions wanted. */
  within(points: Uint32Array, wanted: (region: number) => boolean): Uint32Array {
    return points.filter((point) => wanted(this.pointRegion[point]));
  }

  private cornerAverages(frame: Frame, of: (state: PointState) => number): Float64Array {
    const state = new PointState(this.head);
    const averages = new Float64Array(this.pointCell.length);
    const counts = new Uint16Array(this.pointCell.length);
    for (let k = 0; k < this.cornerPoints.length; k++) {
      const point = this.cornerPoints[k];
      state.moveTo(frame, Math.floor(k / 3), k % 3);
      averages[point] += (of(state) - averages[point]) / ++counts[point];
    }
    return averages;
  }

  /** Interpolates linearly between each cell's corners, whose places in `source` are in `corners`. */
  private spread(source: Float64Array, corners: Int32Array, stride: number, values: Float32Array): void {
    for (let point = 0; point < values.length; point++) {
      const first = this.pointCell[point] * stride;
      let value = 0;
      for (let i = 0; i < 3; i++)
        value += this.linear[3 * this.pointPlace[point] + i] * source[corners[first + i]];
      values[point] = value;
    }
  }

  private vectors(atNodes: Float64Array): Float32Array {
    const { cells } = this.head.mesh;
    const vectors = new Float32Array(3 * this.pointCell.length);
    for (let point = 0; point < this.pointCell.length; point++) {
      let x = 0;
      let y = 0;
      for (let i = 0; i < NODES; i++) {
        const weight = this.quadratic[NODES * this.pointPlace[point] + i];
        const node = cells[NODES * this.pointCell[point] + i];
        x += weight * atNodes[2 * node];
        y += weight * atNodes[2 * node + 1];
      }
      vectors[3 * point] = x;
      vectors[3 * point + 1] = y;
    }
    return vectors;
  }
}

interface Lattice {
  /** Barycentric coordinates. */
  places: number[][];
  triangles: number[];
  /** The places along each edge of the cell, from its first corner to its second. */
  edges: number[][];
}

export function triangleLattice(n: number): Lattice {
  const index = (i: number, j: number): number => j * (n + 1) - (j * (j - 1)) / 2 + i;
  const places: number[][] = [];
  const triangles: number[] = [];
  for (let j = 0; j <= n; j++) {
    for (let i = 0; i + j <= n; i++) {
      places.push([(n - i - j) / n, i / n, j / n]);
      if (i + j < n) triangles.push(index(i, j), index(i + 1, j), index(i, j + 1));
      if (i + j < n - 1) triangles.push(index(i + 1, j), index(i + 1, j + 1), index(i, j + 1));
    }
  }
  const steps = Array.from({ length: n + 1 }, (_, k) => k);
  const edges = [
    steps.map((k) => index(k, 0)),
    steps.map((k) => index(n - k, k)),
    steps.map((k) => index(0, n - k)),
  ];
  return { places, triangles, edges };
}

interface Numbering {
  cellPoints: Int32Array;
  pointCell: number[];
  pointPlace: number[];
  meshEdges: number[];
  outlines: number[];
}

/** Gives each place of each cell a point, shared with the neighbouring cells of the same region. */
function numberPoints({ mesh, regions }: ResultHead, lattice: Lattice): Numbering {
  const size = lattice.places.length;
  const cellPoints = new Int32Array(size * mesh.cellRegion.length).fill(-1);
  const numbering: Numbering = { cellPoints, pointCell: [], pointPlace: [], meshEdges: [], outlines: [] };
  const newPoint = (cell: number, place: number): number => {
    numbering.pointPlace.push(place);
    return numbering.pointCell.push(cell) - 1;
  };
  const addLine = (lines: number[], side: number): void => {
    const first = Math.floor(side / 3) * size;
    const along = lattice.edges[side % 3];
    for (let k = 1; k < along.length; k++)
      lines.push(cellPoints[first + along[k - 1]], cellPoints[first + along[k]]);
  };

  const vertexPoints = new Map<number, number>();
  // A side is 3·cell + edge. One that never meets its twin is on the region's outline.
  const openSides = new Map<number, number>();
  mesh.cellRegion.forEach((region, cell) => {
    const key = (i: number): number => mesh.cells[NODES * cell + i] * regions.length + region;
    for (let corner = 0; corner < 3; corner++) {
      const place = lattice.edges[corner][0];
      const point = vertexPoints.get(key(corner)) ?? newPoint(cell, place);
      vertexPoints.set(key(corner), point);
      cellPoints[cell * size + place] = point;
    }
    for (let edge = 0; edge < SIMPLEX_EDGES[2].length; edge++) {
      const along = lattice.edges[edge];
      const twin = openSides.get(key(3 + edge));
      for (let k = 1; k < along.length - 1; k++) {
        // Both cells run anticlockwise, so they pass along their common edge in opposite directions.
        cellPoints[cell * size + along[k]] =
          twin === undefined
            ? newPoint(cell, along[k])
            : cellPoints[Math.floor(twin / 3) * size + lattice.edges[twin % 3][along.length - 1 - k]];
      }
      if (twin === undefined) {
        openSides.set(key(3 + edge), 3 * cell + edge);
        addLine(numbering.meshEdges, 3 * cell + edge);
      } else {
        openSides.delete(key(3 + edge));
      }
    }
    for (let place = 0; place < size; place++) {
      if (cellPoints[cell * size + place] < 0) cellPoints[cell * size + place] = newPoint(cell, place);
    }
  });
  for (const side of openSides.values()) addLine(numbering.outlines, side);
  return numbering;
}
