import type { PlanarGraph } from '../model/section-types';
import { trianglesOf } from '../model/section/triangles';
import type { Mesh } from './mesh';

/** The mesh of a graph's own points. */
export function coarseMesh(graph: PlanarGraph): Mesh {
  return {
    dimension: 2,
    vertices: new Float64Array(graph.points.flat()),
    ...trianglesOf(graph),
    facets: new Int32Array(graph.segments.flatMap(({ from, to }) => [from, to])),
    facetSegment: Int32Array.from(graph.segments.keys()),
  };
}
