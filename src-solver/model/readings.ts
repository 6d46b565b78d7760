/** The instruments of a checked model, with their readings in days, m and kPa, in order of time. */
import { dayOf } from './dates';
import type { Model } from './schema';
import type { Monitoring } from './schema/monitoring';
import { parseQuantity } from './units';

export { dateOf, dayOf, isDate, momentOf } from './dates';

export const INSTRUMENT_LISTS = ['plates', 'piezometers', 'inclinometers'] as const;
export type InstrumentList = (typeof INSTRUMENT_LISTS)[number];

export interface Reading<Value = number> {
  /** Days. */
  time: number;
  value: Value;
  /** It is shown, but no forecast or fit uses it. */
  excluded: boolean;
}

interface Placed {
  name: string;
  /** In the model's coordinates, m. */
  at: number[];
}

/** Its readings are the settlement since it was installed, m, downward. */
export interface Plate extends Placed {
  kind: 'plate';
  /** Days. It counts whatever happens from this instant on, a sudden load included. */
  installed: number;
  readings: Reading[];
  /** Days. */
  forecast: { from?: number; to?: number; interval?: number };
}

/** Its readings are the rise of pore pressure above its baseline, kPa. */
export interface Piezometer extends Placed {
  kind: 'piezometer';
  /** Whether they were read as a whole pressure or a head, and so follow the water table too. */
  total: boolean;
  /** Whether they include the rise that comes of the tip settling. */
  sinks: boolean;
  /** kPa of total pressure, unless the readings are of the excess. */
  baseline: number;
  baselineFrom: 'given' | 'early readings' | 'water table' | 'zero';
  readings: Reading[];
}

/** Each reading is the movement at each depth since it was installed, less that of the toe, m. */
export interface Inclinometer extends Placed {
  kind: 'inclinometer';
  installed: number;
  /** The displacement that it reads, and the factor from that to a reading. */
  field: 'ux' | 'uy';
  sign: 1 | -1;
  /** Below `at`, m. The last is the toe. */
  depths: number[];
  readings: Reading<(number | null)[]>[];
}

export type Instrument = Plate | Piezometer | Inclinometer;
export type Instruments = { plates: Plate[]; piezometers: Piezometer[]; inclinometers: Inclinometer[] };

type Written<List extends InstrumentList> = Monitoring[List][number];
type When = number | string;

/** In days. A date has none without a start, and gives NaN. */
export function timeOf(when: When, start: string | undefined): number {
  return typeof when === 'number' ? when : dayOf(when, start ?? '');
}

const timeIfAny = (when: When | undefined, start?: string): number | undefined =>
  when === undefined ? undefined : timeOf(when, start);

export function included<Value>(readings: Reading<Value>[]): Reading<Value>[] {
  return readings.filter(({ excluded }) => !excluded);
}

function inOrder<Value>(rows: [When, Value, 'excluded'?][], start?: string): Reading<Value>[] {
  return rows
    .map(([when, value, mark]) => ({ time: timeOf(when, start), value, excluded: mark !== undefined }))
    .filter(({ time }) => Number.isFinite(time))
    .sort((a, b) => a.time - b.time);
}

function plateOf(plate: Written<'plates'>, start?: string): Plate {
  const { name, at, measures, forecast = {} } = plate;
  const readings = inOrder(plate.readings, start);
  const first = included(readings).at(0);
  const baseline = plate.baseline ?? (measures === 'level' ? (first?.value ?? 0) : 0);
  const sign = measures === 'level' ? -1 : 1;
  return {
    kind: 'plate',
    name,
    at,
    installed: timeIfAny(plate.installed, start) ?? (first?.value === baseline ? first.time : 0),
    readings: readings.map((reading) => ({ ...reading, value: sign * (reading.value - baseline) + 0 })),
    forecast: {
      from: timeIfAny(forecast.from, start),
      to: timeIfAny(forecast.to, start),
      interval: forecast.interval,
    },
  };
}

/** A piezometer's reading or baseline as a number: m for a head, and otherwise kPa. */
export function gaugedValue(
  given: number | string,
  measures: Written<'piezometers'>['measures'],
): { value: number } | { problem: string } {
  if (typeof given === 'number') return { value: given };
  return parseQuantity(given, measures === 'head' ? 'length' : 'pressure');
}

function piezometerOf(piezometer: Written<'piezometers'>, { water, monitoring }: Model): Piezometer {
  const { name, at, measures, sinks = false } = piezometer;
  const pressureUnder = (level: number): number => water.unitWeight * (level - at[at.length - 1]);
  const pressure = (given: number | string): number => {
    const parsed = gaugedValue(given, measures);
    if ('problem' in parsed) return NaN;
    return measures === 'head' ? pressureUnder(parsed.value) : parsed.value;
  };
  const readings = inOrder(piezometer.readings, monitoring?.start)
    .map((reading) => ({ ...reading, value: pressure(reading.value) }))
    .filter(({ value }) => Number.isFinite(value));
  const early = included(readings).filter(({ time }) => time < 0);
  const atRest = (): [number, Piezometer['baselineFrom']] => {
    if (piezometer.baseline !== undefined) return [pressure(piezometer.baseline), 'given'];
    if (measures === 'excess') return [0, 'zero'];
    if (early.length > 0)
      return [early.reduce((sum, { value }) => sum + value, 0) / early.length, 'early readings'];
    return [Math.max(0, pressureUnder(water.level ?? NaN)), 'water table'];
  };
  const [baseline, baselineFrom] = atRest();
  return {
    kind: 'piezometer',
    name,
    at,
    total: measures !== 'excess',
    sinks,
    baseline,
    baselineFrom,
    // With no baseline they mean nothing, and the model has a warning.
    readings: Number.isNaN(baseline) ? [] : readings.map((one) => ({ ...one, value: one.value - baseline })),
  };
}

function inclinometerOf(inclinometer: Written<'inclinometers'>, start?: string): Inclinometer {
  const { name, at, direction, depths } = inclinometer;
  const readings = inOrder(inclinometer.readings, start).map((reading) => {
    const toe = reading.value[depths.length - 1] ?? 0;
    const moved = depths.map((_, i) => reading.value[i] ?? null);
    return { ...reading, value: moved.map((value) => (value === null ? null : value - toe)) };
  });
  const first = included(readings).at(0);
  return {
    kind: 'inclinometer',
    name,
    at,
    installed:
      timeIfAny(inclinometer.installed, start) ?? (first?.value.every((value) => !value) ? first.time : 0),
    field: direction.endsWith('x') ? 'ux' : 'uy',
    sign: direction.startsWith('-') ? -1 : 1,
    depths,
    readings,
  };
}

/** Each list is in step with the model's. */
export function instrumentsOf(model: Model): Instruments {
  const { start, plates = [], piezometers = [], inclinometers = [] } = model.monitoring ?? {};
  return {
    plates: plates.map((plate) => plateOf(plate, start)),
    piezometers: piezometers.map((piezometer) => piezometerOf(piezometer, model)),
    inclinometers: inclinometers.map((inclinometer) => inclinometerOf(inclinometer, start)),
  };
}

export function allInstruments(model: Model): Instrument[] {
  const { plates, piezometers, inclinometers } = instrumentsOf(model);
  return [...plates, ...piezometers, ...inclinometers];
}
