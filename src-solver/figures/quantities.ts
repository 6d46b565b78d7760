import { isKnown, plusMinus } from '../results/error-bar';
import { formatNumber, MINUS } from './format';

/** A unit to show values in. `size` is one of it in m, kN, kPa and days. */
export interface Unit {
  symbol: string;
  size: number;
}

const SECONDS_PER_DAY = 86400;
const DAYS_PER_YEAR = 365.25;

const METRIC = {
  length: { symbol: 'm', size: 1 },
  displacement: { symbol: 'mm', size: 1e-3 },
  pressure: { symbol: 'kPa', size: 1 },
  modulus: { symbol: 'MPa', size: 1e3 },
  permeability: { symbol: 'm/s', size: SECONDS_PER_DAY },
  flux: { symbol: 'mm/day', size: 1e-3 },
  diffusivity: { symbol: 'm²/year', size: 1 / DAYS_PER_YEAR },
  compressibility: { symbol: 'm²/MN', size: 1e-3 },
  unitWeight: { symbol: 'kN/m³', size: 1 },
  force: { symbol: 'kN', size: 1 },
  lineForce: { symbol: 'kN/m', size: 1 },
  volume: { symbol: 'm³', size: 1 },
  lineVolume: { symbol: 'm³/m', size: 1 },
  discharge: { symbol: 'm³/year', size: 1 / DAYS_PER_YEAR },
  time: { symbol: 'days', size: 1 },
  rate: { symbol: '1/day', size: 1 },
  pressureGradient: { symbol: 'kPa/m', size: 1 },
  percent: { symbol: '%', size: 0.01 },
  number: { symbol: '', size: 1 },
} satisfies Record<string, Unit>;

/** What a value is to the engineer. One dimension may be several kinds: a settlement is not shown as a level is. */
export type QuantityKind = keyof typeof METRIC;

/** In m and kN, exact by definition. */
const FOOT = 0.3048;
const POUND = 4.4482216152605e-3;

const US_CUSTOMARY: Record<QuantityKind, Unit> = {
  ...METRIC,
  length: { symbol: 'ft', size: FOOT },
  displacement: { symbol: 'in', size: FOOT / 12 },
  pressure: { symbol: 'psf', size: POUND / FOOT ** 2 },
  modulus: { symbol: 'ksf', size: (1000 * POUND) / FOOT ** 2 },
  permeability: { symbol: 'ft/day', size: FOOT },
  flux: { symbol: 'in/day', size: FOOT / 12 },
  diffusivity: { symbol: 'ft²/day', size: FOOT ** 2 },
  compressibility: { symbol: 'ft²/kip', size: FOOT ** 2 / (1000 * POUND) },
  unitWeight: { symbol: 'pcf', size: POUND / FOOT ** 3 },
  pressureGradient: { symbol: 'psf/ft', size: POUND / FOOT ** 3 },
  force: { symbol: 'kip', size: 1000 * POUND },
  lineForce: { symbol: 'kip/ft', size: (1000 * POUND) / FOOT },
  volume: { symbol: 'ft³', size: FOOT ** 3 },
  lineVolume: { symbol: 'ft³/ft', size: FOOT ** 2 },
  discharge: { symbol: 'ft³/day', size: FOOT ** 3 },
};

export const UNIT_SYSTEMS = { metric: METRIC, us: US_CUSTOMARY };
export type UnitSystem = keyof typeof UNIT_SYSTEMS;

const TIME_UNITS: (Unit & { from: number })[] = [
  { symbol: 'years', size: DAYS_PER_YEAR, from: 10 * DAYS_PER_YEAR },
  { symbol: 'days', size: 1, from: 2 },
  { symbol: 'h', size: 1 / 24, from: 5 / 24 },
  { symbol: 'min', size: 60 / SECONDS_PER_DAY, from: 120 / SECONDS_PER_DAY },
  { symbol: 's', size: 1 / SECONDS_PER_DAY, from: 0 },
];

interface Rounding {
  /** For a value that has no error. */
  figures?: number;
  scale?: number;
}

/** Every quantity that is shown passes through here, from base units to the engineer's. */
export class Quantities {
  private readonly units: Record<QuantityKind, Unit>;

  /** `timeSpan`, in days, chooses the unit of time: minutes for a specimen, years for an embankment. */
  constructor(
    readonly system: UnitSystem = 'metric',
    timeSpan?: number,
  ) {
    const units = UNIT_SYSTEMS[system];
    const time = timeSpan ? TIME_UNITS.find(({ from }) => timeSpan >= from) : undefined;
    this.units = { ...units, time: time ?? units.time };
  }

  /** The same units, with time in the one that suits a span of so many days. */
  over(timeSpan: number): Quantities {
    return new Quantities(this.system, timeSpan);
  }

  symbol(kind: QuantityKind): string {
    return this.units[kind].symbol;
  }

  toDisplay(value: number, kind: QuantityKind): number {
    return value / this.units[kind].size;
  }

  fromDisplay(shown: number, kind: QuantityKind): number {
    return shown * this.units[kind].size;
  }

  /** "12.3", for a cell under a heading that has the unit. */
  number(value: number | null | undefined, kind: QuantityKind, figures?: number): string {
    return formatNumber(typeof value === 'number' ? this.toDisplay(value, kind) : null, figures);
  }

  /** "12.3 mm". */
  text(value: number | null | undefined, kind: QuantityKind, figures?: number): string {
    const number = this.number(value, kind, figures);
    return Number.isFinite(value) && this.symbol(kind) ? `${number} ${this.symbol(kind)}` : number;
  }

  /** "412 ± 3", or as `number` where there is no error. `scale` is the largest value beside it. */
  numberWithin(
    value: number | null,
    error: number | null | undefined,
    kind: QuantityKind,
    { figures, scale = 0 }: Rounding = {},
  ): string {
    if (!isKnown(value) || !isKnown(error)) return this.number(value, kind, figures);
    const { size } = this.units[kind];
    return plusMinus(value / size, error / size, scale / size).replace('-', MINUS);
  }

  /** "412 ± 3 mm". */
  within(
    value: number | null,
    error: number | null | undefined,
    kind: QuantityKind,
    rounding?: Rounding,
  ): string {
    const number = this.numberWithin(value, error, kind, rounding);
    return isKnown(value) && this.symbol(kind) ? `${number} ${this.symbol(kind)}` : number;
  }

  /** A time on its own, in the largest unit that it fills: "15 s", "1 year", or with an error "2.4 ± 0.3 h". */
  instant(days: number, figures = 4, error?: number | null): string {
    const seconds = TIME_UNITS[TIME_UNITS.length - 1];
    const unit =
      days > 0 ? (TIME_UNITS.find(({ size }) => days >= size * (1 - 1e-9)) ?? seconds) : this.units.time;
    const number = isKnown(error)
      ? plusMinus(days / unit.size, error / unit.size)
      : formatNumber(days / unit.size, figures);
    return `${number} ${number === '1' ? unit.symbol.replace(/(?<=.)s$/, '') : unit.symbol}`;
  }

  /** "Settlement (mm)". */
  heading(label: string, kind: QuantityKind): string {
    return this.symbol(kind) ? `${label} (${this.symbol(kind)})` : label;
  }

  /** "(0, −6.5)", with figures enough for a national grid. */
  point(at: number[]): string {
    return `(${at.map((coordinate) => this.number(coordinate, 'length', 10)).join(',\u00a0')})`;
  }
}
