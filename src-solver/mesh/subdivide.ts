/** Halves every edge of a mesh: a triangle becomes four, and a tetrahedron eight. */
import { vertexCount, type Mesh } from './mesh';

/**
 * The children of a line, a triangle and a tetrahedron, each turned as its parent is. A child's corner is named by the
 * two corners of the parent that it lies midway between.
 */
const CHILDREN: Record<number, string[]> = {
  2: ['00 01', '01 11'],
  3: ['00 01 02', '01 11 12', '02 12 22', '01 12 02'],
  4: ['00 01 02 03', '01 11 12 13', '02 12 22 23', '03 13 23 33'],
};

/** Those of a tetrahedron leave an octahedron, which splits into four round any one of its diagonals. */
const CORES = [
  ['01 23 02 03', '01 23 03 13', '01 23 13 12', '01 23 12 02'],
  ['02 13 03 01', '02 13 01 12', '02 13 12 23', '02 13 23 03'],
  ['03 12 01 02', '03 12 02 23', '03 12 23 13', '03 12 13 01'],
];

/** Does so some number of times. The vertices keep their numbers, and the result has `mesh` as its `parent`. */
export function subdivide(mesh: Mesh, times: number): Mesh {
  return times === 0 ? mesh : { ...halve(subdivide(mesh, times - 1)), parent: mesh };
}

/** For each child, its parent's value. */
export function handDown(values: Int32Array, children: number): Int32Array {
  return Int32Array.from({ length: values.length * children }, (_, i) => values[Math.floor(i / children)]);
}

function halve(mesh: Mesh): Mesh {
  const { dimension } = mesh;
  const count = vertexCount(mesh);
  const vertices = [...mesh.vertices];
  const middles = new Map<number, number>();
  const middle = (a: number, b: number): number => {
    if (a === b) return a;
    const key = Math.min(a, b) * count + Math.max(a, b);
    if (!middles.has(key)) {
      middles.set(key, vertices.length / dimension);
      for (let axis = 0; axis < dimension; axis++)
        vertices.push((vertices[a * dimension + axis] + vertices[b * dimension + axis]) / 2);
    }
    return middles.get(key)!;
  };
  const firstEdge = ([a, b]: number[]): number =>
    Math.hypot(...[0, 1, 2].map((axis) => vertices[3 * a + axis] - vertices[3 * b + axis]));

  const split = (table: Int32Array, width: number): Int32Array => {
    const found: number[] = [];
    for (let first = 0; first < table.length; first += width) {
      const cornersOf = (child: string): number[] =>
        child.split(' ').map(([a, b]) => middle(table[first + Number(a)], table[first + Number(b)]));
      found.push(...CHILDREN[width].flatMap(cornersOf));
      if (width < 4) continue;
      // The shortest diagonal keeps the children of a flat cell from growing slivers.
      const lengths = CORES.map(([child]) => firstEdge(cornersOf(child)));
      found.push(...CORES[lengths.indexOf(Math.min(...lengths))].flatMap(cornersOf));
    }
    return Int32Array.from(found);
  };
  const [cells, facets] = [split(mesh.cells, dimension + 1), split(mesh.facets, dimension)];
  return {
    dimension,
    vertices: Float64Array.from(vertices),
    cells,
    cellRegion: handDown(mesh.cellRegion, 2 ** dimension),
    facets,
    facetSegment: handDown(mesh.facetSegment, 2 ** (dimension - 1)),
  };
}
