/** The edges in plan at which something begins or ends, so that the solution varies fast across them. */
import type { Block, Patch } from '../../model/block-types';
import { edgesOf } from '../../model/block/areas';
import { boundariesOf } from '../../model/boundaries';
import type { Model } from '../../model/schema';
import { OUTSIDE, type Point } from '../../model/section-types';
import { between, distance, distanceToSegment, ringContains, turn } from '../../model/section/plane';
import type { Spot } from '../hot-spots';

/** How sharply things change: stress is infinite, a pressure or a stiffness jumps, or only a slope changes. */
export type Sharpness = 'singular' | 'jump' | 'bend';

export interface Edge {
  /** Of the block's plan. */
  segment: number;
  ends: [Point, Point];
  sharpness: Sharpness;
  /** The width of the area that it borders, or the depth of the model if that is less, m. */
  length: number;
  /** The heights at which it lies, m. */
  heights: number[];
}

export function edgesIn(model: Model, block: Block): Edge[] {
  const { plan, panels, segments: faces, tolerance, extent } = block;
  const inner = plan.segments.flatMap(({ from, to, right }, segment) =>
    right === OUTSIDE
      ? []
      : [{ segment, vertices: [from, to], ends: [plan.points[from], plan.points[to]] as [Point, Point] }],
  );
  /** The edges along a ring, and as bends those within it, if it has slopes. */
  const around = (ring: Point[], sharpness: Sharpness, onFaces: (face: number) => boolean): Edge[] => {
    const sides = edgesOf(ring);
    const isOn = (point: Point): boolean =>
      sides.some(([a, b]) => distanceToSegment(a, b, point) <= 2 * tolerance);
    const rim = inner.filter(({ ends }) => isOn(between(...ends, 0.5)));
    const own = panels.filter(({ face, vertices }) => vertices.length === 3 && onFaces(face));
    // An area that reaches a side of the model goes on beyond it, so only its other edges count.
    const length = Math.min(
      extent[2],
      (2 * areaWithin(block, ring)) / rim.reduce((sum, { ends }) => sum + distance(...ends), 0),
    );
    const within =
      sharpness === 'bend' ? inner.filter(({ ends }) => ringContains(ring, between(...ends, 0.5))) : [];
    return [...new Set([...rim, ...within])].map(({ segment, ends, vertices }) => {
      const beside = own.filter((panel) => vertices.every((vertex) => panel.vertices.includes(vertex)));
      const heights = beside.map(
        ({ level }) => (block.levels[vertices[0]][level] + block.levels[vertices[1]][level]) / 2,
      );
      return { segment, ends, sharpness, length, heights };
    });
  };
  const ringOfPatch = (patch: Patch): Point[] =>
    'side' in patch ? (patch.ring ?? []) : patch.corners.map(([x, y]) => [x, y]);
  const among =
    (list: number[]) =>
    (face: number): boolean =>
      list.includes(face);

  return [
    ...model.loads.flatMap(({ rigid, taper }, i) =>
      around(
        ringOfPatch(block.loadPatches[i]),
        rigid ? 'singular' : taper ? 'bend' : 'jump',
        among(block.loadSegments[i]),
      ),
    ),
    ...boundariesOf(model).flatMap(({ fix, displacement }, i) =>
      around(
        ringOfPatch(block.boundaryPatches[i]),
        fix || displacement ? 'singular' : 'jump',
        among(block.boundarySegments[i]),
      ),
    ),
    ...block.regions.flatMap(({ ring }, i) =>
      around(
        ring,
        model.regions[i].slope ? 'bend' : 'jump',
        (face) => faces[face].left === i || faces[face].right === i,
      ),
    ),
    ...block.zones.flatMap(({ ring }, i) => around(ring, 'bend', among(block.drainSegments[i]))),
  ];
}

function areaWithin({ points, triangles }: Block, ring: Point[]): number {
  let area = 0;
  for (let first = 0; first < triangles.length; first += 3) {
    const [a, b, c] = [...triangles.subarray(first, first + 3)].map((k) => points[k]);
    if (ringContains(ring, between(between(a, b, 0.5), c, 1 / 3))) area += turn(a, b, c) / 2;
  }
  return area;
}

/** Points along the edges where elastic stress is infinite. */
export function singularSpots(edges: Edge[]): Spot[] {
  return edges
    .filter(({ sharpness }) => sharpness === 'singular')
    .flatMap(({ ends, length, heights }) => {
      const within = length / 5;
      const count = Math.ceil(distance(...ends) / within);
      return Array.from({ length: count + 1 }, (_, k) => between(...ends, k / count)).flatMap((point) =>
        heights.map((height): Spot => ({
          at: [...point, height],
          radius: 0,
          size: within,
          singularWithin: within,
        })),
      );
    });
}
