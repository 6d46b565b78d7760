/** A result as it lies on the page: a 2D mesh, or a plane or the surface of a 3D one. */
import { meshBounds } from '../../results/cut';
import type { FieldName } from '../../results/fields';
import { UNMIRRORED } from '../../results/mirror';
import { Mosaic } from '../../results/mosaic';
import { skySides } from '../../results/sides';
import { Surface } from '../../results/surface';
import { sideTiles, sliceTiles } from '../../results/tiles';
import type { Frame, ResultHead } from '../../results/types';
import { Volume } from '../../results/volume';
import type { Quantities } from '../quantities';
import type { ReportView } from '../report-options';
import { joined } from './outlines';
import { axisRoom, Sheet } from './sheet';
import { WIDTH, type Pixel } from './svg';

/** Lists are as in `Surface`, and hold only the regions that are shown. */
export interface FlatGround {
  points: Float32Array;
  triangles: Uint32Array;
  meshEdges: Uint32Array;
  outlines: Uint32Array;
  regionOf(point: number): number;
  values(frame: Frame, field: FieldName): Float32Array;
  displacements(frame: Frame): Float32Array;
  /** The model's axes across the page and up it, and what they are called. */
  axes: number[];
  names: string[];
  isPlan: boolean;
  /** Where it is in a 3D model. */
  notes: string[];
}

export type Cutting = Pick<ReportView, 'plane' | 'plan'>;

/** Cells are divided as finely as this many triangles allow, which is finer than print shows. */
const TRIANGLES = 20_000;

function section(head: ResultHead, shown: boolean[]): FlatGround {
  const divisions = Math.floor(Math.sqrt(TRIANGLES / head.mesh.cellRegion.length));
  const surface = new Surface(head, Math.min(Math.max(divisions, 2), 8));
  const among = (points: Uint32Array): Uint32Array => surface.within(points, (region) => shown[region]);
  return {
    points: surface.points,
    triangles: among(surface.triangles),
    meshEdges: among(surface.meshEdges),
    outlines: among(surface.outlines),
    regionOf: (point) => surface.pointRegion[point],
    values: (frame, field) => surface.values(frame, field),
    displacements: (frame) => surface.displacements(frame),
    axes: [0, 1],
    names: [head.axisymmetric ? 'Radius' : 'x', 'Level'],
    isPlan: false,
    notes: [],
  };
}

function planeOf({ mesh, probes }: ResultHead, plane: Cutting['plane']): { axis: number; at: number } {
  if (!plane) {
    const { low, high } = meshBounds(mesh);
    return { axis: 1, at: probes.at(0)?.at[1] ?? (low[1] + high[1]) / 2 };
  }
  const along = [0, 1, 2].filter((axis) => plane.normal[axis] !== 0);
  if (along.length !== 1) throw new Error('The plane of a view must be square to x, y or z.');
  return { axis: along[0], at: plane.point[along[0]] };
}

function cut(
  head: ResultHead,
  shown: boolean[],
  { plane, plan }: Cutting,
  quantities: Quantities,
): FlatGround {
  const { mesh } = head;
  const { axis, at } = plan ? { axis: 2, at: 0 } : planeOf(head, plane);
  const slice = (keep: number): ReturnType<typeof sliceTiles> =>
    sliceTiles(mesh, { axis, at: at - mesh.origin[axis], keep }, shown);
  const tiles = plan ? sideTiles(mesh, skySides(mesh, shown)) : slice(-1);
  const mosaic = new Mosaic(mesh, [
    { tiles: plan || tiles.length > 0 ? tiles : slice(1), image: UNMIRRORED },
  ]);
  const axes = [0, 1, 2].filter((other) => other !== axis);
  const place = `${'xyz'[axis]} = ${quantities.text(at, 'length', 10)}`;
  return {
    points: mosaic.points,
    triangles: mosaic.triangles,
    meshEdges: mosaic.meshEdges,
    outlines: mosaic.outlines,
    regionOf: (point) => mesh.cellRegion[mosaic.pointCell[point]],
    values(frame, field) {
      const volume = new Volume(head);
      return mosaic.values(volume.cellPoints, volume.values(frame, field), [1]);
    },
    displacements: (frame) => mosaic.displacements(frame),
    axes,
    names: axes.map((other) => ['x', 'y', 'Level'][other]),
    isPlan: axis === 2,
    notes: [plan ? 'Plan of the surface' : `${axis === 2 ? 'Plan' : 'Section'} at ${place}`],
  };
}

export function flatGround(
  head: ResultHead,
  shown: boolean[],
  cutting: Cutting,
  quantities: Quantities,
): FlatGround {
  return head.mesh.dimension === 2 ? section(head, shown) : cut(head, shown, cutting, quantities);
}

export interface Placed {
  sheet: Sheet;
  /** For each point. */
  pixels: Pixel[];
  /** Joins pairs of points, where they are drawn or where they were before they moved. */
  lines(pairs: Uint32Array, unmoved?: boolean): Pixel[][];
}

/** Fits the whole mesh to the page, so that frames share a scale, and with it the points as they are `drawn`. */
export function place(
  { mesh }: ResultHead,
  ground: FlatGround,
  drawn: Float32Array,
  top: number,
  quantities: Quantities,
): Placed {
  const { low, high } = meshBounds(mesh);
  const [across, up] = ground.axes;
  const bounds = ground.axes.map((axis) => {
    const range = [low[axis], high[axis]];
    for (const point of ground.outlines) {
      const at = drawn[3 * point + axis] + mesh.origin[axis];
      [range[0], range[1]] = [Math.min(range[0], at), Math.max(range[1], at)];
    }
    return range;
  });
  const left = axisRoom(bounds, quantities);
  const room = { left, right: WIDTH - 26, top, least: ground.isPlan ? 0 : 200, most: 360 };
  const sheet = new Sheet(bounds, room);
  const pixelOf = (points: Float32Array, point: number): Pixel =>
    sheet.at([points[3 * point + across] + mesh.origin[across], points[3 * point + up] + mesh.origin[up]]);
  const pixels = Array.from({ length: drawn.length / 3 }, (_, point) => pixelOf(drawn, point));
  const lines = (pairs: Uint32Array, unmoved = false): Pixel[][] =>
    joined(
      Array.from({ length: pairs.length / 2 }, (_, i) =>
        [pairs[2 * i], pairs[2 * i + 1]].map((point) =>
          unmoved ? pixelOf(ground.points, point) : pixels[point],
        ),
      ),
    );
  return { sheet, pixels, lines };
}
