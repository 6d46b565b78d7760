/** Which ground holds together, in a section or a block. */
import { isBlock, type Block, type Terrain } from '../block-types';
import { OUTSIDE } from '../section-types';
import { piecesOf } from '../section/pieces';
import { edgeKey } from '../section/snap';

/** A slab over a triangle of the plan. */
export type Prism = [triangle: number, slab: number];

function cornersOf({ triangles }: Block, triangle: number): number[] {
  return [...triangles.subarray(3 * triangle, 3 * triangle + 3)];
}

function isThick({ levels }: Block, vertices: number[], slab: number): boolean {
  return vertices.some((vertex) => levels[vertex][slab + 1] > levels[vertex][slab]);
}

/** Each edge of the plan, with the one or two triangles that it bounds. */
function edgesOf(block: Block): Map<number, { ends: number[]; triangles: number[] }> {
  const edges = new Map<number, { ends: number[]; triangles: number[] }>();
  for (const triangle of block.prismRegion.keys()) {
    cornersOf(block, triangle).forEach((from, k, corners) => {
      const to = corners[(k + 1) % 3];
      const edge = edges.get(edgeKey(from, to)) ?? { ends: [from, to], triangles: [] };
      edge.triangles.push(triangle);
      edges.set(edgeKey(from, to), edge);
    });
  }
  return edges;
}

/** For each panel, the one or two prisms of ground that it bounds. */
export function prismsBeside(block: Block): Prism[][] {
  const edges = edgesOf(block);
  const hasGround = ([triangle, slab]: Prism): boolean =>
    (block.prismRegion[triangle][slab] ?? OUTSIDE) !== OUTSIDE;
  return block.panels.map(({ vertices, level }) => {
    const { triangles = [] } = edges.get(edgeKey(vertices[0], vertices[1])) ?? {};
    if (vertices.length === 2) return triangles.map((triangle): Prism => [triangle, level]).filter(hasGround);
    const [triangle] = triangles.filter((each) => cornersOf(block, each).includes(vertices[2]));
    let under = level - 1;
    while (under > 0 && !isThick(block, vertices, under)) under--;
    return [under, level].map((slab): Prism => [triangle, slab]).filter(hasGround);
  });
}

function piecesOfBlock(block: Block, isThere: (region: number) => boolean): number[][] {
  const slabs = block.prismRegion[0].length;
  const parent = Int32Array.from({ length: block.prismRegion.length * slabs }, (_, i) => i);
  const rootOf = ([triangle, slab]: Prism): number => {
    let prism = triangle * slabs + slab;
    while (parent[prism] !== prism) prism = parent[prism] = parent[parent[prism]];
    return prism;
  };
  const stands = ([triangle, slab]: Prism): boolean => isThere(block.prismRegion[triangle][slab]);
  const join = (a: Prism, b: Prism): void => {
    if (stands(a) && stands(b)) parent[rootOf(a)] = rootOf(b);
  };

  block.prismRegion.forEach((stack, triangle) => {
    const corners = cornersOf(block, triangle);
    const thick = [...stack.keys()].filter((slab) => isThick(block, corners, slab));
    thick.slice(1).forEach((slab, k) => join([triangle, thick[k]], [triangle, slab]));
  });
  for (const { ends, triangles } of edgesOf(block).values()) {
    for (let slab = 0; triangles.length === 2 && slab < slabs; slab++) {
      if (isThick(block, ends, slab)) join([triangles[0], slab], [triangles[1], slab]);
    }
  }

  const pieces = new Map<number, number[]>();
  prismsBeside(block).forEach((prisms, panel) => {
    const prism = prisms.find(stands);
    if (!prism) return;
    const piece = pieces.get(rootOf(prism)) ?? [];
    piece.push(panel);
    pieces.set(rootOf(prism), piece);
  });
  return [...pieces.values()];
}

/** The terrain with no ground where a region is absent. A block's prisms keep their regions. */
export function standing<T extends Terrain>(terrain: T, present: boolean[]): T {
  const there = (region: number): number => (present[region] ? region : OUTSIDE);
  const segments = terrain.segments.map((face) => ({
    ...face,
    left: there(face.left),
    right: there(face.right),
  }));
  return { ...terrain, segments };
}

/** The facets of each piece of ground that holds together along faces. A shared point, or in 3D an edge, joins nothing. */
export function piecesIn(terrain: Terrain): number[][] {
  const regions = new Set(terrain.segments.flatMap(({ left, right }) => [left, right]));
  const isThere = (region: number): boolean => region !== OUTSIDE && regions.has(region);
  if (isBlock(terrain)) return piecesOfBlock(terrain, isThere);
  const { segments } = terrain;
  return piecesOf(terrain).filter((piece) =>
    piece.some((i) => isThere(segments[i].left) || isThere(segments[i].right)),
  );
}
