import { bearing } from './bearing';
import { cryer, deLeeuw, mandelSlab, terzaghi } from './classical';
import { orderInSpace, orderInTime } from './convergence';
import { camClay } from './soil';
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
  creepVacuum,
  bearing,
  staging,
  examples,
];
