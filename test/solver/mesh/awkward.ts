/** Small meshes that are hard to refine or to smooth. */
import { addBoundaryLayers } from '../../../src-solver/mesh/boundary-layers';
import { extrude } from '../../../src-solver/mesh/extrude';
import { triangulate } from '../../../src-solver/mesh/triangulate';
import { facedBox } from './measures';
import { ring, sectionOf } from './sections';

const limits = { growth: 0.25, maxCells: 1e5 };
const planOf = (length) =>
  triangulate(sectionOf([ring(0, 0, length, 0, length, 8, 0, 8)]), { size: () => 4, ...limits });

/** With `isFlat`, the vertices are moved only within their segments. */
export function jostledBox(dimension, n, seed, isFlat = false) {
  const box = facedBox(dimension, n);
  const noise = (i) => Math.sin((seed % 1000) + i * i);
  const isHeld = (x, axis) => isFlat && (x === 0 || x === 1 || (axis === 0 && x === 0.5));
  const vertices = box.vertices.map((x, i) => (isHeld(x, i % dimension) ? x : x + (0.2 / n) * noise(i)));
  return { ...box, vertices };
}

/** A boundary layer whose cells are over 1000 times as long as thick. */
export function flatTriangles(length = 9) {
  return addBoundaryLayers(planOf(length), {
    firstThickness: (segment) => (segment === 2 ? 1e-3 : Infinity),
    ...limits,
  });
}

/** Three levels of prisms, from 1 mm thick, over an irregular plan. */
export function flatPrisms(length = 9) {
  const plan = planOf(length);
  const points = Array.from({ length: plan.vertices.length / 2 }, (_, i) => [
    ...plan.vertices.subarray(2 * i, 2 * i + 2),
  ]);
  const triangles = Array.from(plan.cellRegion, (_, i) => [...plan.cells.subarray(3 * i, 3 * i + 3)]);
  const walls = Array.from(plan.facetSegment, (face, i) => ({
    face,
    vertices: [...plan.facets.subarray(2 * i, 2 * i + 2)],
    level: 0,
  }));
  const lids = [0, 1].flatMap((level) => triangles.map((vertices) => ({ face: 4 + level, vertices, level })));
  const prisms = {
    points,
    triangles: plan.cells,
    levels: points.map(() => Float64Array.of(0, 0.1)),
    prismRegion: triangles.map(() => [0]),
    prismZone: triangles.map(() => [-1]),
    panels: [...walls, ...lids],
  };
  return extrude(prisms, [[0.9, 0.99]]).mesh;
}
