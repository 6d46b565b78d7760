/** A dimensioned section, with all that any stage puts on it. */
import { isBlock, type Terrain } from '../../model/block-types';
import { rangeOf } from '../../model/facets';
import type { Model } from '../../model/schema';
import { OUTSIDE } from '../../model/section-types';
import { configurationsOf } from '../../model/stages';
import type { Picture } from '../image';
import type { Quantities } from '../quantities';
import {
  chainLevels,
  circlesOf,
  FOOT_CHAIN,
  footChain,
  measureOf,
  sideChain,
  sideRoom,
  type Measure,
} from './dimensions';
import { elevationOf, strataAt, type Elevation, type Face } from './elevation';
import { key } from './key';
import { Labels, labelWidth } from './labels';
import { Area, joined } from './outlines';
import { drawBoundaries, drawDrains, drawLoads, nameDrains, type Board } from './section-actions';
import { Sheet } from './sheet';
import { closingNotes, regionColour, regionLabel, soilKey, worksOf } from './site-words';
import { element, noteLines, picture, shapes, strokes, WIDTH, type Pixel } from './svg';
import { Symbols, WATER, waterMark } from './symbols';

/** Above the ground, for loads and names, px. What is not used is cut off. */
const HEADROOM = 150;
/** Verticals down which a region's name looks for room. */
const VERTICALS = 81;

/** The levels of the strata at one end, with the top and the base first. */
function levelsNear(faces: Face[], x: number): number[] {
  const levels = strataAt(faces, x).flatMap(({ top, bottom }) => [top, bottom]);
  return levels.length > 0 ? [levels[0], levels[levels.length - 1], ...levels] : [];
}

function drawGround({ model, works, sheet, symbols }: Board, faces: Face[], regions: number[]): void {
  const ringsOf = (region: number): Pixel[][] => {
    const area = new Area();
    for (const { ends, left, right } of faces) {
      if (left === region) area.addEdge(sheet.at(ends[0]), sheet.at(ends[1]));
      if (right === region) area.addEdge(sheet.at(ends[1]), sheet.at(ends[0]));
    }
    return area.rings();
  };
  const lasts = (region: number): boolean => region !== OUTSIDE && !works.removed[region];
  const borders = (lasting: boolean): Pixel[][] =>
    joined(
      faces
        .filter(({ left, right }) => left !== right && (lasts(left) || lasts(right)) === lasting)
        .map(({ ends }) => ends.map((end) => sheet.at(end))),
    );
  symbols.parts.push(
    ...regions.map((i) =>
      shapes(ringsOf(i), { fill: regionColour(model, i), 'fill-opacity': lasts(i) ? undefined : 0.45 }),
    ),
    strokes(borders(true), { 'stroke-width': 0.9 }),
  );
  symbols.lines('Dug out or removed', borders(false));
}

/** Within the region where there is room, and with its thickness if the chains at the ends do not give that. */
function nameRegions(board: Board, faces: Face[], regions: number[], ends: number[], measure: Measure): void {
  const { model, works, sheet, labels, quantities } = board;
  const [low, high] = sheet.bounds[0];
  const columns = Array.from({ length: VERTICALS }, (_, k) => {
    const x = low + ((k + 0.5) * (high - low)) / VERTICALS;
    return { x: sheet.x(x), strata: strataAt(faces, x) };
  });
  const chained = ends.flatMap((x) => {
    const levels = chainLevels(sheet, levelsNear(faces, x));
    return strataAt(faces, x).filter(({ top, bottom }) => levels.includes(top) && levels.includes(bottom));
  });
  for (const region of regions) {
    const spans = columns.flatMap(({ x, strata }) =>
      strata
        .filter((one) => one.region === region)
        .map(({ top, bottom }) => ({ x, top: sheet.y(top), bottom: sheet.y(bottom), size: top - bottom })),
    );
    const isChained = chained.some((one) => one.region === region);
    const sizes = rangeOf(
      spans.map(({ size }) => [size]),
      0,
    ).map(measure);
    const thickness = `, ${sizes[0] === sizes[1] ? '' : 'up to '}${sizes[1]} ${quantities.symbol('length')} thick`;
    const words = regionLabel(model, works, region) + (isChained || spans.length === 0 ? '' : thickness);
    const half = labelWidth(words) / 2 + 3;
    const isWhole = spans.length >= VERTICALS;
    // A layer is named in the far ground, which is the least crowded.
    const best = isWhole ? sheet.right - half - 12 : (spans[spans.length >> 1]?.x ?? 0);
    const nearest = spans.toSorted((a, b) => Math.abs(a.x - best) - Math.abs(b.x - best));
    const centres = nearest.flatMap(({ x, top, bottom }) => {
      const y = (top + bottom) / 2;
      const holds = (span: (typeof spans)[number]): boolean => span.top <= y - 6 && span.bottom >= y + 6;
      const under = columns.filter((column) => Math.abs(column.x - x) <= half + 2);
      const fits =
        x - half >= sheet.left &&
        x + half <= sheet.right &&
        under.every((column) => spans.some((span) => span.x === column.x && holds(span)));
      return fits ? [[x, y]] : [];
    });
    const corner = faces.find(({ left, right }) => left === region || right === region)!.ends[0];
    const anchor =
      nearest.length > 0 ? [nearest[0].x, (nearest[0].top + nearest[0].bottom) / 2] : sheet.at(corner);
    labels.add(words, centres, anchor, { 'font-weight': 'bold' });
  }
}

function drawWater({ sheet, symbols, labels, quantities }: Board, levels: number[], measure: Measure): void {
  levels.forEach((level, i) => {
    const y = sheet.y(level);
    const x = sheet.left + (i % 2 ? 0.4 : 0.56) * (sheet.right - sheet.left);
    const words = `${i > 0 ? 'later ' : ''}water ${measure(level)} ${quantities.symbol('length')}`;
    symbols.lines('Water level', [
      [
        [sheet.left, y],
        [sheet.right, y],
      ],
    ]);
    symbols.parts.push(waterMark([x, y]));
    labels.reserve([x - 5, y - 8, x + 5, y]);
    const centres = [-8, 8].flatMap((down) =>
      [1, -1].map((side) => [x + side * (labelWidth(words) / 2 + 7), y + down]),
    );
    labels.add(words, centres, [x, y], { fill: WATER });
  });
}

/** The x of what has a width worth giving, the most important first. */
function stationsOf({ sheet, works }: Board, { faces, ofLoad, ofDrain, ofBoundary }: Elevation): number[] {
  const endsOf = (some: Face[]): number[] =>
    some.length > 0
      ? rangeOf(
          some.flatMap(({ ends }) => ends),
          0,
        )
      : [];
  const earthworks = works.placed.flatMap((placed, i) =>
    placed || works.removed[i] ? [faces.filter(({ left, right }) => left === i || right === i)] : [],
  );
  // The surface has a station wherever it bends sharply.
  const outer = faces.filter(({ left, right }) => left === OUTSIDE || right === OUTSIDE);
  const corners = joined(outer.map(({ ends }) => ends.map((end) => sheet.at(end)))).flatMap((line) =>
    line.filter(([x, y], i) => {
      const [a, b] = [line[i - 1], line[i + 1]];
      return (
        a && b && Math.abs(Math.sin(Math.atan2(y - a[1], x - a[0]) - Math.atan2(b[1] - y, b[0] - x))) > 0.15
      );
    }),
  );
  const bends = outer
    .flatMap(({ ends }) => ends)
    .filter((end) => corners.some(([x, y]) => x === sheet.x(end[0]) && y === sheet.y(end[1])));
  return [
    ...[...ofLoad, ...earthworks, ...ofDrain].flatMap(endsOf),
    ...bends.map(([x]) => x),
    ...ofBoundary.flatMap(endsOf),
  ];
}

/** Where a section at `y` enters and leaves circular areas. */
function chordEnds(model: Model, y: number, [low, high]: number[]): number[] {
  return circlesOf(model)
    .flatMap(({ centre, radius }) =>
      [-1, 1].map((side) => centre[0] + side * Math.sqrt(radius ** 2 - (y - centre[1]) ** 2)),
    )
    .filter((x) => x > low && x < high);
}

/** In 3D it runs along x, at `y`. */
export function sectionDrawing(model: Model, terrain: Terrain, quantities: Quantities, y = 0): Picture {
  const elevation = elevationOf(terrain, y);
  const { faces } = elevation;
  const { origin, extent, tolerance } = terrain;
  const up = origin.length - 1;
  const measure = measureOf(quantities, extent);
  const [base, top] = [origin[up], origin[up] + extent[up]];
  const across = [origin[0], origin[0] + extent[0]];
  const waters = [...new Set(configurationsOf(model).flatMap(({ waterLevel }) => waterLevel ?? []))];
  const drawnWaters = waters.filter((level) => level >= base && level <= top + extent[up] / 2);

  const ends = [across[0] + 1e-9 * extent[0], across[1] - 1e-9 * extent[0]];
  const [leftLevels, rightLevels] = ends.map((x) => levelsNear(faces, x));
  const chains = [leftLevels.length > 0 ? leftLevels : [top, base], rightLevels];
  const told = new Set(chains[0].map(measure));
  const hasRight = rightLevels.some((level) => !told.has(measure(level)));
  const sheet = new Sheet([across, [base, Math.max(top, ...drawnWaters)]], {
    left: Math.max(sideRoom(chains[0], measure) + 18, labelWidth(measure(across[0])) / 2 + 24),
    right:
      WIDTH - Math.max(hasRight ? sideRoom(chains[1], measure) + 18 : 18, labelWidth(measure(across[1])) / 2),
    top: HEADROOM,
    least: 270,
    most: 380,
  });
  const labels = new Labels([4, 4, WIDTH - 4, sheet.bottom - 1]);
  labels.reserve([sheet.left - sideRoom(chains[0], measure) - 18, sheet.top - 22, sheet.left, sheet.bottom]);
  labels.reserve([
    sheet.right,
    sheet.top - 22,
    sheet.right + (hasRight ? sideRoom(chains[1], measure) + 18 : 10),
    sheet.bottom,
  ]);
  const symbols = new Symbols();
  const board = { model, terrain, works: worksOf(model), quantities, sheet, symbols, labels };
  const regions = [...new Set(faces.flatMap(({ left, right }) => [left, right]))]
    .filter((i) => i !== OUTSIDE)
    .sort((a, b) => a - b);
  const probes = model.probes
    .filter(({ at }) => !isBlock(terrain) || Math.abs(at[1] - y) <= tolerance)
    .map(({ name, at }) => ({ name, at: sheet.at([at[0], at[up]]) }));

  for (const { at } of probes) labels.reserve([at[0] - 4, at[1] - 4, at[0] + 4, at[1] + 4]);
  drawGround(board, faces, regions);
  drawDrains(board, elevation);
  drawBoundaries(board, elevation);
  drawLoads(board, elevation);
  if (model.analysis === 'axisymmetric' && Math.abs(origin[0]) <= tolerance)
    symbols.lines('Symmetry', [
      [
        [sheet.left, sheet.top - 22],
        [sheet.left, sheet.bottom + 14],
      ],
    ]);
  drawWater(board, drawnWaters, measure);
  nameRegions(board, faces, regions, hasRight ? ends : ends.slice(0, 1), measure);
  for (const { name, at } of probes) {
    symbols.sign('Probe', at);
    labels.beside(name, at);
  }
  nameDrains(board, elevation);

  const legend = key([...soilKey(model, regions), ...symbols.key()], sheet.bottom + FOOT_CHAIN);
  const hidden = waters.filter((level) => !drawnWaters.includes(level));
  const notes = noteLines(
    [
      ...closingNotes(quantities, labels.omitted),
      ...(sheet.notes.length > 0 ? sheet.notes : ['True scale']),
      ...hidden.map((level) => `Water level ${quantities.text(level, 'length', 6)}, off the drawing`),
    ],
    legend.bottom + 3,
  );
  const parts = [
    ...symbols.parts,
    ...labels.svg(),
    ...sideChain(sheet, -1, chains[0], 'Level', measure),
    ...(hasRight ? sideChain(sheet, 1, chains[1], 'Level', measure) : []),
    ...footChain(
      sheet,
      [...chordEnds(model, y, across), ...stationsOf(board, elevation)],
      model.analysis === 'axisymmetric' ? 'r' : 'x',
      measure,
    ),
    ...legend.parts,
    ...notes.parts,
  ];
  const unused = Math.floor(labels.top()) - 4;
  return picture(
    [element('g', { transform: `translate(0 ${-unused})` }, parts.join('\n'))],
    notes.bottom + 2 - unused,
  );
}
