/** A conforming mesh of triangles or tetrahedra, in coordinates measured from the model's corner. */
export interface Mesh {
  dimension: 2 | 3;
  /** `dimension` coordinates for each vertex, m. */
  vertices: Float64Array;
  /** `dimension + 1` vertices for each cell, ordered for positive volume. */
  cells: Int32Array;
  /** The region of each cell. */
  cellRegion: Int32Array;
  /** `dimension` vertices for each facet that lies on a segment (in 3D, a face) of the geometry. */
  facets: Int32Array;
  /** The segment under each facet. */
  facetSegment: Int32Array;
  /** The mesh that this one subdivides evenly. The children of each of its cells are numbered in a row. */
  parent?: Mesh;
  /** In a bisected mesh, where each cell and facet is to be cut next. They name corners, so keep those in order. */
  cuts?: Cuts;
}

/** See cuts.ts. */
export interface Cuts {
  cells: Uint16Array;
  facets: Uint16Array;
}

export function vertexCount(mesh: Mesh): number {
  return mesh.vertices.length / mesh.dimension;
}

export function cellCount(mesh: Mesh): number {
  return mesh.cellRegion.length;
}
