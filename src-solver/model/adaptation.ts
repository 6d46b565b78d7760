/** How a run's mesh is adapted, and what it may spend, with the defaults filled in. */
import { LIMITS } from './limits';
import type { Model } from './schema';
import { isLinear } from './stages';

export type Adaptation = Required<Pick<Model['mesh'], 'adapt' | 'estimator' | 'marking' | 'smoothing'>>;

export interface Budget {
  unknowns: number;
  /** No finer mesh is begun that would end after this long, s. */
  seconds: number;
}

/** At the default accuracy, or a looser one. */
const PLANE = { accuracy: 0.01, unknowns: 300_000, stagedUnknowns: 300_000, seconds: 60 };
const SPACE = { accuracy: 0.02, unknowns: 250_000, stagedUnknowns: 150_000, seconds: 300 };

export function adaptationOf({ mesh }: Pick<Model, 'mesh'>): Adaptation {
  const adapt = mesh.grid || mesh.lines ? 'none' : (mesh.adapt ?? 'refine');
  return {
    adapt,
    estimator: mesh.estimator ?? (adapt === 'remesh' ? 'recovery' : 'residual'),
    marking: mesh.marking ?? 'doerfler',
    smoothing: mesh.smoothing ?? false,
  };
}

/** A finer accuracy gets the larger budget that it needs. */
export function budgetOf(model: Model): Budget {
  const [base, dimension] = model.analysis === '3d' ? [SPACE, 3] : [PLANE, 2];
  const growth = Math.max(1, base.accuracy / model.accuracy) ** (dimension / 2);
  const unknowns = (isLinear(model) ? base.unknowns : base.stagedUnknowns) * growth;
  return {
    unknowns: model.budget?.unknowns ?? Math.round(Math.min(unknowns, LIMITS.unknowns / 2)),
    seconds: model.budget?.seconds ?? Math.round(base.seconds * growth),
  };
}

/** A fixed grid with fixed steps asks for exactly that work, and gets no more. */
export function isFixedWork({ mesh, time }: Pick<Model, 'mesh' | 'time'>): boolean {
  return Boolean(mesh.grid && time.steps);
}
