import { cryer, deLeeuw, mandelSlab, terzaghi } from './classical';
import { orderInSpace, orderInTime } from './convergence';
import { camClay } from './soil';
import type { Study } from './study';

export const STUDIES: Study[] = [terzaghi, mandelSlab, cryer, deLeeuw, orderInSpace, orderInTime, camClay];
