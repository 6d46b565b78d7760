/** What the semi-analytical method cannot solve, what it ignores, and what only it reads. */
import { obstaclesToPreload } from '../../drains/semi-analytical/from-model';
import type { Terrain } from '../block-types';
import type { Problem } from '../problems';
import type { Model } from '../schema';

/** `hasRegions` is false where they were all joined from boreholes. */
export function checkSemiAnalytical(model: Model, terrain: Terrain, hasRegions: boolean): Problem[] {
  if (model.method.formulation !== 'semi-analytical') return [];
  return obstaclesToPreload(model, terrain).map((problem) =>
    problem.path[0] === 'regions' && !hasRegions ? { ...problem, path: ['boreholes'] } : problem,
  );
}

export function* semiAnalyticalWarnings(model: Model): Iterable<Problem> {
  const { method, materials, regions, mesh, time, budget } = model;
  if (method.formulation !== 'semi-analytical') {
    const [first, ...others] = [...new Set(regions.map(({ material }) => material))].filter(
      (name) => materials[name].henkel,
    );
    const elsewhere = others.length > 0 ? ', here and in the other soils' : '';
    const message = `finite elements ignore this${elsewhere}. Only the semi-analytical formulation reads it`;
    if (first !== undefined) yield { path: ['materials', first, 'henkel'], message };
    return;
  }
  const ignored: [Problem['path'], boolean][] = [
    [['mesh'], Object.values(mesh).some((value) => value !== undefined)],
    [['time', 'steps'], time.steps !== undefined],
    [['method', 'solver'], method.solver !== 'auto'],
    [['budget'], budget !== undefined],
  ];
  for (const [path, isGiven] of ignored) {
    if (isGiven)
      yield {
        path,
        message: 'this has no effect, because the semi-analytical method has no mesh or time steps',
      };
  }
}
