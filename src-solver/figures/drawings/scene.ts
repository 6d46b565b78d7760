/** What the viewer shows, from any direction, as polygons and lines. */
import { Sight } from '../../results/sight';
import { areaNormal } from '../../results/sides';
import type { Bands } from '../contours/bands';
import type { Colour } from '../contours/colour-maps';
import { BandAreas, hexColour } from './band-areas';
import { joined } from './outlines';
import { strokes, type Attributes, type Pixel } from './svg';

/** Points have three coordinates in pixels: rightward, downward and towards the eye. */
export interface VectorScene {
  /** Of the viewport. What lies outside is left out. */
  size: number[];
  /** Whether some triangles may hide others. */
  solid: boolean;
  points: Float32Array;
  /** Three points for each triangle that is coloured by `values`. */
  banded: Uint32Array;
  values: Float32Array;
  bands: Bands;
  isoLines: boolean;
  /** Triangles of one colour. If `lit`, each is shaded by its slope. */
  plain?: { triangles: Uint32Array; colour: Colour; lit: boolean };
  lines: { points: Float32Array; pairs: Uint32Array; attributes: Attributes }[];
}

const SCREEN = { right: [1, 0, 0], up: [0, 1, 0], toward: [0, 0, 1] };
/** How far behind a surface a point may lie and still be seen, px. */
const FACE_SLACK = 0.05;
const LINE_SLACK = 1.5;
/** Lines are tested for being hidden in pieces of this length, px. */
const PIECE = 4;
/** A triangle is looked at near each corner and in its middle. */
const SAMPLES = [
  [0.98, 0.01, 0.01],
  [0.01, 0.98, 0.01],
  [0.01, 0.01, 0.98],
  [1 / 3, 1 / 3, 1 / 3],
];
/** Partly hidden triangles are painted in this many layers, from the back. */
const LAYERS = 200;
const SHADES = 24;

function pointAt(points: Float32Array, point: number): number[] {
  return [points[3 * point], points[3 * point + 1], points[3 * point + 2]];
}

function blend(corners: number[][], shares: number[]): number[] {
  return [0, 1, 2].map((axis) => shares.reduce((sum, share, i) => sum + share * corners[i][axis], 0));
}

function shaded({ colour, lit }: NonNullable<VectorScene['plain']>, corners: number[][]): string {
  const normal = areaNormal(corners);
  const facing = Math.round((SHADES * Math.abs(normal[2])) / Math.hypot(...normal)) / SHADES || 0;
  return hexColour(lit ? (colour.map((part) => part * (0.4 + 0.6 * facing)) as Colour) : colour);
}

/**
 * Hidden triangles are dropped. Those that are partly hidden are painted from the back to the front, and over them
 * all that are in full view, which cannot overlap and so merge into one path for each colour.
 */
export function sceneSvg(scene: VectorScene): string {
  const { size, points, banded, values, bands, plain } = scene;
  const triangles = new Uint32Array(banded.length + (plain?.triangles.length ?? 0));
  triangles.set(banded);
  triangles.set(plain?.triangles ?? [], banded.length);
  const sight = scene.solid ? new Sight(points, triangles, SCREEN) : null;
  const isSeen = (at: number[], slack: number): boolean =>
    at[2] + slack >= (sight?.at(at)?.nearness ?? -Infinity);
  const isOff = (corners: number[][]): boolean =>
    size.some((most, axis) => corners.every((at) => at[axis] < 0) || corners.every((at) => at[axis] > most));
  const cornersOf = (k: number): number[][] => [0, 1, 2].map((i) => pointAt(points, triangles[k + i]));

  const clear: number[] = [];
  const partial: { k: number; nearness: number }[] = [];
  for (let k = 0; k < triangles.length; k += 3) {
    const corners = cornersOf(k);
    if (isOff(corners) || areaNormal(corners)[2] === 0) continue;
    const seen = sight ? SAMPLES.filter((shares) => isSeen(blend(corners, shares), FACE_SLACK)) : SAMPLES;
    if (seen.length === SAMPLES.length) clear.push(k);
    else if (seen.length > 0) partial.push({ k, nearness: blend(corners, SAMPLES[3])[2] });
  }
  const sorted = partial.sort((a, b) => a.nearness - b.nearness).map(({ k }) => k);
  const each = Math.ceil(sorted.length / LAYERS);
  const layers = Array.from({ length: LAYERS }, (_, i) => sorted.slice(i * each, (i + 1) * each));
  const fills = [...layers, clear].map((layer) => {
    const areas = new BandAreas(bands);
    for (const k of layer) {
      const corners = cornersOf(k);
      if (plain && k >= banded.length) areas.addPlain(corners, shaded(plain, corners));
      else areas.add(corners.map(([x, y], i) => [x, y, values[triangles[k + i]]]));
    }
    return areas.svg(scene.isoLines);
  });

  const lines = scene.lines.map(({ points: places, pairs, attributes }) => {
    const pieces: Pixel[][] = [];
    for (let k = 0; k < pairs.length; k += 2) {
      const ends = [pointAt(places, pairs[k]), pointAt(places, pairs[k + 1])];
      if (isOff(ends)) continue;
      const length = Math.min(Math.hypot(ends[1][0] - ends[0][0], ends[1][1] - ends[0][1]), size[0]);
      const count = sight ? Math.ceil(length / PIECE) : 1;
      const along = (step: number): number[] => blend(ends, [1 - step / count, step / count]);
      for (let i = 0; i < count; i++)
        if (isSeen(along(i + 0.5), LINE_SLACK)) pieces.push([along(i), along(i + 1)]);
    }
    return strokes(joined(pieces), attributes);
  });
  return [...fills, ...lines].filter(Boolean).join('\n');
}
