/** Where the semi-analytical method departs from Biot's equations on a given site. */
import { isOneDimensional } from '../../drains/semi-analytical/from-model';
import type { Preload } from '../../drains/semi-analytical/preload';
import { listOf } from '../../model/wording';

/** In words that follow "assumes". Empty for a single column, which the method solves exactly. */
export function assumptionsIn(preload: Preload): string[] {
  const { layers, surcharges, asPublished } = preload;
  const isColumn = isOneDimensional(preload);
  const shears = !isColumn && surcharges.length > 0 && layers.some(({ henkel }) => henkel !== 0);
  return [
    ...(isColumn ? [] : ['no flow between columns of soil', 'constant total stress as water drains']),
    ...(shears ? ["Henkel's pore pressure from shearing"] : []),
    ...(asPublished
      ? ['no vertical drainage', 'ramps applied at once', 'the bulk modulus in the rate of consolidation']
      : []),
  ];
}

export function assumptionsWarning(assumptions: string[]): string {
  return `The semi-analytical method assumes ${listOf(assumptions, 'and')}. The ± leaves these assumptions out, and they can matter far more: 10 to 30 % under a narrow load, or near the edges of the load and the drains. Cross-check with taylor-hood to measure them.`;
}
