/** What a plate's readings alone say of the settlement to come. Days and m; each ± is at 95 %, from scatter only. */
import { included, type Plate } from '../model/readings';
import type { Monitoring } from '../model/schema/monitoring';
import { formatNumber } from '../model/wording';
import type { LoadChanges } from './load-changes';
import { spreadOf, type Spread } from './scatter';
import {
  asaoka,
  hyperbolic,
  usualInterval,
  type Construction,
  type Fit,
  type Pair,
  type Trend,
} from './trends';
import { FEWEST_READINGS, windowOf } from './window';

export type Target = NonNullable<Monitoring['target']>;

export const METHOD_NAMES = { asaoka: 'Asaoka', hyperbolic: 'Hyperbolic' };
export type MethodName = keyof typeof METHOD_NAMES;
export const METHODS = Object.keys(METHOD_NAMES) as MethodName[];

export const USUAL_DEGREE = 0.9;
const FEW_READINGS = 8;
const STEPS = [3, 1000];
/** Of the settlement that was to come when the window began, the share that the readings should have seen. */
const LEAST_SEEN = 0.5;
/** As shares of the final settlement. */
const FAR_APART = 0.15;
const TOO_UNCERTAIN = 0.2;

export interface Estimate {
  value: number;
  error: number | null;
}

export interface Outlook {
  finalSettlement: Estimate;
  /** Both at the window's last reading. */
  degree: Estimate;
  residual: Estimate;
  /** Null if the trend never gets there. */
  targetTime: Estimate | null;
  /** By the window's last reading. */
  targetReached: boolean;
  settlementAt(time: number): Estimate;
}

export interface MethodForecast {
  construction: Construction;
  outlook: Outlook | null;
}

export interface Forecast {
  window: { from: number; to: number; readings: number };
  /** Asaoka's step. It and the methods are null where there are too few readings. */
  interval: number | null;
  asaoka: MethodForecast | null;
  hyperbolic: MethodForecast | null;
  warnings: string[];
}

function levelOf({ degree = USUAL_DEGREE, settlement, residual }: Target, final: number): number {
  return settlement ?? (residual === undefined ? degree * final : final - residual);
}

/** When the readings themselves first came to a settlement. */
function firstReached({ readings }: Plate, level: number): number | undefined {
  const kept = included(readings);
  const i = kept.findIndex(({ value }) => value >= level);
  if (i <= 0) return i === 0 ? kept[0].time : undefined;
  const [before, after] = [kept[i - 1], kept[i]];
  return before.time + ((after.time - before.time) * (level - before.value)) / (after.value - before.value);
}

function outlookOf(plate: Plate, readings: Pair[], trend: Trend, spread: Spread, target: Target): Outlook {
  const estimate = (of: (trend: Trend) => number): Estimate => {
    const error = spread(of);
    return { value: of(trend), error: Number.isFinite(error) ? error : null };
  };
  const latest = readings[readings.length - 1][1];
  const level = levelOf(target, trend.final);
  const targetTime = (): Estimate | null => {
    if (level >= trend.final) return null;
    if (level > trend.settlementAt(readings[0][0]))
      return estimate((one) => one.timeOf(levelOf(target, one.final)));
    // The trend does not hold before its window.
    return { value: firstReached(plate, level) ?? readings[0][0], error: null };
  };
  return {
    finalSettlement: estimate(({ final }) => final),
    degree: estimate(({ final }) => latest / final),
    residual: estimate(({ final }) => final - latest),
    targetTime: targetTime(),
    targetReached: latest >= level,
    settlementAt: (time) => estimate((one) => one.settlementAt(time)),
  };
}

function* methodWarnings(name: MethodName, made: MethodForecast, readings: Pair[]): Generator<string> {
  const { construction, outlook } = made;
  const method = name === 'asaoka' ? 'Asaoka’s method' : 'The hyperbolic method';
  const slope =
    name === 'asaoka' && Number.isFinite(construction.slope) && formatNumber(construction.slope, 3);
  if (!outlook) {
    const cause = slope ? `its slope is ${slope}, and ` : '';
    yield `${method} gives no forecast: ${cause}the readings show no steady slowing.`;
    return;
  }
  const { value: final, error } = outlook.finalSettlement;
  const [first, last] = [readings[0][1], readings[readings.length - 1][1]];
  if (last - first < LEAST_SEEN * (final - first)) {
    const cause = slope ? `Asaoka’s slope, ${slope}, is near 1` : 'The hyperbola is still nearly straight';
    yield `${cause}: by it, more is still to come than these readings have seen. Wait for more readings.`;
  }
  if (error === null || error > TOO_UNCERTAIN * Math.abs(final)) {
    yield `${method} leaves the final settlement uncertain by more than ${100 * TOO_UNCERTAIN} %.`;
  }
  if (!outlook.targetTime) yield `${method} never reaches the target under this load.`;
}

function* jointWarnings({ asaoka: one, hyperbolic: other, window }: Forecast): Generator<string> {
  if (window.readings < FEW_READINGS) yield `There are only ${window.readings} readings to forecast from.`;
  if (!one?.outlook || !other?.outlook) return;
  const [a, b] = [one.outlook.finalSettlement.value, other.outlook.finalSettlement.value];
  const apart = Math.abs(a - b) / Math.min(Math.abs(a), Math.abs(b));
  if (apart > FAR_APART) {
    yield `The two final settlements are ${formatNumber(100 * apart, 2)} % apart, so the readings do not yet fix it.`;
  }
}

export function forecastOf(plate: Plate, changes: LoadChanges, target: Target = {}): Forecast {
  const { from, to, count, readings, warnings } = windowOf(plate, changes);
  const window = { from, to, readings: count };
  const none = (reason: string): Forecast => ({
    window,
    interval: null,
    asaoka: null,
    hyperbolic: null,
    warnings: [reason, ...warnings],
  });
  if (readings.length < FEWEST_READINGS) {
    return none(
      `Too few readings for a forecast: it needs ${FEWEST_READINGS} under a steady load, and has ${readings.length}.`,
    );
  }
  if (readings[readings.length - 1][1] <= readings[0][1]) {
    return none('The plate has not settled during these readings, so there is nothing to extend.');
  }
  const span = readings[readings.length - 1][0] - readings[0][0];
  const wanted = plate.forecast.interval ?? usualInterval(readings);
  const interval = Math.max(Math.min(wanted, span / STEPS[0]), span / STEPS[1]);
  if (interval !== wanted) {
    warnings.push(
      `Asaoka’s interval was changed to ${formatNumber(interval, 3)} days, to give from ${STEPS[0]} to ${STEPS[1]} steps.`,
    );
  }
  const by = (name: MethodName, fit: (readings: Pair[]) => Fit): MethodForecast => {
    const { construction, trend } = fit(readings);
    const spread = trend && spreadOf(readings, trend, (nudged) => fit(nudged).trend);
    const made = {
      construction,
      outlook: trend && spread && outlookOf(plate, readings, trend, spread, target),
    };
    warnings.push(...methodWarnings(name, made, readings));
    return made;
  };
  const forecast = {
    window,
    interval,
    asaoka: by('asaoka', (pairs) => asaoka(pairs, interval)),
    hyperbolic: by('hyperbolic', hyperbolic),
    warnings,
  };
  warnings.push(...jointWarnings(forecast));
  return forecast;
}
