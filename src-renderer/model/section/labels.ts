import { valueAt } from '../../../src-solver/model/raw';
import type { Point } from '../../../src-solver/model/section-types';
import { between, boxAround, type Box } from '../../../src-solver/model/section/plane';
import type { Dimension } from '../../../src-solver/model/units';
import type { Quantities, QuantityKind } from '../../../src-solver/figures/quantities';
import type { Path } from '../edits';
import { holds } from './framing';
import { edgesOf, quantityAt, textAt, type Item, type Kind } from './items';
import type { LoadBlock } from './load-blocks';
import type { Sketch } from './sketch';
import { blockCorners, type Projection } from './symbols';

/** What labels are laid out on. Sizes are in pixels. */
export interface Sheet {
  sketch: Sketch;
  blocks: LoadBlock[];
  project: Projection;
  units: Quantities;
  view: Box;
  fontSize: number;
}

export interface Label {
  item: Item;
  text: string;
  box: Box;
}

interface Rule {
  text(item: Item, sheet: Sheet): string;
  /** Where its middle may go, the best first. `half` is half its width and height. */
  spots(item: Item, sheet: Sheet, half: Point): Point[];
}

const LONGEST_TEXT = 28;
const GAP = 6;
const SIZE_REM = 0.6875;

/** px. */
export function labelSize(): number {
  return SIZE_REM * parseFloat(getComputedStyle(document.documentElement).fontSize);
}

export function round([x, y]: Point, [w, h]: Point): Point[] {
  const [right, left, below, above] = [x + w + GAP, x - w - GAP, y + h + GAP, y - h - GAP];
  return [below, y, above].flatMap((top) => [right, left, x].map((middle): Point => [middle, top]));
}

/** The middles of the region's thickness down a few verticals, where it is thick enough for text. */
function withinRegion({ points }: Item, { project, view }: Sheet, [w, h]: Point): Point[] {
  const ring = points.map(project);
  const box = boxAround(ring);
  const [left, right] = [Math.max(box[0], view[0]) + w + GAP, Math.min(box[2], view[2]) - w - GAP];
  return [0.02, 0.2, 0.98, 0.8, 0.5, 0.35, 0.65].flatMap((share) => {
    const x = left < right ? left + share * (right - left) : (left + right) / 2;
    const levels = edgesOf({ form: 'ring', points: ring })
      .filter(([a, b]) => a[0] <= x !== b[0] <= x)
      .map(([a, b]) => between(a, b, (x - a[0]) / (b[0] - a[0]))[1])
      .map((y) => Math.min(Math.max(y, view[1]), view[3]))
      .sort((a, b) => a - b);
    return levels.flatMap((y, i): Point[] =>
      i % 2 && y - levels[i - 1] >= h ? [[x, (y + levels[i - 1]) / 2]] : [],
    );
  });
}

function overLoad(item: Item, { blocks, project }: Sheet, [w, h]: Point): Point[] {
  const own = blocks.filter((block) => block.item === item);
  if (own.length === 0) return [];
  const [left, top, right, bottom] = boxAround(own.flatMap((block) => blockCorners(block, project)));
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  const above = [1, 3, 5].map((rows): Point => [x, top - rows * h - 2]);
  const beside = [y, top, top - h].flatMap((level) =>
    [right + w + GAP, left - w - GAP].map((middle): Point => [middle, level]),
  );
  // Under another load, a label within its own block is the least likely to be misread.
  const inside: Point[] = bottom - top > 2 * h + GAP && right - left > 2 * w ? [[x, top + h + 3]] : [];
  const [[x0, y0], [x1, y1]] = own[0].edge;
  if (Math.abs(y1 - y0) > Math.abs(x1 - x0)) return y1 > y0 ? beside : beside.slice(1);
  return x1 > x0 ? [[x, bottom + h + 2], ...beside] : [above[0], ...inside, ...beside, ...above.slice(1)];
}

function besideLine(item: Item, { sketch, project }: Sheet, [w, h]: Point): Point[] {
  const edges = sketch.strokes(item).slice(0, 8);
  return [0.5, 0.2, 0.8].flatMap((share) =>
    edges.flatMap((edge) => round(project(between(...edge, share)), [w + 14, h + 14]).reverse()),
  );
}

export function shown(
  item: Item,
  path: Path,
  dimension: Dimension,
  units: Quantities,
  kind: QuantityKind,
): string {
  const value = quantityAt(item.raw, path, dimension);
  return value === undefined ? '' : units.text(value, kind, 4);
}

/** Supports and free drainage speak through their symbols; only values need words. */
export function conditionText(item: Item, { units }: Pick<Sheet, 'units'>): string {
  const isDrained = quantityAt(item.raw, ['excessPorePressure'], 'pressure') === 0;
  return [
    ['ux', shown(item, ['displacement', 'x'], 'length', units, 'displacement')],
    ['uy', shown(item, ['displacement', 'y'], 'length', units, 'displacement')],
    ['uz', shown(item, ['displacement', 'z'], 'length', units, 'displacement')],
    ['Δu', isDrained ? '' : shown(item, ['excessPorePressure'], 'pressure', units, 'pressure')],
    ['inflow', shown(item, ['inflow'], 'velocity', units, 'flux')],
  ]
    .flatMap(([name, value]) => (value ? [`${name} ${value}`] : []))
    .join(', ');
}

export function drainText(item: Item, units: Quantities, text: string): string {
  const vacuum = shown(item, ['vacuum'], 'pressure', units, 'pressure');
  return vacuum ? `${text}, −${vacuum}` : text;
}

export function loadText(item: Item, units: Quantities): string {
  const pressure = shown(item, ['pressure'], 'pressure', units, 'pressure') || 'no pressure';
  return valueAt(item.raw, ['rigid']) === true ? `${pressure}, rigid` : pressure;
}

function belowZone({ points }: Item, { project }: Sheet, [w, h]: Point): Point[] {
  const [left, , right, bottom] = boxAround(points.map(project));
  return [(left + right) / 2, right - w].map((x) => [x, bottom + h + 2]);
}

/** In the order in which they choose their places. */
const RULES: Record<Kind, Rule> = {
  loads: {
    text: (item, { units }) => loadText(item, units),
    spots: overLoad,
  },
  probes: {
    text: ({ name }) => name,
    spots: ({ points }, { project }, half) => round(project(points[0]), half),
  },
  boreholes: {
    text: ({ name }) => name,
    spots: ({ points }, { project }, [w, h]) => {
      const [[x, top], [, foot]] = [points[0], points[points.length - 1]].map(project);
      return [[x, top - h - 12], [x, foot + h + 12], ...round([x, top], [w, h])];
    },
  },
  regions: { text: ({ raw }) => textAt(raw, ['material']) || 'no soil', spots: withinRegion },
  drains: {
    text: (item, { units }) =>
      drainText(item, units, `drains at ${shown(item, ['spacing'], 'length', units, 'length')}`),
    spots: (item, sheet, half) => [...belowZone(item, sheet, half), ...withinRegion(item, sheet, half)],
  },
  drainLines: {
    text: (item, { units }) => drainText(item, units, 'drain'),
    spots: (item, sheet, half) => [...belowZone(item, sheet, half), ...besideLine(item, sheet, half)],
  },
  boundaries: { text: conditionText, spots: besideLine },
  water: {
    text: ({ points }, { units }) => units.text(points[0][1], 'length', 7),
    spots: (item, sheet, [w, h]) => {
      const [x, y] = waterMark(item, sheet);
      return [-1, 1].flatMap((up) => [-1, 1].map((hand): Point => [x + hand * (w + 8), y + up * (h + 1)]));
    },
  },
  refine: {
    text: (item, { units }) => `mesh ${shown(item, ['size'], 'length', units, 'length')}`,
    spots: ({ points }, { project }, half) => round(project(points[0]), half),
  },
};

/** Where the water table's triangle stands, in pixels. */
export function waterMark(item: Item, { sketch, project, view }: Sheet): Point {
  const [right, y] = project(sketch.strokes(item)[0][1]);
  return [Math.min(right, view[2]) - 22, y];
}

function overlap(a: Box, b: Box): boolean {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}

/** A label that has yet to find its place. */
export interface Caption {
  item: Item;
  text: string;
  spots(half: Point): Point[];
  /** What it alone must keep off. */
  avoids?: Box[];
}

/** Each caption takes its first spot that is in view and clear of the others and of `obstacles`, or is left out. */
export function layOut(captions: Caption[], obstacles: Box[], view: Box, fontSize: number): Label[] {
  const taken = [...obstacles];
  return captions.flatMap(({ item, text: whole, spots, avoids = [] }) => {
    const isFree = (box: Box): boolean =>
      holds(view, box) && ![...avoids, ...taken].some((other) => overlap(box, other));
    const text = whole.length > LONGEST_TEXT ? `${whole.slice(0, LONGEST_TEXT - 1)}…` : whole;
    const [w, h] = [(0.28 * text.length + 0.3) * fontSize, 0.68 * fontSize];
    const box = (text ? spots([w, h]) : []).map(([x, y]): Box => [x - w, y - h, x + w, y + h]).find(isFree);
    if (box) taken.push(box);
    return box ? [{ item, text, box }] : [];
  });
}

/** The labels of a section, clear of its symbols and of `badges`. */
export function placeLabels(sheet: Sheet, badges: Box[] = []): Label[] {
  const { sketch, blocks, project, view, fontSize } = sheet;
  const loads = blocks.map((block) => ({
    item: block.item,
    box: boxAround(blockCorners(block, project), -0.5),
  }));
  const obstacles = [
    ...badges,
    ...sketch.all('probes').map(({ points }) => boxAround(points.map(project), 5)),
    ...sketch.all('boreholes').map(({ points }) => boxAround(points.map(project), 4)),
  ];
  const captions = (Object.keys(RULES) as Kind[]).flatMap((kind) =>
    sketch.all(kind).map((item): Caption => ({
      item,
      text: RULES[kind].text(item, sheet),
      spots: (half) => RULES[kind].spots(item, sheet, half),
      avoids: loads.filter((load) => load.item !== item).map(({ box }) => box),
    })),
  );
  return layOut(captions, obstacles, view, fontSize);
}
