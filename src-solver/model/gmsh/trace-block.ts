/**
 * Describes each body of tetrahedra as the model can: an outline in plan, between a top and a bottom of flat pieces.
 * A body with a pocket is described whole, and the smaller body in the pocket takes its place there. Whether the
 * description is true is left to `fitMesh`.
 */
import { dot, normalOf, OPEN, pointOf, signedVolume, verticesOfSide } from '../imported/sides';
import type { BlockSide } from '../block-types';
import { quote } from '../wording';
import { largestFirst, rimOf, ringsOf, withHoles, type Line } from './outlines';
import type { Body, Shape, Survey, Traced, Where } from './survey';
import { refusal, type Group } from './types';

export const BLOCK_LIMIT =
  'In 3D each volume must have upright sides, between a top and a bottom that are made of a few flat pieces';

/** Of a top or a bottom. One with more is curved, and the model's surfaces would not follow its triangles. */
const MOST_CORNERS = 100;
/** Of the sine of an angle that counts as none. */
const TILT = 1e-6;
const UPRIGHT_SIDES: BlockSide[][] = [
  ['left', 'right'],
  ['front', 'back'],
];

interface Triangle {
  vertices: number[];
  corners: number[][];
  normal: number[];
}

function isParallel(a: number[], b: number[]): boolean {
  return a.every((x, axis) => Math.abs(x - b[axis]) < TILT);
}

/** Sorts triangles into those that are joined by their edges, where `alike` says so. */
function patchesOf(triangles: Triangle[], alike: (a: Triangle, b: Triangle) => boolean): Triangle[][] {
  const byEdge = new Map<string, Triangle>();
  for (const each of triangles)
    each.vertices.forEach((from, k) => byEdge.set(String([from, each.vertices[(k + 1) % 3]]), each));
  const left = new Set(triangles);
  return triangles.flatMap((first) => {
    if (!left.delete(first)) return [];
    const patch = [first];
    for (const { vertices } of patch) {
      vertices.forEach((to, k) => {
        const next = byEdge.get(String([vertices[(k + 1) % 3], to]));
        if (next && alike(first, next) && left.delete(next)) patch.push(next);
      });
    }
    return [patch];
  });
}

class Tracer {
  /** The outside of the mesh, by the side of the model that it is on. Null holds the other walls. */
  private readonly outside = new Map<BlockSide | null, Set<number>>();

  constructor(private readonly survey: Survey) {
    survey.across.forEach((other, side) => {
      if (other !== OPEN) return;
      const name = this.sideOf(this.triangle(side));
      this.outside.set(name, (this.outside.get(name) ?? new Set<number>()).add(side));
    });
  }

  volumeOf({ cells }: Body): number {
    const { mesh } = this.survey;
    const cornersOf = (cell: number): number[][] =>
      [0, 1, 2, 3].map((k) => pointOf(mesh, mesh.cells[4 * cell + k]));
    return cells.reduce((sum, cell) => sum + signedVolume(cornersOf(cell)), 0);
  }

  shapeOf({ group, skin }: Body): Shape {
    const { ranges, slack } = this.survey;
    const triangles = skin.map((side) => this.triangle(side));
    const planes = new Map<number, number[][]>();
    for (const { vertices, normal } of triangles) {
      for (const vertex of vertices) {
        const met = planes.get(vertex) ?? [];
        if (met.length < 3 && !met.some((other) => isParallel(other, normal)))
          planes.set(vertex, [...met, normal]);
      }
    }
    const [top, bottom] = [1, -1].map((sign) => {
      const facing = triangles.filter(({ normal }) => sign * normal[2] > TILT);
      const corners = facing.flatMap(({ vertices }) =>
        vertices.filter((each) => planes.get(each)!.length === 3),
      );
      const rings = this.ringsInPlan(facing);
      const surface = this.surface([...new Set(corners)], sign);
      if (rings.length > 0 && surface !== null) return { rings, surface };
      throw refusal(
        `The volume ${quote(group.name)} has a curved ${sign > 0 ? 'top' : 'bottom'}. ${BLOCK_LIMIT}.`,
      );
    });
    const [polygon] = largestFirst([top.rings[0], bottom.rings[0]]);
    const isLayer =
      polygon.length === 4 &&
      polygon.every((point) =>
        point.every((x, axis) => ranges[axis].some((end) => Math.abs(x - end) <= slack)),
      );
    return { ...(isLayer ? {} : { area: { polygon } }), top: top.surface, bottom: bottom.surface };
  }

  placesOf(group: Group): Where[] {
    const { mesh, slack, sidesOf } = this.survey;
    const left = new Set(sidesOf(group));
    const places: Where[] = [];
    for (const [on, all] of this.outside) {
      const own = [...all].filter((side) => left.has(side));
      const isLevel = on === 'top' || on === 'bottom';
      // The model's whole top takes in the walls of its steps, which this group may not.
      if (on && own.length === all.size && !(isLevel && this.outside.has(null))) places.push({ on });
      else if (isLevel) {
        for (const patch of patchesOf(
          own.map((side) => this.triangle(side)),
          () => true,
        ))
          places.push({ on, area: { polygon: withHoles(this.ringsInPlan(patch)) } });
      } else continue;
      for (const side of own) left.delete(side);
    }
    const rest = [...left].map((side) => this.facingOneWay(this.triangle(side)));
    for (const patch of patchesOf(rest, (a, b) => isParallel(a.normal, b.normal))) {
      const rim = rimOf(patch.map(({ vertices }) => vertices));
      places.push({ on: withHoles(ringsOf(rim, (vertex) => pointOf(mesh, vertex), slack)) });
    }
    return places;
  }

  private triangle(side: number): Triangle {
    const vertices = verticesOfSide(this.survey.mesh, side);
    const corners = vertices.map((vertex) => pointOf(this.survey.mesh, vertex));
    return { vertices, corners, normal: normalOf(corners).normal };
  }

  /** A side within the ground may be that of either cell. No real face is square to the direction used here. */
  private facingOneWay(triangle: Triangle): Triangle {
    const { vertices, corners, normal } = triangle;
    if (dot(normal, [1, Math.E, Math.PI]) > 0) return triangle;
    return { vertices: vertices.toReversed(), corners, normal: normal.map((x) => -x) };
  }

  private sideOf({ corners, normal }: Triangle): BlockSide | null {
    const { ranges, slack } = this.survey;
    if (Math.abs(normal[2]) > TILT) return normal[2] > 0 ? 'top' : 'bottom';
    for (const [axis, names] of UPRIGHT_SIDES.entries()) {
      const end = ranges[axis].findIndex((x) =>
        corners.every((corner) => Math.abs(corner[axis] - x) <= slack),
      );
      if (end >= 0) return names[end];
    }
    return null;
  }

  private ringsInPlan(triangles: Triangle[]): Line[] {
    const { mesh, slack } = this.survey;
    const rim = rimOf(triangles.map(({ vertices }) => vertices));
    return ringsOf(rim, (vertex) => pointOf(mesh, vertex).slice(0, 2), slack);
  }

  /** Through some vertices, or the outermost of those on one vertical. Null if they are too many. */
  private surface(vertices: number[], sign: number): number | number[][] | null {
    const { mesh, slack } = this.survey;
    const all = vertices.map((vertex) => pointOf(mesh, vertex)).sort((a, b) => sign * (b[2] - a[2]));
    const isLevel = (points: number[][]): boolean =>
      points.every(([, , z]) => Math.abs(z - all[0][2]) <= slack);
    if (all.length === 0) return null;
    if (isLevel(all)) return all[0][2];
    if (all.length > MOST_CORNERS) return null;
    const points = all.filter(
      ([x, y], i) => !all.slice(0, i).some(([p, q]) => Math.hypot(x - p, y - q) <= slack),
    );
    return isLevel(points) ? all[0][2] : points;
  }
}

/** Throws InputError. */
export function traceBlock(survey: Survey): Traced {
  const tracer = new Tracer(survey);
  const bodies = survey.bodies.map((body) => ({
    ...body,
    shape: tracer.shapeOf(body),
    volume: tracer.volumeOf(body),
  }));
  const layers = bodies.filter(({ shape }) => !shape.area);
  const prisms = bodies.filter(({ shape }) => shape.area).sort((a, b) => b.volume - a.volume);
  const [[left, right], [front, back]] = survey.ranges;
  return {
    regions: [...layers, ...prisms].map(({ group, shape }) => ({ group, shape })),
    extent: layers.length > 0 ? { left, right, front, back } : undefined,
    placesOf: (group) => tracer.placesOf(group),
  };
}
