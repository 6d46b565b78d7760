import { Matrix, solve } from 'ml-matrix';
import { halfWidthOf } from '../back-analysis/student';
import type { Pair, Trend } from './trends';

/** The ± at 95 % of anything that is worked out from a trend. NaN where it cannot be told. */
export type Spread = (of: (trend: Trend) => number) => number;

const PARAMETERS = 3;
const MOST_CORRELATION = 0.9;

/** About the nearest curve of the trend's kind, so that the construction's own error is not counted as scatter. */
function misfitsOf(readings: Pair[], trend: Trend): number[] {
  const misfits = Matrix.columnVector(
    readings.map(([time, settlement]) => settlement - trend.settlementAt(time)),
  );
  const freedoms = new Matrix(readings.map(([time]) => trend.freedomsAt(time)));
  return misfits.sub(freedoms.mmul(solve(freedoms, misfits, true))).getColumn(0);
}

/**
 * Carries the scatter of the readings about a trend through its construction, by nudging each reading in turn. The
 * textbook errors of a line do not apply, since its points share readings. Misfits that run in streaks count for
 * fewer readings, and widen the result.
 */
export function spreadOf(readings: Pair[], trend: Trend, refit: (readings: Pair[]) => Trend | null): Spread {
  const misfits = misfitsOf(readings, trend);
  const squares = misfits.reduce((sum, misfit) => sum + misfit ** 2, 0);
  const lagged = misfits.slice(1).reduce((sum, misfit, i) => sum + misfit * misfits[i], 0);
  const correlation = squares > 0 ? Math.min(Math.max(lagged / squares, 0), MOST_CORRELATION) : 0;
  const freedom = readings.length - PARAMETERS;
  const scatter = Math.sqrt(((squares / freedom) * (1 + correlation)) / (1 - correlation));
  const reach = halfWidthOf([{ weight: 1, scale: 1 }], freedom, 0.95) * scatter;

  const nudge = 1e-7 * (readings[readings.length - 1][1] - readings[0][1]);
  const nudged = readings.map(([time, settlement], i) => refit(readings.with(i, [time, settlement + nudge])));
  return (of) => {
    const value = of(trend);
    return (reach * Math.hypot(...nudged.map((other) => (other ? of(other) - value : NaN)))) / nudge;
  };
}
