/** Makes a 3D model of a section: a plane one is drawn out along y, and an axisymmetric one turned into a quarter. */
import { listAt, valueAt } from '../../../src-solver/model/raw';
import type { Area, ModelInput } from '../../../src-solver/model/schema';
import type { Point } from '../../../src-solver/model/section-types';
import { boxAround } from '../../../src-solver/model/section/plane';
import { boreholesOf, joinedRegions, profileState, regionsOf, shapeKey } from '../../profile/profile';
import { roundDown } from '../../../src-solver/figures/ticks';
import { sidesOf } from '../forms/drains';
import { pointsOf } from '../plan/items';
import { edgesOf } from '../section/items';
import { nearestEdge } from '../section/outline';
import { Sketch } from '../section/sketch';
import { changed, Conversion, withAxisRenamed } from './conversion';
import { volumesToSolid } from './volumes';

/** Keys of `mesh`, with the choice that 3D lacks. */
const SECTION_ONLY = [
  ['adapt', 'remesh', 'remeshing'],
  ['estimator', 'recovery', 'patch recovery'],
];

/** How the section fills space. The model reaches from y = 0 to `back`. */
interface Sweep {
  isRound: boolean;
  left: number;
  right: number;
  back: number;
}

const BLANK_REACH = 50;

/** What a stretch of x sweeps out in plan. A ring has no area of its own. */
function areaOf({ isRound, right, back }: Sweep, from: number, to: number): Area | null {
  if (isRound && from > 0) return null;
  if (isRound && to < right) return { circle: { centre: [0, 0], radius: to } };
  return {
    rectangle: [
      [from, 0],
      [to, back],
    ],
  };
}

/** The top and the bottom of a ring from left to right, if every vertical meets each just once. */
function linesOf(ring: Point[]): Point[][] | null {
  const [left, , right] = boxAround(ring);
  const edges = edgesOf({ form: 'ring', points: ring }).filter(
    ([a, b]) => a[0] !== b[0] || (a[0] > left && a[0] < right),
  );
  const lines = [1, -1].map((way) => {
    const run = edges.filter(([a, b]) => Math.sign(b[0] - a[0]) === way);
    const length = run.reduce((sum, [a, b]) => sum + Math.abs(b[0] - a[0]), 0);
    const points = [...new Map(run.flat().map((point) => [point[0], point])).values()];
    return length > (right - left) * (1 + 1e-9) ? [] : points.sort((a, b) => a[0] - b[0]);
  });
  if (lines.some(({ length }) => length < 2) || edges.some(([a, b]) => a[0] === b[0])) return null;
  const area = (line: Point[]): number =>
    line.slice(1).reduce((sum, [x, y], i) => sum + (x - line[i][0]) * (y + line[i][1]), 0);
  return lines.sort((a, b) => area(b) - area(a));
}

function bodyFor(region: unknown, sweep: Sweep): unknown[] {
  const ring = pointsOf(valueAt(region, ['polygon']), 'polygon');
  const [left, , right] = boxAround(ring);
  const [area, lines] = [areaOf(sweep, left, right), linesOf(ring)];
  if (!area || !lines) return [];
  const [top, bottom] = lines.map((line) =>
    line.every(([, level]) => level === line[0][1])
      ? line[0][1]
      : line.flatMap(([x, level]) => [0, sweep.back].map((y) => [x, y, level])),
  );
  if (sweep.isRound && [top, bottom].some(Array.isArray)) return [];
  const isLayer = left === sweep.left && right === sweep.right;
  return [changed(region, { polygon: undefined, area: isLayer ? undefined : area, top, bottom })];
}

/** A load or a boundary: a side stays one, and each stretch of a line becomes a flat polygon or a circle. */
function placesFor(item: unknown, sketch: Sketch, sweep: Sweep): unknown[] {
  const on = valueAt(item, ['on']);
  if (typeof on === 'string') return [item];
  const points = pointsOf(on, 'polygon');
  const shape = listAt(item, ['shape']);
  if (!sweep.isRound) {
    return edgesOf({ form: 'line', points }).map(([[x0, z0], [x1, z1]], i) =>
      changed(item, {
        on: [
          [x0, 0, z0],
          [x1, 0, z1],
          [x1, sweep.back, z1],
          [x0, sweep.back, z0],
        ],
        shape: shape.length > 0 ? [shape[i], shape[i + 1], shape[i + 1], shape[i]] : undefined,
      }),
    );
  }
  const holds = (side: string): boolean =>
    points.every((point) => (nearestEdge(sketch.side(side), point)?.gap ?? Infinity) <= sketch.tolerance);
  const side = ['top', 'bottom'].find(holds);
  const [from, , to] = boxAround(points);
  const area = points.length > 1 && areaOf(sweep, from, to);
  const tapers = String(shape) === '1,1,0' && points[0][0] === 0;
  if (!side || !area || (shape.length > 0 && !tapers)) return [];
  return [changed(item, { on: side, area, shape: undefined, taper: tapers ? to - points[1][0] : undefined })];
}

function zoneFor(drain: unknown, sweep: Sweep): unknown[] {
  const sides = sidesOf(listAt(drain, ['zone']));
  const area = sides && areaOf(sweep, sides.left, sides.right);
  if (!sides || !area) return [];
  const { left, right, top, depth } = sides;
  if (area.circle) return [changed(drain, { zone: undefined, area, bottom: top - depth })];
  return [
    changed(drain, {
      zone: [
        [left, 0, top - depth],
        [right, sweep.back, top],
      ],
    }),
  ];
}

/** The outer side of a round model is two sides of its quarter, and the base is held in both directions. */
function boundariesFor(boundary: unknown, sketch: Sketch, sweep: Sweep): unknown[] {
  const turned = withAxisRenamed(boundary, 'y', 'z');
  const [on, fix] = [valueAt(turned, ['on']), listAt(turned, ['fix'])];
  if (sweep.isRound && on === 'right') {
    return [turned, changed(withAxisRenamed(turned, 'x', 'y'), { on: 'back' })];
  }
  const isLevel = on !== 'left' && on !== 'right';
  const held = fix.includes('x') && isLevel ? changed(turned, { fix: [...fix, 'y'].sort() }) : turned;
  return placesFor(held, sketch, sweep);
}

export function toSolid(written: ModelInput): Conversion {
  const sketch = new Sketch(written);
  const { model } = sketch;
  const isRound = model.analysis === 'axisymmetric';
  const ground = sketch.all('regions').flatMap(({ points }) => points);
  const [left, , right] = ground.length > 0 ? boxAround(ground) : boxAround([[0, 0]], BLANK_REACH);
  const sweep = {
    isRound,
    left,
    right,
    back: isRound ? right : roundDown((right - left) / 2 || BLANK_REACH),
  };
  const conversion = new Conversion({ ...model, analysis: '3d' });
  conversion.set(['extent'], { left, right, front: 0, back: sweep.back });
  conversion.set(['symmetry'], isRound ? ['left', 'front'] : ['front', 'back']);
  conversion.changes.push(
    isRound
      ? 'The section is turned about its axis into one quarter of the site, with square outer sides'
      : 'The section is drawn out along y between two planes of symmetry, and its levels become z',
  );

  // Boreholes are always joined in 3D, so they stay only if they are what the regions came from.
  const holes = boreholesOf(model);
  const keepsHoles = holes.length > 0 && profileState(model) === 'joined';
  const joined = keepsHoles ? joinedRegions(model).map(shapeKey) : [];
  const isOwn = regionsOf(model).map((region) => !joined.includes(shapeKey(region)));
  conversion.set(
    ['regions'],
    listAt(model, ['regions']).filter((_, i) => isOwn[i]),
  );
  conversion.map('boreholes', (hole) => (keepsHoles ? [changed(hole, { y: 0 })] : []));
  if (!keepsHoles) conversion.set(['boreholes'], undefined);
  else if (isRound && holes.length > 1)
    conversion.changes.push('The layers slope along x only, and not round the axis');

  conversion.map('regions', (region) => bodyFor(region, sweep));
  if (
    !isRound &&
    sketch.all('loads').some(({ raw, points }) => valueAt(raw, ['rigid']) && points.length > 2)
  ) {
    conversion.changes.push('A rigid load becomes a separate plate between each pair of its points');
  }
  conversion.map('loads', (load) => placesFor(load, sketch, sweep));
  conversion.map('boundaries', (boundary) => boundariesFor(boundary, sketch, sweep));
  conversion.map('drains', (drain) => zoneFor(drain, sweep));
  for (const kind of ['probes', 'refine'] as const) {
    conversion.map(kind, (item) => [changed(item, { at: listAt(item, ['at']).toSpliced(1, 0, 0) })]);
  }
  volumesToSolid(conversion, isRound);
  conversion.dropGrid();
  for (const [key, choice, name] of SECTION_ONLY) {
    if (valueAt(conversion.model, ['mesh', key]) !== choice) continue;
    conversion.losses.push(name);
    conversion.set(['mesh', key], undefined);
  }
  return conversion;
}
