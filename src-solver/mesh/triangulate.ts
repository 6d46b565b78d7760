import type { PlanarGraph, Point } from '../model/section-types';
import { coarseMesh } from './coarse-mesh';
import { refineFrontally } from './frontal-refinement';
import type { Mesh } from './mesh';
import { divideSegments, type SizeFunction } from './segment-division';
import { smooth } from './smoothing';
import { Triangulation } from './triangulation';

export { MeshTooLargeError } from './limits';

export interface TriangulateOptions {
  size: SizeFunction;
  maxCells: number;
  /** Spends no vertices on the shape of triangles, as suits a plan whose every vertex becomes a column. */
  thrifty?: boolean;
}

/**
 * Meshes the regions of a graph with triangles whose edges are about `size` long. The graph's points are
 * the first vertices. Throws MeshTooLargeError rather than pass `maxCells`.
 */
export function triangulate(graph: PlanarGraph, options: TriangulateOptions): Mesh {
  const mesh = new Triangulation(coarseMesh(graph), options.maxCells);
  let span = 0;
  for (let edge = 0; edge < mesh.origin.length; edge++) span = Math.max(span, mesh.length(edge));
  const size: SizeFunction = (x, y, region) => {
    const wanted = options.size(x, y, region);
    if (!(wanted > 0)) throw new RangeError(`The cell size at (${x}, ${y}) is ${wanted}, not a length`);
    return Math.min(wanted, 2 * span);
  };
  refuseEarly(mesh, size);
  divideSegments(mesh, size);
  refineFrontally(mesh, size, options.thrifty);
  smooth(mesh, 2);
  return mesh.toMesh();
}

/** Integrates the density of cells coarsely, so that a hopeless size fails before any meshing. */
function refuseEarly(mesh: Triangulation, size: SizeFunction): void {
  const cellsPerSample = 200;
  const safety = 0.75;
  let cells = 0;
  const sample = (a: Point, b: Point, c: Point, area: number, region: number): void => {
    const wanted = size((a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3, region);
    const estimate = area / ((Math.sqrt(3) / 4) * wanted ** 2);
    if (estimate <= cellsPerSample) {
      cells += estimate;
      mesh.requireRoom(safety * cells);
      return;
    }
    const middle: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    sample(c, a, middle, area / 2, region);
    sample(b, c, middle, area / 2, region);
  };
  const point = (vertex: number): Point => [mesh.x[vertex], mesh.y[vertex]];
  mesh.region.forEach((region, triangle) => {
    const [a, b, c] = mesh.origin.slice(3 * triangle, 3 * triangle + 3);
    sample(point(a), point(b), point(c), mesh.side(a, b, ...point(c)) / 2, region);
  });
}
