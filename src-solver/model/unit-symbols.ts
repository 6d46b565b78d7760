/** A unit's size in m, kN and days, and its powers of length, force and time. */
export interface Unit {
  size: number;
  powers: readonly [number, number, number];
}

// Exact by definition.
const FOOT = 0.3048;
const INCH = 0.0254;
const KILOGRAM_FORCE = 9.80665e-3;
const POUND_FORCE = 0.45359237 * KILOGRAM_FORCE;
const YEAR = 365.25;

function family(powers: Unit['powers'], sizes: Record<string, number>): [string, Unit][] {
  return Object.entries(sizes).flatMap(([spellings, size]) =>
    spellings.split(' ').map((spelling): [string, Unit] => [spelling, { size, powers }]),
  );
}

const SYMBOLS = new Map<string, Unit>([
  ...family([1, 0, 0], {
    'm metre metres meter meters': 1,
    'mm millimetre millimetres millimeter millimeters': 1e-3,
    'cm centimetre centimetres centimeter centimeters': 1e-2,
    'μm um': 1e-6,
    km: 1e3,
    'ft foot feet': FOOT,
    'in inch inches': INCH,
    'yd yard yards': 3 * FOOT,
  }),
  ...family([0, 0, 1], {
    's sec secs second seconds': 1 / 86400,
    'min mins minute minutes': 1 / 1440,
    'h hr hrs hour hours': 1 / 24,
    'd day days': 1,
    'wk wks week weeks': 7,
    'mo month months': YEAR / 12,
    'a y yr yrs year years': YEAR,
  }),
  ...family([0, 1, 0], {
    N: 1e-3,
    kN: 1,
    MN: 1e3,
    GN: 1e6,
    kgf: KILOGRAM_FORCE,
    tf: 1000 * KILOGRAM_FORCE,
    'lb lbs lbf': POUND_FORCE,
    'kip kips': 1000 * POUND_FORCE,
  }),
  ...family([-2, 1, 0], {
    Pa: 1e-3,
    kPa: 1,
    MPa: 1e3,
    GPa: 1e6,
    'bar bars': 100,
    atm: 101.325,
    psf: POUND_FORCE / FOOT ** 2,
    ksf: (1000 * POUND_FORCE) / FOOT ** 2,
    tsf: (2000 * POUND_FORCE) / FOOT ** 2,
    psi: POUND_FORCE / INCH ** 2,
    ksi: (1000 * POUND_FORCE) / INCH ** 2,
  }),
  ...family([-3, 1, 0], { pcf: POUND_FORCE / FOOT ** 3, kcf: (1000 * POUND_FORCE) / FOOT ** 3 }),
]);

/** Customary spellings that write a mass for its weight. A lone "t" could be any of three tons. */
const WEIGHTS = new Map([
  ['kg/cm2', 'kgf/cm2'],
  ['cm2/kg', 'cm2/kgf'],
  ['t/m2', 'tf/m2'],
  ['t/m3', 'tf/m3'],
]);

const BY_LOWER_CASE = new Map([...SYMBOLS.keys()].map((symbol) => [symbol.toLowerCase(), symbol]));

/** The case of an m tells milli from mega, so such symbols are taken only as properly written. */
const CASE_MATTERS = /^m(m|n|pa)?$/i;

/** A unit, or the symbol that stopped it from being read with its likely spelling. */
export type UnitReading = Unit | { unknown: string; meant?: string };

function readSymbol(symbol: string): UnitReading {
  const proper = BY_LOWER_CASE.get(symbol.toLowerCase());
  const unit = SYMBOLS.get(CASE_MATTERS.test(symbol) ? symbol : (proper ?? symbol));
  return unit ?? { unknown: symbol, meant: proper };
}

/** Reads a product or quotient of symbols with whole powers: kN/m², m^2/year, 1/kPa, m s⁻¹. */
export function readUnit(text: string): UnitReading {
  const plain = text
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/\^|\*\*/g, '')
    .replace(/(^|\s)per\s/gi, '/')
    .replace(/\s*\/\s*/g, '/')
    .trim();
  const groups = (WEIGHTS.get(plain) ?? plain).split('/');
  let size = 1;
  const powers: [number, number, number] = [0, 0, 0];
  for (const [i, group] of groups.entries()) {
    if (i === 0 && groups.length > 1 && (group === '' || group === '1')) continue;
    for (const factor of group.split(/[\s·⋅*]+/)) {
      const match = /^(\p{L}+)(-?[1-3])?$/u.exec(factor);
      const unit = match ? readSymbol(match[1]) : { unknown: text };
      if ('unknown' in unit) return unit;
      const power = Number(match?.[2] ?? 1) * (i === 0 ? 1 : -1);
      size *= unit.size ** power;
      unit.powers.forEach((own, kind) => (powers[kind] += own * power));
    }
  }
  return { size, powers };
}
