import { adaptationOf } from '../model/adaptation';
import type { Model } from '../model/schema';
import type { Estimator, Setting } from './estimator';
import { fourFieldEstimator } from './four-field-model';
import { patchRecovery } from './recovery';
import { residualEstimator } from './residual/estimator';
import { rotationEstimator } from './rotation';

type Maker = (setting: Setting) => Estimator;

/** The estimators that `mesh.estimator` can ask for in place of a residual one. */
const BY_NAME: Partial<Record<NonNullable<Model['mesh']['estimator']>, Maker>> = {
  recovery: patchRecovery,
};

/** The formulations that have a residual estimator of their own. */
const BY_FORMULATION: Partial<Record<Model['method']['formulation'], Maker>> = {
  'four-field': fourFieldEstimator,
  rotation: rotationEstimator,
};

export function estimatorFor(setting: Setting): Estimator {
  const { model } = setting;
  const make =
    BY_NAME[adaptationOf(model).estimator] ?? BY_FORMULATION[model.method.formulation] ?? residualEstimator;
  return make(setting);
}
