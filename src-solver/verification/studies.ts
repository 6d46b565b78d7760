import { backAnalysis } from './back-analysis';
import { barbeiro } from './barbeiro';
import { bearing } from './bearing';
import { chenFeng } from './chen-feng';
import { chenYang } from './chen-yang';
import { cryer, deLeeuw, mandelSlab, terzaghi } from './classical';
import { energy } from './comparison/energy';
import { locking } from './comparison/locking';
import { massBalance } from './comparison/mass-balance';
import { oscillation } from './comparison/oscillation';
import { orderInSpace, orderInTime } from './convergence';
import { nonDarcy } from './drain-cell';
import { drainFactors, tangOnitsuka, vacuum } from './drain-zones';
import { errorBars } from './error-bars';
import { extrusion } from './extrusion';
import { fengGeLi } from './feng-ge-li';
import { iterative } from './iterative';
import { lee } from './lee';
import { remeshing } from './remeshing';
import { ROTATION_STUDIES } from './rotation-studies';
import { oyarzua } from './oyarzua';
import { OYARZUA_ESTIMATOR_STUDIES } from './oyarzua-estimator';
import { patchRecoveryStudy } from './patch-recovery';
import { residualEstimator } from './residual-estimator';
import { seriesInSpace, seriesInTime, ZHAO_TRIALS } from './semi-analytical';
import { camClay } from './soil';
import { squareCell } from './square-cell';
import { creepVacuum, examples, staging } from './staging';
import type { Study } from './study';

export const STUDIES: Study[] = [
  terzaghi,
  mandelSlab,
  cryer,
  deLeeuw,
  orderInSpace,
  orderInTime,
  camClay,
  drainFactors,
  tangOnitsuka,
  nonDarcy,
  squareCell,
  vacuum,
  creepVacuum,
  bearing,
  staging,
  extrusion,
  iterative,
  chenFeng,
  barbeiro,
  oyarzua,
  ...OYARZUA_ESTIMATOR_STUDIES,
  chenYang,
  lee,
  locking,
  oscillation,
  massBalance,
  energy,
  fengGeLi,
  examples,
  errorBars,
  patchRecoveryStudy,
  remeshing,
  ...ROTATION_STUDIES,
  residualEstimator,
  backAnalysis,
  seriesInTime,
  seriesInSpace,
  ...ZHAO_TRIALS,
];
