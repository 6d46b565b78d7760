import { isBlock, type Block, type Terrain } from './block-types';
import { centreOf, facetsOf, rangeOf, volumeOf, type Facet } from './facets';
import type { Model, Probe } from './schema';
import { OUTSIDE, type Point, type Section } from './section-types';
import { distanceToSegment, ringContains } from './section/plane';
import type { Stratum } from './section/verticals';
import { configurationsOf } from './stages';
import { modelPoint, verticalsOf } from './verticals';

const MOST_LAYERS = 5;

/** For a model with no probes: the surface under the heaviest load, and the middle of each layer below it. */
export function representativeProbes(model: Model, terrain: Terrain): Probe[] {
  const place = isBlock(terrain) ? centreInPlan(model, terrain) : [centreLine(model, terrain)];
  const strata = isBlock(terrain) ? lastingStrata(model, terrain, place) : crossedStrata(terrain, place[0]);
  const at = (level: number): number[] => modelPoint(terrain, [...place, level]);
  if (strata.length === 0) {
    const corner = isBlock(terrain)
      ? modelPoint(terrain, terrain.panels[0].corners[0])
      : model.regions[0].polygon[0];
    return [{ name: 'surface', at: [...corner] }];
  }

  const layers = strata
    .map(({ region, top, bottom }) => ({ region, top, thickness: top - bottom }))
    .filter(({ region, thickness }) => region !== OUTSIDE && thickness > terrain.tolerance)
    .sort((a, b) => b.thickness - a.thickness)
    .slice(0, MOST_LAYERS)
    .sort((a, b) => b.top - a.top);
  const probes = [{ name: 'surface', at: at(strata[0].top) }];
  for (const { region, top, thickness } of layers) {
    const name = `middle of ${model.regions[region].name}`;
    if (!probes.some((probe) => probe.name === name)) probes.push({ name, at: at(top - thickness / 2) });
  }
  return probes;
}

function crossedStrata({ points, segments, extent, tolerance }: Section, x: number): Stratum[] {
  // Just off the line, so that it passes through no corner and runs along no edge.
  const cut = x + (x < extent[0] / 2 ? 1 : -1) * 1e-3 * tolerance;
  const crossings = segments
    .filter(({ from, to }) => points[from][0] < cut !== points[to][0] < cut)
    .map(({ from, to, left, right }) => {
      const [[x0, y0], [x1, y1]] = [points[from], points[to]];
      return { y: y0 + ((y1 - y0) * (x - x0)) / (x1 - x0), below: x1 > x0 ? right : left };
    })
    .sort((a, b) => b.y - a.y);
  return crossings
    .slice(0, -1)
    .map(({ y, below }, i) => ({ region: below, top: y, bottom: crossings[i + 1].y }));
}

/** The ground that is there in every stage, so that its probes have a whole history. */
function lastingStrata(model: Model, block: Block, place: number[]): Stratum[] {
  const configurations = configurationsOf(model);
  return verticalsOf(block)(place).filter(({ region }) =>
    configurations.every(({ present }) => present[region]),
  );
}

/** A load that reaches just one side of the model is half of a symmetric one, with its centre on that side. */
function centreBetween([from, to]: number[], far: number, tolerance: number, mirrors: boolean[]): number {
  const [reachesNear, reachesFar] = [from < tolerance, to > far - tolerance];
  if (reachesNear && (!reachesFar || mirrors[0])) return 0;
  return reachesFar && (!reachesNear || mirrors[1]) ? far : (from + to) / 2;
}

function centreLine(
  { loads, analysis }: Model,
  { points, segments, loadSegments, extent, tolerance }: Section,
): number {
  const [heaviest] = loads
    .map((load, i) => {
      const xs = loadSegments[i].flatMap((s) => [points[segments[s].from][0], points[segments[s].to][0]]);
      const [from, to] = [Math.min(...xs), Math.max(...xs)];
      return { from, to, force: Math.abs(load.pressure) * (to - from) };
    })
    .sort((a, b) => b.force - a.force);
  const { from, to } = heaviest?.force ? heaviest : { from: 0, to: extent[0] };
  return centreBetween([from, to], extent[0], tolerance, [analysis === 'axisymmetric', false]);
}

/** The facets under the heaviest load or round the heaviest earthwork, or else all of them. */
function heaviestAction(model: Model, block: Block): Facet[] {
  const { facets, ofLoad } = facetsOf(block);
  const configurations = configurationsOf(model);
  const loads = model.loads.map(({ pressure }, i) => {
    const under = ofLoad[i].map((j) => facets[j]);
    return { under, force: Math.abs(pressure) * under.reduce((sum, { size }) => sum + size, 0) };
  });
  const earthworks = model.regions.flatMap(({ material }, i) => {
    if (configurations.every(({ present }) => present[i])) return [];
    const under = facets.filter(({ left, right }) => left === i || right === i);
    const { unitWeight = 0 } = model.materials[material];
    return [{ under, force: unitWeight * volumeOf(under, (region) => region === i) }];
  });
  const [heaviest] = [...loads, ...earthworks].sort((a, b) => b.force - a.force);
  return heaviest?.force > 0 ? heaviest.under : facets;
}

function centreInPlan(model: Model, block: Block): number[] {
  const under = heaviestAction(model, block);
  const corners = under.flatMap((facet) => facet.corners);
  const [x, y] = (
    [
      ['left', 'right'],
      ['front', 'back'],
    ] as const
  ).map((sides, axis) => {
    const mirrors = sides.map((side) => model.symmetry?.includes(side) ?? false);
    return centreBetween(rangeOf(corners, axis), block.extent[axis], block.tolerance, mirrors);
  });
  const covers = (facet: Facet): boolean => {
    const ring = facet.corners.map(([east, north]): Point => [east, north]);
    const touches = ring.some(
      (a, i) => distanceToSegment(a, ring[(i + 1) % ring.length], [x, y]) <= block.tolerance,
    );
    return touches || ringContains(ring, [x, y]);
  };
  // The middle of an L or of a ring is not under it.
  if (under.some(covers)) return [x, y];
  return centreOf(under.reduce((best, next) => (next.size > best.size ? next : best))).slice(0, 2);
}
