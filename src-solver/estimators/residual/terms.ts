/** What the terms in cells and those on sides share. Each is added up as an energy, kN·m for each metre or radian. */
import type { ResultHead } from '../../results/types';
import type { Snapshot } from '../estimator';
import type { Cells } from './cells';
import type { CornerFields } from './fields';
import type { RegionNow } from './regions';

export const TERMS = [
  { name: 'equilibrium', label: 'Equilibrium in cells' },
  { name: 'traction', label: 'Traction on sides' },
  { name: 'balance', label: 'Water balance in cells' },
  { name: 'flux', label: 'Flow across sides' },
];
export const [EQUILIBRIUM, TRACTION, BALANCE, FLUX] = [0, 1, 2, 3];

export interface Workings {
  head: ResultHead;
  cells: Cells;
  fields: CornerFields;
  snapshot: Snapshot;
  regions: RegionNow[];
  /** For each cell, the time over which an error in its flow counts, days. */
  span: Float64Array;
  /** For each cell, the square of each term. */
  squares: Float64Array;
}
