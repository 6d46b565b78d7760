import { readUnit, type Unit } from './unit-symbols';
import { listOf, quote } from './wording';

/** The kinds of quantity a model holds. A bare number is in m, kN, kPa and days. */
export type Dimension =
  | 'length'
  | 'time'
  | 'pressure'
  | 'velocity'
  | 'unitWeight'
  | 'compressibility'
  | 'diffusivity'
  | 'rate'
  | 'discharge';

export type UnitSystem = 'metric' | 'us';

/** The first metric unit is the base unit. */
interface Kind extends Record<UnitSystem, readonly string[]> {
  name: string;
  powers: Unit['powers'];
}

const TIMES = ['day', 's', 'min', 'h', 'week', 'month', 'year'];

const KINDS: Record<Dimension, Kind> = {
  length: { name: 'a length', powers: [1, 0, 0], metric: ['m', 'cm', 'mm'], us: ['ft', 'in'] },
  time: { name: 'a time', powers: [0, 0, 1], metric: TIMES, us: TIMES },
  pressure: {
    name: 'a pressure or modulus',
    powers: [-2, 1, 0],
    metric: ['kPa', 'MPa', 'GPa', 'Pa'],
    us: ['psf', 'ksf', 'tsf', 'psi'],
  },
  velocity: {
    name: 'a permeability or flow velocity',
    powers: [1, 0, -1],
    metric: ['m/day', 'm/s', 'cm/s', 'm/year'],
    us: ['ft/day', 'ft/min', 'ft/s', 'in/h'],
  },
  unitWeight: { name: 'a unit weight', powers: [-3, 1, 0], metric: ['kN/m³'], us: ['pcf', 'kcf'] },
  compressibility: {
    name: 'a compressibility',
    powers: [2, -1, 0],
    metric: ['1/kPa', 'm²/MN', '1/MPa'],
    us: ['1/psf', '1/ksf', '1/tsf', '1/psi'],
  },
  diffusivity: {
    name: 'a coefficient of consolidation',
    powers: [2, 0, -1],
    metric: ['m²/day', 'm²/year', 'm²/s', 'cm²/s'],
    us: ['ft²/day', 'ft²/year', 'in²/min'],
  },
  rate: {
    name: 'a rate',
    powers: [0, 0, -1],
    metric: ['1/day', '1/s', '1/year'],
    us: ['1/day', '1/s', '1/year'],
  },
  discharge: {
    name: 'a discharge',
    powers: [3, 0, -1],
    metric: ['m³/day', 'm³/year', 'm³/s', 'cm³/s'],
    us: ['ft³/day', 'ft³/s'],
  },
};

/** The unit of a bare number. */
export function baseUnit(dimension: Dimension): string {
  return KINDS[dimension].metric[0];
}

/** The units to offer in a form, of one system or of both. More are understood when typed. */
export function unitsOf(dimension: Dimension, system?: UnitSystem): readonly string[] {
  const kind = KINDS[dimension];
  return system ? kind[system] : [...new Set([...kind.metric, ...kind.us])];
}

/** "a length, in a unit such as m, cm, mm or ft" */
export function describeDimension(dimension: Dimension): string {
  const { name, metric, us } = KINDS[dimension];
  const units = dimension === 'time' ? metric : [...metric.slice(0, 3), us[0]];
  return `${name}, in a unit such as ${listOf(units, 'or')}`;
}

function measures(unit: Unit, kind: Kind): boolean {
  return unit.powers.every((power, i) => power === kind.powers[i]);
}

/** Drops the last bit's noise, so that "24 h" is the same time as 1. */
function tidy(value: number): number {
  return Number(value.toPrecision(15));
}

function sizeOf(unit: string, dimension: Dimension): number {
  const reading = readUnit(unit);
  if ('size' in reading && measures(reading, KINDS[dimension])) return reading.size;
  throw new RangeError(`${quote(unit)} is not a unit for ${KINDS[dimension].name}`);
}

export function toBase(value: number, unit: string, dimension: Dimension): number {
  return tidy(value * sizeOf(unit, dimension));
}

export function fromBase(value: number, unit: string, dimension: Dimension): number {
  return tidy(value / sizeOf(unit, dimension));
}

const LONGEST_QUANTITY = 80;
const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:[eE]([+-]?\d+)|\s*[x×*·]\s*10\^([+-]?\d+))?/;

/** Splits "5 MPa" into its number and its unit, which is '' for a bare number. */
export function splitQuantity(text: string): { number: number; unit: string } | { problem: string } {
  if (text.length > LONGEST_QUANTITY) return { problem: `${quote(text)} is too long to be a quantity` };
  const plain = text
    .trim()
    .replace(/(?<=10)[⁺⁻]?[⁰¹²³⁴-⁹]+/, (power) => `^${power.normalize('NFKC')}`)
    .replace(/[−–]/g, '-')
    .replace(/^10\^/, '1×10^');
  const match = NUMBER.exec(plain);
  if (!match) return { problem: `${quote(text)} does not start with a number` };
  const rest = plain.slice(match[0].length);
  if (/^,\d/.test(rest)) {
    return {
      problem: `${quote(text)} is ambiguous: a comma may mark decimals or thousands. Use a point for decimals and nothing between thousands`,
    };
  }
  if (match[0].endsWith('1') && rest.startsWith('/')) {
    return { problem: `${quote(text)} is ambiguous: put a space between the number and its unit` };
  }
  if (/^\s*[\d.'^-]/.test(rest) && !/^\s+1\s*\//.test(rest)) {
    return { problem: `${quote(text)} is not one plain number followed by its unit` };
  }
  return { number: Number(`${match[1]}e${match[2] ?? match[3] ?? 0}`), unit: rest.trim() };
}

/** Reads text such as "5 MPa" into base units. Text with no unit is a bare number. */
export function parseQuantity(text: string, dimension: Dimension): { value: number } | { problem: string } {
  const refuse = (cause: string): { problem: string } => ({
    problem: `${cause}. Expected ${describeDimension(dimension)}`,
  });
  const parts = splitQuantity(text);
  if ('problem' in parts) return text.includes(',') ? parts : refuse(parts.problem);
  const unit = parts.unit === '' ? { size: 1, powers: KINDS[dimension].powers } : readUnit(parts.unit);
  if ('unknown' in unit) {
    const hint = unit.meant ? ` Capitals matter (m is milli, M is mega): did you mean ${unit.meant}?` : '';
    const { problem } = refuse(`${quote(text)} has an unknown unit, ${quote(unit.unknown)}`);
    return { problem: hint ? `${problem}.${hint}` : problem };
  }
  if (!measures(unit, KINDS[dimension])) {
    const given = Object.values(KINDS).find((kind) => measures(unit, kind));
    return refuse(`${quote(text)} has the wrong unit${given ? `: it is ${given.name}` : ''}`);
  }
  const value = unit.size === 1 ? parts.number : tidy(parts.number * unit.size);
  return Number.isFinite(value) ? { value } : { problem: `${quote(text)} is out of range` };
}
