/** An instrument's findings in words and tables. */
import { dateOf, included, type Piezometer } from '../../model/readings';
import type { Findings } from '../../monitoring/findings';
import { METHOD_NAMES, METHODS, USUAL_DEGREE } from '../../monitoring/forecast';
import type { Estimate, Forecast, Outlook, Target } from '../../monitoring/forecast';
import { formatNumber } from '../format';
import type { Quantities } from '../quantities';

export interface Wording {
  quantities: Quantities;
  /** The date of day 0, if times are to be written as dates. */
  start?: string;
}

export interface Fact {
  label: string;
  value: string;
}

export const FORECAST_SCOPE =
  '± is at 95 %, from the scatter of the readings alone. It does not cover creep, or a curve of the wrong shape.';

const NONE = formatNumber(null);

const BASELINES: Record<Piezometer['baselineFrom'], string> = {
  given: 'as given',
  'early readings': 'the mean before day 0',
  'water table': 'hydrostatic',
  zero: 'at rest',
};

export function whenText(time: number, { start }: Wording): string {
  return (start && dateOf(time, start)) || `day ${formatNumber(time, time < 100 ? 3 : 1)}`;
}

export function targetText(
  { degree = USUAL_DEGREE, settlement, residual }: Target,
  quantities: Quantities,
): string {
  if (settlement !== undefined) return `${quantities.text(settlement, 'displacement', 4)} settled`;
  if (residual !== undefined) return `${quantities.text(residual, 'displacement', 4)} to come`;
  return `${quantities.text(degree, 'percent')} of final`;
}

export function factsOf({ instrument, comparisons, misfit, forecast }: Findings, wording: Wording): Fact[] {
  const { quantities } = wording;
  const kind = instrument.kind === 'piezometer' ? 'pressure' : 'displacement';
  const count = included<unknown>(instrument.readings).length;
  const leftOut = instrument.readings.length - count;
  const facts = [{ label: 'Readings', value: leftOut ? `${count}, and ${leftOut} left out` : `${count}` }];
  const add = (label: string, value: string): number => facts.push({ label, value });
  if (instrument.kind !== 'piezometer') add('Zeroed', whenText(instrument.installed, wording));
  else if (instrument.total && Number.isFinite(instrument.baseline)) {
    add('Baseline', `${quantities.text(instrument.baseline, kind)}, ${BASELINES[instrument.baselineFrom]}`);
  }
  const last = comparisons.at(-1);
  if (last) {
    const largest = comparisons
      .filter(({ time }) => time === last.time)
      .reduce((best, one) => (Math.abs(one.measured) > Math.abs(best.measured) ? one : best));
    const depth = largest.depth === undefined ? '' : ` at ${quantities.text(largest.depth, 'length')}`;
    add(
      `${depth ? 'Most' : 'Read'}, ${whenText(last.time, wording)}`,
      quantities.text(largest.measured, kind) + depth,
    );
    if (largest.predicted !== null)
      add('Predicted then', quantities.within(largest.predicted, largest.error, kind));
  }
  if (misfit !== null) add('Root mean square misfit', quantities.text(misfit, kind, 2));
  if (forecast?.interval) {
    const { from, to, readings } = forecast.window;
    add(`Window, ${readings} readings`, `${whenText(from, wording)} to ${whenText(to, wording)}`);
  }
  return facts;
}

/** A row of headings, then a row for each finding with a cell for each method. Empty if neither could be tried. */
export function forecastTable(forecast: Forecast, target: Target, wording: Wording): string[][] {
  if (forecast.interval === null) return [];
  const { quantities } = wording;
  const row = (label: string, cell: (outlook: Outlook) => string): string[] => [
    label,
    ...METHODS.map((method) => {
      const outlook = forecast[method]?.outlook;
      return outlook ? cell(outlook) : NONE;
    }),
  ];
  const within = ({ value, error }: Estimate, kind: 'displacement' | 'percent'): string =>
    quantities.within(value, error, kind);
  const date = ({ targetTime }: Outlook): string => {
    if (!targetTime) return 'never';
    const { value, error } = targetTime;
    const doubt =
      error === null ? '' : ` ± ${quantities.text(error < 1 ? error : Math.ceil(error), 'time', 1)}`;
    return whenText(value, wording) + doubt;
  };
  return [
    ['Forecast', ...METHODS.map((method) => METHOD_NAMES[method])],
    row('Final settlement', ({ finalSettlement }) => within(finalSettlement, 'displacement')),
    row(`Degree, ${whenText(forecast.window.to, wording)}`, ({ degree }) => within(degree, 'percent')),
    row('Still to come', ({ residual }) => within(residual, 'displacement')),
    row(`Target: ${targetText(target, quantities)}`, date),
    row('Target reached', ({ targetReached }) => (targetReached ? 'yes' : 'not yet')),
  ];
}
