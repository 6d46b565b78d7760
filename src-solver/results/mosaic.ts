import type { Image } from './mirror';
import { quadraticWeights } from './quadratic';
import { areaNormal, dot, nodeAt, NODES } from './sides';
import { triangleLattice } from './surface';
import type { Tile } from './tiles';
import type { Frame, ResultMesh } from './types';

/** Tiles are divided as finely as this many drawn triangles allow. */
const TRIANGLE_BUDGET = 60_000;
/** Tiles that meet at more than 12° make a crease, which is outlined. */
const CREASE = Math.cos((12 * Math.PI) / 180);

/** One surface in one image of the mesh. */
export interface Sheet {
  tiles: Tile[];
  image: Image;
}

/**
 * Tiles as triangles to draw, divided so that quadratic fields look smooth. It holds where each point lies in its
 * cell and no values, so that another frame or field costs one weighted sum for each point.
 */
export class Mosaic {
  /** x, y and z for each point, in the mesh's shifted coordinates, m. */
  readonly points: Float32Array;
  /** Three points for each triangle. */
  readonly triangles: Uint32Array;
  /** Pairs of points: the edges of the tiles, and those of them on a crease, a rim or the border of regions. */
  readonly meshEdges: Uint32Array;
  readonly outlines: Uint32Array;
  readonly pointCell: Int32Array;
  readonly pointSheet: Uint16Array;
  /** Four for each point. */
  readonly barycentric: Float64Array;
  readonly images: Image[];

  private readonly weights: Float32Array;

  /** An iso-surface is `plain`: already fine enough, and drawn without edges. */
  constructor(
    private readonly mesh: ResultMesh,
    sheets: Sheet[],
    plain = false,
  ) {
    const fans = sheets
      .flatMap(({ tiles }) => tiles)
      .reduce((sum, { corners }) => sum + corners.length - 2, 0);
    const divisions = plain ? 1 : Math.min(4, Math.max(2, Math.floor(Math.sqrt(TRIANGLE_BUDGET / fans))));
    const lattice = triangleLattice(divisions);
    const count = fans * lattice.places.length;
    this.images = sheets.map(({ image }) => image);
    this.pointCell = new Int32Array(count);
    this.pointSheet = new Uint16Array(count);
    this.barycentric = new Float64Array(4 * count);
    this.weights = new Float32Array(NODES * count);
    this.triangles = new Uint32Array(fans * lattice.triangles.length);

    const edges = new Edges(mesh);
    let [point, filled] = [0, 0];
    sheets.forEach(({ tiles }, sheet) => {
      for (const tile of tiles) {
        const { cell, corners } = tile;
        for (let fan = 1; fan < corners.length - 1; fan++) {
          const first = point;
          const [a, b, c] = [0, fan, fan + 1].map((i) => corners[i].barycentric);
          for (const place of lattice.triangles) this.triangles[filled++] = first + place;
          for (const [u, v, w] of lattice.places) {
            const shares = a.map((share, i) => u * share + v * b[i] + w * c[i]);
            this.barycentric.set(shares, 4 * point);
            this.weights.set(quadraticWeights(shares), NODES * point);
            this.pointCell[point] = cell;
            this.pointSheet[point++] = sheet;
          }
          if (plain) continue;
          const along = (edge: number): number[] => lattice.edges[edge].map((place) => first + place);
          if (fan === 1) edges.add(tile, 0, along(0));
          edges.add(tile, fan, along(1));
          if (fan === corners.length - 2) edges.add(tile, fan + 1, along(2));
        }
      }
      edges.endSheet();
    });
    this.meshEdges = new Uint32Array(edges.all);
    this.outlines = new Uint32Array(edges.outlines);
    this.points = this.vectors(mesh.nodes, 1);
  }

  /** x, y and z for each point, m. */
  displacements(frame: Frame): Float32Array {
    return this.vectors(frame.arrays.displacement, 0);
  }

  /** Interpolates from a `Volume`'s points. `signs` has one for each of `images`. */
  values(cellPoints: Int32Array, atPoints: Float32Array, signs: number[]): Float32Array {
    const { pointCell, pointSheet, weights } = this;
    const values = new Float32Array(pointCell.length);
    for (let point = 0; point < values.length; point++) {
      let value = 0;
      for (let i = 0; i < NODES; i++)
        value += weights[NODES * point + i] * atPoints[cellPoints[NODES * pointCell[point] + i]];
      values[point] = signs[pointSheet[point]] * value;
    }
    return values;
  }

  /** `shifted` is 1 for places, and 0 for movements, which a mirror only turns. */
  private vectors(atNodes: Float64Array, shifted: 0 | 1): Float32Array {
    const { pointCell, pointSheet, weights } = this;
    const { cells } = this.mesh;
    const vectors = new Float32Array(3 * pointCell.length);
    for (let point = 0; point < pointCell.length; point++) {
      const { sign, shift } = this.images[pointSheet[point]];
      for (let axis = 0; axis < 3; axis++) {
        let x = 0;
        for (let i = 0; i < NODES; i++)
          x += weights[NODES * point + i] * atNodes[3 * cells[NODES * pointCell[point] + i] + axis];
        vectors[3 * point + axis] = shifted * shift[axis] + sign[axis] * x;
      }
    }
    return vectors;
  }
}

/** Where a point of a cell lies, in the mesh's coordinates, m. */
export function placeOf(mesh: ResultMesh, cell: number, barycentric: number[]): number[] {
  const corners = barycentric.map((_, i) => nodeAt(mesh, cell, i));
  return [0, 1, 2].map((axis) => barycentric.reduce((sum, share, i) => sum + share * corners[i][axis], 0));
}

/** Pairs up the edges of tiles. One that meets no twin of its own region and slope is an outline. */
class Edges {
  readonly all: number[] = [];
  readonly outlines: number[] = [];
  private readonly open = new Map<string, { points: number[]; normal: number[] }>();
  private last: { tile: Tile; normal: number[] } | null = null;

  constructor(private readonly mesh: ResultMesh) {}

  add(tile: Tile, edge: number, points: number[]): void {
    const { cell, corners } = tile;
    const [a, b] = [corners[edge].key, corners[(edge + 1) % corners.length].key];
    const key = `${Math.min(a, b)} ${Math.max(a, b)} ${this.mesh.cellRegion[cell]}`;
    const normal = this.normalOf(tile);
    const twin = this.open.get(key);
    if (!twin) {
      this.open.set(key, { points, normal });
      addPairs(this.all, points);
      return;
    }
    this.open.delete(key);
    if (Math.abs(dot(normal, twin.normal)) < CREASE) addPairs(this.outlines, points);
  }

  endSheet(): void {
    for (const { points } of this.open.values()) addPairs(this.outlines, points);
    this.open.clear();
  }

  private normalOf(tile: Tile): number[] {
    if (this.last?.tile === tile) return this.last.normal;
    const places = tile.corners
      .slice(0, 3)
      .map(({ barycentric }) => placeOf(this.mesh, tile.cell, barycentric));
    const across = areaNormal(places);
    const length = Math.hypot(...across);
    this.last = { tile, normal: across.map((component) => component / length) };
    return this.last.normal;
  }
}

function addPairs(pairs: number[], points: number[]): void {
  for (let k = 1; k < points.length; k++) pairs.push(points[k - 1], points[k]);
}
