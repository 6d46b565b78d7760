/** What the semi-analytical method cannot solve, what it ignores, and what only it reads. */
import { obstaclesToPreload } from '../../drains/semi-analytical/from-model';
import type { Terrain } from '../block-types';
import type { Problem } from '../problems';
import type { Model } from '../schema';

export function checkSemiAnalytical(model: Model, terrain: Terrain): Problem[] {
  return model.method.formulation === 'semi-analytical' ? obstaclesToPreload(model, terrain) : [];
}

export function* semiAnalyticalWarnings(model: Model): Iterable<Problem> {
  const { method, materials, regions, mesh, time, budget } = model;
  if (method.formulation !== 'semi-analytical') {
    for (const [name, { henkel }] of Object.entries(materials)) {
      if (!henkel || !regions.some(({ material }) => material === name)) continue;
      const message = 'finite elements ignore this. Only the semi-analytical formulation reads it';
      yield { path: ['materials', name, 'henkel'], message };
    }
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
