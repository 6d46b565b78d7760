/** Errors span many powers of ten, so their bands go up by 1, 2 and 5. All values are per cent. */
import { formatNumber } from '../../src-solver/figures/format';
import { SCALES } from '../../src-solver/figures/scales';
import { bandsOver, rangeOf, type BandOptions, type Bands } from '../../src-solver/figures/contours/bands';
import type { LegendContent } from '../../src-solver/figures/contours/legend';

/** Four powers of ten. The lowest band reaches down to zero. */
const BANDS = 12;
/** The scale never tops out below this, so that a term that is only rounding is drawn as nothing. */
const LEAST_TOP = 1e-4;

export function errorEdges(largest: number): number[] {
  const most = Math.max(largest, LEAST_TOP);
  // A log axis marks 1, 2 and 5 only over a short span.
  const steps = [1e-4, 1e-2, 1].flatMap((share) => SCALES.log.ticks(share * most, 100 * share * most));
  const edges = [...new Set(steps)];
  const top = edges.findIndex((edge) => edge >= most);
  return [0, ...edges.slice(top + 1 - BANDS, top + 1)];
}

/** Bands one unit wide, for values from `errorLevels`. */
export function errorBands(map: BandOptions['map']): Bands {
  return bandsOver([0, BANDS], { count: BANDS, exact: true, map });
}

/** The middle of the band that each error falls in. */
export function errorLevels(errors: Float32Array, edges: number[]): Float32Array {
  return errors.map(
    (error) =>
      Math.max(
        0,
        edges.findLastIndex((edge) => edge < error),
      ) + 0.5,
  );
}

export function errorLegend(
  title: string,
  edges: number[],
  { colours }: Bands,
  errors: Float32Array | null,
): LegendContent {
  const total = errors && Math.sqrt(errors.reduce((sum, error) => sum + (error ** 2 || 0), 0));
  return {
    title,
    colours,
    labels: edges.map((edge) => formatNumber(edge)),
    anchor: BANDS,
    below: null,
    above: null,
    extremes: [`Max ${formatNumber(errors && rangeOf(errors)[1], 2)}`, `All cells ${formatNumber(total, 2)}`],
  };
}
