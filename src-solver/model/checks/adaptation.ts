/** Choices of adaptivity that cannot be carried out, or would do nothing. */
import { adaptationOf, isFixedWork } from '../adaptation';
import type { Problem } from '../problems';
import type { Model } from '../schema';

const REFINING_KEYS = ['marking', 'smoothing'] as const;

function gridKey({ mesh }: Model): string | null {
  if (mesh.grid) return 'grid';
  return mesh.lines ? 'lines' : null;
}

export function* checkAdaptation(model: Model): Iterable<Problem> {
  const { mesh, analysis, method } = model;
  const grid = gridKey(model);
  if (grid && mesh.adapt && mesh.adapt !== 'none') {
    const message = `a grid is never adapted. Remove "adapt", or remove "${grid}" to have the mesh made automatically`;
    yield { path: ['mesh', 'adapt'], message };
  }
  const choices = [
    ['adapt', !grid && mesh.adapt === 'remesh', 'remeshing', 'refine'],
    ['estimator', mesh.estimator === 'recovery', 'patch recovery', 'residual'],
  ] as const;
  for (const [key, isChosen, name, other] of choices) {
    if (!isChosen) continue;
    const path = ['mesh', key];
    if (analysis === '3d')
      yield { path, message: `${name} works on sections only, not in 3D. Use "${other}"` };
    else if (method.formulation !== 'taylor-hood') {
      const message = `${name} does not work with ${method.formulation}. Use "${other}", or choose the formulation taylor-hood`;
      yield { path, message };
    }
  }
}

export function* adaptationWarnings(model: Model): Iterable<Problem> {
  const { mesh, budget = {} } = model;
  const { adapt } = adaptationOf(model);
  const grid = gridKey(model);
  for (const key of REFINING_KEYS) {
    if (!mesh[key] || adapt === 'refine') continue;
    const cause = grid ? 'a grid is never refined' : `it applies where "adapt" is "refine", not "${adapt}"`;
    yield { path: ['mesh', key], message: `this has no effect, because ${cause}` };
  }
  if (isFixedWork(model) && (budget.unknowns ?? budget.seconds) !== undefined) {
    const message = `this has no effect, because mesh.${grid} and time.steps fix the work. There is no error bar either`;
    yield { path: ['budget'], message };
  }
}
