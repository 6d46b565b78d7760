/** What acts on a section: loads, supports, drained faces and drains. */
import type { Terrain } from '../../model/block-types';
import { boundariesOf } from '../../model/boundaries';
import { rangeOf } from '../../model/facets';
import { loadShape } from '../../model/load-shape';
import type { Model } from '../../model/schema';
import { OUTSIDE } from '../../model/section-types';
import type { Quantities } from '../quantities';
import { levelsAt, mix, type Elevation, type Face } from './elevation';
import { labelWidth, type Labels } from './labels';
import { Area, joined } from './outlines';
import type { Sheet } from './sheet';
import { drainLabel, loadLabel, type Works } from './site-words';
import { shapes, type Pixel } from './svg';
import { arrow, DRAIN, LOAD, type Symbols } from './symbols';

export interface Board {
  model: Model;
  terrain: Terrain;
  works: Works;
  quantities: Quantities;
  sheet: Sheet;
  symbols: Symbols;
  labels: Labels;
}

/** Sizes and spacings, px. */
const LOAD_HEIGHT = 24;
const ARROWS_APART = 15;
const SUPPORTS_APART = 34;
const DRAINS_APART = 7;

/** On the page: towards the open air, or the ground that comes or goes, or else upward. */
function outward({ sheet, works }: Board, { ends, left, right }: Face): Pixel {
  const [a, b] = ends.map((end) => sheet.at(end));
  const length = Math.hypot(b[0] - a[0], b[1] - a[1]) || 1;
  const rightward = [(a[1] - b[1]) / length, (b[0] - a[0]) / length];
  const openness = (region: number): number =>
    region === OUTSIDE ? 2 : Number(works.placed[region] || works.removed[region]);
  const sign = Math.sign(openness(right) - openness(left)) || (rightward[1] > 0 ? -1 : 1);
  return rightward.map((part) => sign * part);
}

/** Places along faces on a grid of the page, so that they are even however the faces are divided. */
function stops(sheet: Sheet, faces: Face[], apart: number): { face: Face; share: number; at: Pixel }[] {
  const all = faces.flatMap(({ ends }) => ends.map((end) => sheet.at(end)));
  const grids = [0, 1].map((axis) => {
    const [low, high] = rangeOf(all, axis);
    const count = Math.max(2, Math.round((high - low) / apart));
    return Array.from({ length: count }, (_, i) => low + ((i + 0.5) * (high - low)) / count);
  });
  return faces.flatMap((face) => {
    const [a, b] = face.ends.map((end) => sheet.at(end));
    const axis = Number(Math.abs(b[1] - a[1]) > Math.abs(b[0] - a[0]));
    return grids[axis]
      .filter((stop) => a[axis] <= stop !== b[axis] <= stop)
      .map((stop) => (stop - a[axis]) / (b[axis] - a[axis]))
      .map((share) => ({ face, share, at: mix(a, b, share) }));
  });
}

function linesOf(sheet: Sheet, faces: Face[]): Pixel[][] {
  return joined(faces.map(({ ends }) => ends.map((end) => sheet.at(end))));
}

export function drawBoundaries(board: Board, { ofBoundary }: Elevation): void {
  const { model, sheet, symbols } = board;
  const up = model.analysis === '3d' ? 'z' : 'y';
  boundariesOf(model).forEach(({ fix = [], displacement, excessPorePressure, inflow }, i) => {
    const faces = ofBoundary[i];
    const lines = linesOf(sheet, faces);
    if (excessPorePressure === 0) symbols.lines('Drained face', lines);
    else if (excessPorePressure || inflow) symbols.lines('Given pore pressure or inflow', lines);
    if (displacement) symbols.lines('Given movement', lines);
    const held = [fix.includes('x'), fix.includes(up)];
    if (!held.includes(true)) return;
    for (const { face, at } of stops(sheet, faces, SUPPORTS_APART)) {
      const out = outward(board, face);
      // A roller stands along the direction that it holds.
      const along = held.map((isHeld, axis) => (isHeld ? Math.sign(out[axis]) || 1 : 0));
      if (held.includes(false)) symbols.sign('Roller', at, along);
      else symbols.sign('Fixed', at, out);
    }
  });
}

export function drawLoads(board: Board, { ofLoad }: Elevation): void {
  const { model, terrain, sheet, symbols, labels, quantities } = board;
  const named = model.loads.flatMap((load, i) => {
    const faces = ofLoad[i];
    if (faces.length === 0) return [];
    const shape = loadShape(load, terrain);
    const peak = (load.shape ?? [1]).reduce((most, factor) => Math.max(most, Math.abs(factor)), 0) || 1;
    const reach = (face: Face, share: number): { foot: Pixel; tail: Pixel; pulls: boolean } => {
      const foot = sheet.at(mix(face.ends[0], face.ends[1], share));
      // Just within the face, since the shape may step at its end.
      const factor = shape(mix(face.local[0], face.local[1], 0.001 + 0.998 * share)) / peak;
      const tail = outward(board, face).map(
        (part, axis) => foot[axis] + part * LOAD_HEIGHT * Math.abs(factor),
      );
      return { foot, tail, pulls: factor * load.pressure < 0 };
    };
    const block = new Area();
    const corners = faces.flatMap((face) => {
      const [a, b] = [reach(face, 0), reach(face, 1)];
      const ring = [a.foot, b.foot, b.tail, a.tail];
      const [[left, right], [top, bottom]] = [rangeOf(ring, 0), rangeOf(ring, 1)];
      block.addPolygon(ring);
      labels.reserve([left, top, right, bottom]);
      return ring;
    });
    symbols.parts.push(
      shapes(block.rings(), { fill: LOAD, 'fill-opacity': 0.14 }),
      ...stops(sheet, faces, ARROWS_APART).map(({ face, share }) => {
        const { foot, tail, pulls } = reach(face, share);
        return pulls ? arrow(tail, foot) : arrow(foot, tail);
      }),
    );
    if (load.rigid) symbols.lines('Rigid plate', linesOf(sheet, faces));
    const [[left, right], [top]] = [rangeOf(corners, 0), rangeOf(corners, 1)];
    return [{ words: loadLabel(model, i, quantities), left, right, top }];
  });
  for (const { words, left, right, top } of named) {
    const half = labelWidth(words) / 2 + 1;
    const centres = [(left + right) / 2, left + half, right - half].map((x) => [x, top - 9]);
    labels.add(words, centres, [(left + right) / 2, top], { fill: LOAD });
  }
}

/** Drains in a zone are a hatch, and not to scale. */
export function drawDrains({ model, sheet, symbols }: Board, { ofDrain }: Elevation): void {
  (model.drains ?? []).forEach((drain, i) => {
    const faces = ofDrain[i];
    if (faces.length === 0) return;
    if (drain.line) return symbols.lines('Single drain', linesOf(sheet, faces));
    const [low, high] = rangeOf(
      faces.flatMap(({ ends }) => ends),
      0,
    );
    const count = Math.max(2, Math.round((sheet.x(high) - sheet.x(low)) / DRAINS_APART));
    const lines = Array.from({ length: count }, (_, k) => low + ((k + 0.5) * (high - low)) / count).flatMap(
      (x) => {
        const ends = levelsAt(faces, x).map(({ level }) => sheet.at([x, level]));
        return ends.length > 1 ? [[ends[0], ends[ends.length - 1]]] : [];
      },
    );
    symbols.lines('Drains (spacing not to scale)', lines);
  });
}

export function nameDrains({ model, sheet, labels, quantities }: Board, { ofDrain }: Elevation): void {
  ofDrain.forEach((faces, i) => {
    if (faces.length === 0) return;
    const ends = faces.flatMap((face) => face.ends);
    const [[low, high], [tip]] = [rangeOf(ends, 0), rangeOf(ends, 1)];
    const words = `${drainLabel(model, i, quantities)}, to level ${quantities.text(tip, 'length', 5)}`;
    const [x, y] = sheet.at([(low + high) / 2, tip]);
    const across = [x, sheet.x(low) + labelWidth(words) / 2 + 4, sheet.x(high) - labelWidth(words) / 2 - 4];
    const within = across.filter((at) => at - labelWidth(words) / 2 > sheet.left);
    labels.add(
      words,
      [-12, -28, 10].flatMap((down) => within.map((at) => [at, y + down])),
      [x, y - 2],
      { fill: DRAIN },
    );
  });
}
