import type { Mesh } from '../mesh/mesh';

/** The orders in which a path along a square's or cube's edges can take the axes, the even ones first. */
const PATHS = {
  2: [
    [0, 1],
    [1, 0],
  ],
  3: [
    [0, 1, 2],
    [1, 2, 0],
    [2, 0, 1],
    [0, 2, 1],
    [1, 0, 2],
    [2, 1, 0],
  ],
};

/** The unit square or cube as n cells along each axis, each split round its main diagonal. It lists no facets. */
export function unitBox(dimension: 2 | 3, n: number): Mesh {
  const indices = (flat: number, base: number): number[] =>
    Array.from({ length: dimension }, (_, axis) => Math.floor(flat / base ** axis) % base);
  const vertices = Array.from({ length: (n + 1) ** dimension }, (_, vertex) =>
    indices(vertex, n + 1).map((i) => i / n),
  );
  const cells = Array.from({ length: n ** dimension }, (_, box) => {
    const first = indices(box, n).reduce((vertex, i, axis) => vertex + i * (n + 1) ** axis, 0);
    return PATHS[dimension].map((path, k, all) => {
      const corners = [first];
      for (const axis of path) corners.push(corners[corners.length - 1] + (n + 1) ** axis);
      return k < all.length / 2 ? corners : [corners[1], corners[0], ...corners.slice(2)];
    });
  }).flat();
  return {
    dimension,
    vertices: Float64Array.from(vertices.flat()),
    cells: Int32Array.from(cells.flat()),
    cellRegion: new Int32Array(cells.length),
    facets: new Int32Array(),
    facetSegment: new Int32Array(),
  };
}
