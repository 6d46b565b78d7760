import type { Model, Probe } from './schema';
import { OUTSIDE, type Section } from './section-types';

const MOST_LAYERS = 5;

/** For a model with no probes: the surface under the heaviest load, and the middle of each layer below it. */
export function representativeProbes(model: Model, section: Section): Probe[] {
  const { points, segments, origin, extent, tolerance } = section;
  const x = centreLine(model, section);
  // Just off the line, so that it passes through no corner and runs along no edge.
  const cut = x + (x < extent[0] / 2 ? 1 : -1) * 1e-3 * tolerance;
  const crossings = segments
    .filter(({ from, to }) => points[from][0] < cut !== points[to][0] < cut)
    .map(({ from, to, left, right }) => {
      const [[x0, y0], [x1, y1]] = [points[from], points[to]];
      return { y: y0 + ((y1 - y0) * (x - x0)) / (x1 - x0), below: x1 > x0 ? right : left };
    })
    .sort((a, b) => b.y - a.y);
  const at = (y: number): number[] => [origin[0] + x, origin[1] + y];
  if (crossings.length === 0) return [{ name: 'surface', at: [...model.regions[0].polygon[0]] }];

  const layers = crossings
    .slice(0, -1)
    .map(({ y, below }, i) => ({ region: below, top: y, thickness: y - crossings[i + 1].y }))
    .filter(({ region, thickness }) => region !== OUTSIDE && thickness > tolerance)
    .sort((a, b) => b.thickness - a.thickness)
    .slice(0, MOST_LAYERS)
    .sort((a, b) => b.top - a.top);
  const probes = [{ name: 'surface', at: at(crossings[0].y) }];
  for (const { region, top, thickness } of layers) {
    const name = `middle of ${model.regions[region].name}`;
    if (!probes.some((probe) => probe.name === name)) probes.push({ name, at: at(top - thickness / 2) });
  }
  return probes;
}

/** A load that reaches just one side of the model is half of a symmetric one, with its centre on that side. */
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
  const [reachesLeft, reachesRight] = [from < tolerance, to > extent[0] - tolerance];
  if (reachesLeft && (!reachesRight || analysis === 'axisymmetric')) return 0;
  return reachesRight && !reachesLeft ? extent[0] : (from + to) / 2;
}
