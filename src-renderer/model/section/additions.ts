import { freeName } from '../../../src-solver/model/boreholes';
import { entriesAt, listAt } from '../../../src-solver/model/raw';
import type { ModelInput } from '../../../src-solver/model/schema';
import type { Point } from '../../../src-solver/model/section-types';
import { distance } from '../../../src-solver/model/section/plane';
import { TYPICAL_SOILS } from '../../../src-solver/model/typical-soils';
import { roundDown } from '../../../src-solver/figures/ticks';
import { withValue } from '../edits';
import { USUAL_DRAINS } from '../forms/drains';
import { KINDS, textAt, withBoundariesListed, type Kind } from './items';
import { tidy } from './moves';
import { nearestEdge, routeAlong } from './outline';
import type { Sketch } from './sketch';

/** The model with one more item, or why it cannot have it. */
export type Addition = { model: ModelInput; kind: Kind; index: number } | { problem: string };

/** What a new item starts with. */
export interface Defaults {
  /** The soil last used, which the model may have lost since. */
  soil: string;
  /** kPa. */
  pressure: number;
}

const FIRST_SOIL = TYPICAL_SOILS.find(({ name }) => name === 'Soft clay') ?? TYPICAL_SOILS[0];

export function append(model: ModelInput, kind: Kind, item: object): Addition {
  const { path } = KINDS[kind];
  const index = listAt(model, path).length;
  return { model: withValue(model, [...path, index], item), kind, index };
}

export function nameFor(model: ModelInput, kind: Kind, wanted: string): string {
  const taken = listAt(model, KINDS[kind].path).map((item) => textAt(item, ['name']));
  return freeName(wanted, taken);
}

export function addRegion({ model }: Sketch, points: Point[], { soil }: Defaults): Addition {
  if (points.length < KINDS.regions.least) return { problem: 'A region needs three corners or more' };
  const soils = entriesAt(model, ['materials']).map(([name]) => name);
  const latest = textAt(listAt(model, ['regions']).at(-1), ['material']);
  const material = [soil, latest].find((name) => soils.includes(name)) ?? soils[0] ?? FIRST_SOIL.name;
  const stocked = soils.length ? model : withValue(model, ['materials', material], FIRST_SOIL.material);
  const name = nameFor(model, 'regions', 'Region');
  return append(stocked, 'regions', { name, material, polygon: points.map(tidy) });
}

export function addRectangle(sketch: Sketch, [[x0, y0], [x1, y1]]: Point[], defaults: Defaults): Addition {
  if (Math.min(Math.abs(x1 - x0), Math.abs(y1 - y0)) < 1e-9) {
    return { problem: 'A rectangle needs both a width and a height' };
  }
  const corners = [x0, x1, x1, x0].map((x, i): Point => [x, i < 2 ? y0 : y1]);
  return addRegion(sketch, corners, defaults);
}

/** A load follows the surface between its ends. */
function loadLine({ outline, tolerance }: Sketch, [from, to]: Point[]): Point[] {
  return routeAlong(outline, from, to, tolerance);
}

function sideHolding(sketch: Sketch, points: Point[]): string | undefined {
  return ['top', 'bottom', 'left', 'right'].find((side) =>
    points.every((point) => (nearestEdge(sketch.side(side), point)?.gap ?? Infinity) <= sketch.tolerance),
  );
}

/** A boundary follows a side that holds both its ends. Otherwise it goes straight, through the ground. */
function boundaryLine(sketch: Sketch, [from, to]: Point[]): Point[] {
  const side = sideHolding(sketch, [from, to]);
  return side ? routeAlong(sketch.side(side), from, to, sketch.tolerance) : [from, to];
}

export function addLoad(sketch: Sketch, ends: Point[], { pressure }: Defaults): Addition {
  const { model } = sketch;
  const on = loadLine(sketch, ends).map(tidy);
  return append(model, 'loads', { name: nameFor(model, 'loads', 'Load'), on, pressure });
}

/** One that covers a whole side names it, and so keeps covering it when the ground changes. */
export function addBoundary(sketch: Sketch, ends: Point[], name: string, condition: object): Addition {
  const model = withBoundariesListed(sketch.model);
  const line = boundaryLine(sketch, ends);
  const side = sideHolding(sketch, ends);
  const length = line.slice(1).reduce((sum, point, i) => sum + distance(line[i], point), 0);
  const whole = side ? sketch.side(side).reduce((sum, edge) => sum + distance(...edge), 0) : Infinity;
  const on = whole - length <= sketch.tolerance ? side : line.map(tidy);
  return append(model, 'boundaries', { name: nameFor(model, 'boundaries', name), on, ...condition });
}

/** Two points one above the other make a single drain, and any others the corners of a zone. */
export function addDrains({ model }: Sketch, [[x0, y0], [x1, y1]]: Point[]): Addition {
  if (Math.abs(y1 - y0) < 1e-9) return { problem: 'Drains need a depth' };
  if (Math.abs(x1 - x0) < 1e-9) {
    const line = [Math.max(y0, y1), Math.min(y0, y1)].map((y) => tidy([x0, y]));
    return append(model, 'drainLines', { name: nameFor(model, 'drains', 'Drain'), line });
  }
  const zone = [x0, x1, x1, x0].map((x, i) => tidy([x, i < 2 ? y0 : y1]));
  return append(model, 'drains', { name: nameFor(model, 'drains', 'Drains'), zone, ...USUAL_DRAINS });
}

export function addProbe({ model }: Sketch, [at]: Point[]): Addition {
  return append(model, 'probes', { name: nameFor(model, 'probes', 'Probe'), at: tidy(at) });
}

export function setWaterLevel({ model }: Sketch, [at]: Point[]): Addition {
  return { model: withValue(model, ['water', 'level'], tidy(at)[1]), kind: 'water', index: 0 };
}

export function addRefinement({ model }: Sketch, [centre, rim]: Point[]): Addition {
  const radius = Number(distance(centre, rim).toPrecision(4));
  return append(model, 'refine', { at: tidy(centre), radius, size: roundDown(radius / 4) });
}
