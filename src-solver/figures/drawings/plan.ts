/** A dimensioned plan of a 3D model. */
import type { Block } from '../../model/block-types';
import { facetsOf, rangeOf, type Facet } from '../../model/facets';
import type { Model } from '../../model/schema';
import { OUTSIDE } from '../../model/section-types';
import type { Picture } from '../image';
import type { Quantities } from '../quantities';
import { circlesOf, FOOT_CHAIN, footChain, measureOf, sideChain, sideRoom } from './dimensions';
import { key } from './key';
import { Labels, labelWidth } from './labels';
import { Area, joined } from './outlines';
import { Sheet } from './sheet';
import {
  closingNotes,
  drainLabel,
  loadLabel,
  regionColour,
  regionLabel,
  soilKey,
  worksOf,
} from './site-words';
import { INK, noteLines, picture, shapes, strokes, text, WIDTH, type Pixel } from './svg';
import { DRAIN, LOAD, Symbols } from './symbols';

/** A facet whose normal rises less than this is a wall, and one that rises more than 1 less this is level. */
const SLIGHT = 1e-6;
/** On the right, for the section's letter, px. */
const MARGIN = 34;

/** The facets that a region shows to the sky, once whatever lies on it is lifted off. */
function topsOf(facets: Facet[], region: number, over?: number): Facet[] {
  return facets.filter(({ left, right, normal }) => {
    const [below, above] = normal[2] > 0 ? [left, right] : [right, left];
    return Math.abs(normal[2]) > SLIGHT && below === region && above !== region && (over ?? above) === above;
  });
}

function sideLines({ left, right, top, bottom }: Sheet, sides: NonNullable<Model['symmetry']>): Pixel[][] {
  return sides.map((side) =>
    side === 'left' || side === 'right'
      ? [top - 12, bottom + 12].map((y) => [side === 'left' ? left - 3 : right + 3, y])
      : [left - 12, right + 12].map((x) => [x, side === 'back' ? top - 3 : bottom + 3]),
  );
}

/** With arrows that look along y, as the section does. */
function sectionLine({ left, right }: Sheet, y: number): string[] {
  return [
    strokes(
      [
        [
          [left - 9, y],
          [right + 9, y],
        ],
      ],
      { 'stroke-dasharray': '16 4', 'stroke-width': 1.3 },
    ),
    shapes(
      [left - 9, right + 9].map((x) => [
        [x - 4, y],
        [x + 4, y],
        [x, y - 9],
      ]),
      { fill: INK },
    ),
    ...[left - 9, right + 9].map((x) =>
      text([x, y - 16], 'A', { 'text-anchor': 'middle', 'font-weight': 'bold' }),
    ),
  ];
}

/** `cutAt` is the y of section A–A. */
export function planDrawing(model: Model, block: Block, quantities: Quantities, cutAt: number): Picture {
  const { origin, extent } = block;
  const { facets, ofLoad, ofDrain } = facetsOf(block);
  const works = worksOf(model);
  const measure = measureOf(quantities, extent);
  const bounds = [0, 1].map((axis) => [origin[axis], origin[axis] + extent[axis]]);
  const regions = [...model.regions.keys()];
  const earthworks = regions.filter((i) => works.placed[i] || works.removed[i] || model.regions[i].area);
  const feature = (
    some: Facet[],
    words: string,
    colour: string,
  ): { facets: Facet[]; words: string; colour: string } => ({ facets: some, words, colour });
  const loads = ofLoad.map((list, i) =>
    feature(
      list.map((k) => facets[k]),
      loadLabel(model, i, quantities),
      LOAD,
    ),
  );
  const bodies = earthworks.map((i) => feature(topsOf(facets, i), regionLabel(model, works, i), INK));
  const zones = ofDrain.map((list, i) =>
    feature(
      list.map((k) => facets[k]),
      drainLabel(model, i, quantities),
      DRAIN,
    ),
  );
  const features = [...loads, ...bodies, ...zones].filter((one) => one.facets.length > 0);
  const rangeAlong = (some: Facet[], axis: number): number[] =>
    rangeOf(
      some.flatMap(({ corners }) => corners),
      axis,
    ).map((end) => end + origin[axis]);
  const circles = circlesOf(model);
  const [xs, ys] = [0, 1].map((axis) =>
    [
      ...circles.flatMap(({ centre, radius }) => [centre[axis] - radius, centre[axis] + radius]),
      ...features.flatMap((one) => rangeAlong(one.facets, axis)),
    ].filter((at) => at > bounds[axis][0] && at < bounds[axis][1]),
  );

  const room = sideRoom([...bounds[1], ...ys], measure) + 8;
  const sheet = new Sheet(bounds, { left: room, right: WIDTH - MARGIN, top: 28, least: 0, most: 400 });
  const pixel = ([x, y]: number[]): Pixel => sheet.at([x + origin[0], y + origin[1]]);
  const outline = (some: Facet[]): Pixel[][] => {
    const area = new Area();
    const walls = some.filter(({ normal }) => Math.abs(normal[2]) <= SLIGHT);
    for (const facet of some)
      if (Math.abs(facet.normal[2]) > SLIGHT) area.addPolygon(facet.corners.map(pixel));
    const rings = area.rings();
    return rings.length > 0
      ? rings
      : joined(
          walls.flatMap(({ corners }) => corners.slice(1).map((end, i) => [pixel(corners[i]), pixel(end)])),
        );
  };
  // A zone's top and base lie over each other, and their dashes would fill each other's gaps.
  const once = (rings: Pixel[][]): Pixel[][] =>
    joined(rings.flatMap((ring) => ring.slice(1).map((end, i) => [ring[i], end])));

  const symbols = new Symbols();
  const seen = regions.filter((i) => topsOf(facets, i, OUTSIDE).length > 0);
  for (const i of seen) {
    const fill = { fill: regionColour(model, i), 'fill-opacity': works.removed[i] ? 0.45 : undefined };
    symbols.parts.push(shapes(outline(topsOf(facets, i, OUTSIDE)), fill));
  }
  symbols.parts.push(
    strokes(outline(seen.flatMap((i) => topsOf(facets, i, OUTSIDE))), { 'stroke-width': 0.9 }),
  );
  earthworks.forEach((region, i) => {
    const crest = bodies[i].facets.filter(({ normal }) => Math.abs(normal[2]) > 1 - SLIGHT);
    if (works.removed[region]) symbols.lines('Dug out or removed', outline(bodies[i].facets));
    else symbols.parts.push(strokes(outline(bodies[i].facets), { 'stroke-width': 0.9 }));
    if (model.regions[region].slope && !works.removed[region])
      symbols.parts.push(strokes(outline(crest), { 'stroke-width': 0.5 }));
  });
  for (const zone of zones) symbols.lines('Zone of drains', once(outline(zone.facets)));
  for (const load of loads) {
    symbols.parts.push(shapes(outline(load.facets), { fill: LOAD, 'fill-opacity': 0.2 }));
    symbols.lines('Loaded area', outline(load.facets));
  }
  symbols.lines('Symmetry', sideLines(sheet, model.symmetry ?? []));

  const labels = new Labels([sheet.left + 1, 2, Math.min(sheet.right + 120, WIDTH - 2), sheet.bottom - 1]);
  labels.reserve([sheet.right, sheet.y(cutAt) - 24, sheet.right + 16, sheet.y(cutAt) + 2]);
  const spots = new Map<string, { at: Pixel; names: string[] }>();
  const spot = (sign: 'Probe' | 'Borehole', name: string, point: number[]): void => {
    const at = sheet.at(point);
    if (
      at[0] < sheet.left - 1 ||
      at[0] > sheet.right + 1 ||
      at[1] < sheet.top - 1 ||
      at[1] > sheet.bottom + 1
    )
      return;
    spots.set(String(at), { at, names: [...(spots.get(String(at))?.names ?? []), name] });
    symbols.sign(sign, at);
    labels.reserve([at[0] - 5, at[1] - 5, at[0] + 5, at[1] + 5]);
  };
  for (const { name, x, y = 0 } of model.boreholes ?? []) spot('Borehole', name, [x, y]);
  for (const { name, at } of model.probes) spot('Probe', name, at);
  for (const { facets: some, words, colour } of features) {
    const [across, up] = [rangeAlong(some, 0), rangeAlong(some, 1)];
    const [x, y] = sheet.at([(across[0] + across[1]) / 2, (up[0] + up[1]) / 2]);
    const middle = Math.max(x, sheet.left + labelWidth(words) / 2 + 3);
    const rows = [0, -16, 16, -32]
      .map((down) => y + down)
      .filter((row) => row > sheet.y(up[1]) && row < sheet.y(up[0]));
    labels.add(
      words,
      rows.map((row) => [middle, row]),
      [x, y],
      { fill: colour },
    );
  }
  for (const { at, names } of spots.values()) labels.beside(names.join(', '), at);

  const legend = key([...soilKey(model, seen), ...symbols.key()], sheet.bottom + FOOT_CHAIN);
  const notes = noteLines([...closingNotes(quantities, labels.omitted), 'True scale'], legend.bottom + 3);
  return picture(
    [
      ...symbols.parts,
      ...sectionLine(sheet, sheet.y(cutAt)),
      ...labels.svg(),
      ...sideChain(sheet, -1, [...bounds[1], ...ys], 'y', measure),
      ...footChain(sheet, xs, 'x', measure),
      ...legend.parts,
      ...notes.parts,
    ],
    notes.bottom + 2,
  );
}
