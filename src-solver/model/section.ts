import { boundariesOf, boundaryName, drainName, loadName } from './boundaries';
import { LIMITS } from './limits';
import { InputError, type Problem } from './problems';
import type { Geometry, Place } from './schema';
import type { Point, Section } from './section-types';
import { frameOf, toLocal, toModel } from './section/frame';
import { LineLayer, type Stray } from './section/lines';
import { joinRegions } from './section/regions';
import { sidesOf } from './section/sides';
import { layZone, segmentsRoundZone } from './section/zones';
import { formatCount, formatLength, formatPoint, quote } from './wording';

/** The place of a boundary, a load or a single drain. */
interface Line {
  /** Nothing, for a zone of drains. */
  on: Place;
  path: Problem['path'];
  label: string;
  /** What keeps it to the model's outline, if anything does. */
  outlineOnly?: 'a load' | 'an inflow';
  /** A default boundary may name a side that the model lacks. */
  optional: boolean;
}

function linesOf(model: Geometry): Line[] {
  return [
    ...boundariesOf(model).map((boundary, i): Line => ({
      on: boundary.on,
      path: ['boundaries', i, 'on'],
      label: quote(boundaryName(boundary, i)),
      outlineOnly: boundary.inflow === undefined ? undefined : 'an inflow',
      optional: !model.boundaries,
    })),
    ...model.loads.map((load, i): Line => ({
      on: load.on,
      path: ['loads', i, 'on'],
      label: quote(loadName(load, i)),
      outlineOnly: 'a load',
      optional: false,
    })),
    ...(model.drains ?? []).map((drain, i): Line => ({
      on: drain.line ?? [],
      path: ['drains', i, 'line'],
      label: quote(drainName(drain, i)),
      optional: !drain.line,
    })),
  ];
}

function strayProblem(line: Line, stray: Stray, origin: Point): Problem {
  const at = toModel(origin, stray.at);
  const where = `${formatPoint(at)} is ${formatLength(stray.distance)}`;
  const message = stray.inGround
    ? `${line.label} is off the model's surface: ${where} inside the ground, and ${line.outlineOnly} must follow the outside of the model`
    : `${line.label} is off the model: ${where} outside it`;
  return { path: line.path, message, at };
}

function emptyProblem({ on, path, label }: Line): Problem {
  if (typeof on !== 'string') {
    return {
      path,
      message: `${label} has no length: its points are all at ${formatPoint(on[0])}`,
      at: on[0],
    };
  }
  if (on === 'left' || on === 'right') {
    const edge = `vertical edge at its ${on === 'left' ? 'least' : 'greatest'} x`;
    return {
      path,
      message: `the model has no "${on}" side, since it has no ${edge}. Give a polyline instead`,
    };
  }
  return { path, message: `"${on}" is a side of a 3D model. A section has left, right, bottom and top` };
}

/** The section with every problem in its geometry. It is null where there is none to draw. */
export function joinSection(model: Geometry): { section: Section | null; problems: Problem[] } {
  const frame = frameOf(model.regions);
  const { graph, problems } = joinRegions(model.regions, frame);
  if (!graph) return { section: null, problems };

  const lines = linesOf(model);
  const layer = new LineLayer(graph, frame.tolerance);
  sidesOf(graph, frame.extent).forEach((side, segment) => {
    lines.forEach(({ on }, line) => on === side && layer.cover(line, segment));
  });
  const strays = lines.map(({ on, outlineOnly }, line) => {
    if (typeof on === 'string') return null;
    const polyline = on.map((point) => toLocal(frame.origin, point));
    return layer.lay(line, polyline, outlineOnly !== undefined);
  });
  const firstDrain = boundariesOf(model).length + model.loads.length;
  const zones = (model.drains ?? []).map(({ zone }) => zone?.map((point) => toLocal(frame.origin, point)));
  zones.forEach((zone, i) => zone && layZone(layer, firstDrain + i, zone, graph, frame.tolerance));
  if (layer.isFull) {
    const message = `the boundaries${zones.length > 0 ? ' and drains' : ''} cross interfaces and each other more than the limit of ${formatCount(LIMITS.crossings)} times`;
    return { section: null, problems: [...problems, { path: ['boundaries'], message }] };
  }
  const under = lines.map((line, i) => {
    const stray = strays[i];
    const segments = layer.segmentsUnder(i);
    if (stray) problems.push(strayProblem(line, stray, frame.origin));
    else if (segments.length === 0 && !line.optional) problems.push(emptyProblem(line));
    return segments;
  });
  const drainSegments = under.splice(firstDrain).map((segments, i) => {
    const zone = zones[i];
    return zone ? segmentsRoundZone(zone, segments, graph, frame.tolerance) : segments;
  });
  const loadSegments = under.splice(firstDrain - model.loads.length);
  return { section: { ...graph, ...frame, boundarySegments: under, loadSegments, drainSegments }, problems };
}

/** Joins a model's regions, boundaries, loads and drains into one planar graph. Throws InputError. */
export function buildSection(model: Geometry): Section {
  const { section, problems } = joinSection(model);
  if (!section || problems.length > 0) throw new InputError(problems);
  return section;
}
