import type { Point3, Solids } from '../block-types';
import type { Extent, Region } from '../schema';
import { measuredFrom, toleranceFor } from '../section/frame';
import { boxAround } from '../section/plane';
import { regionKind, ringOf } from './areas';

export type Frame = Pick<Solids, 'origin' | 'extent' | 'tolerance'>;

export function toLocal3(origin: readonly number[], point: readonly number[]): Point3 {
  return [
    measuredFrom(origin[0], point[0]),
    measuredFrom(origin[1], point[1]),
    measuredFrom(origin[2], point[2]),
  ];
}

/** The footprint of the boxes and layers, or else of the prisms, with the heights that are written out. */
export function frameOf(regions: Region[], extent?: Extent): Frame | null {
  const { left = 0, right = 0, front = 0, back = 0 } = extent ?? {};
  const ofKind = (kind: string): Region[] => regions.filter((region) => regionKind(region) === kind);
  const corners = regions.flatMap(({ box = [] }) => box);
  if (ofKind('layer').length > 0) corners.push([left, front], [right, back]);
  if (corners.length === 0) corners.push(...ofKind('prism').flatMap(({ area = {} }) => ringOf(area)));
  if (corners.length === 0) return null;

  const [west, south, east, north] = boxAround(corners);
  const heights = regions
    .flatMap(({ box = [], top = [], bottom = [] }) => [box, top, bottom])
    .flatMap((surface) => (typeof surface === 'number' ? surface : surface.map((point) => point[2])));
  const origin: Point3 = [west, south, heights.reduce((least, height) => Math.min(least, height))];
  const size = toLocal3(origin, [east, north, heights.reduce((most, height) => Math.max(most, height))]);
  const thinnest = regions
    .flatMap(({ box, top, bottom, height, depth }) => {
      if (box) return box[0].map((value, axis) => Math.abs(box[1][axis] - value));
      return typeof top === 'number' && typeof bottom === 'number' ? top - bottom : (height ?? depth ?? []);
    })
    .reduce(
      (least, length) => (length > 1e-7 * Math.max(...size) ? Math.min(least, length) : least),
      Infinity,
    );
  return { origin, extent: size, tolerance: Math.min(toleranceFor(Math.max(...size)), thinnest / 4) };
}
