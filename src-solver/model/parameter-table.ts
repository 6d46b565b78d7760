/** The keys that can be varied, in an engineer's words and with their physical bounds. */
import type { Dimension } from './units';

/** What a value is to the engineer, which sets the unit it is shown in. Each is a `QuantityKind` of the figures. */
export type ParameterKind = keyof typeof DIMENSIONS;

const DIMENSIONS = {
  length: 'length',
  time: 'time',
  pressure: 'pressure',
  modulus: 'pressure',
  permeability: 'velocity',
  diffusivity: 'diffusivity',
  compressibility: 'compressibility',
  unitWeight: 'unitWeight',
  pressureGradient: 'unitWeight',
  discharge: 'discharge',
  rate: 'rate',
  number: null,
} as const;

export interface Variable {
  /** Such as "horizontal permeability kh". */
  name: string;
  kind: ParameterKind;
  /** Null for a pure number. */
  dimension: Dimension | null;
  /** What is physical for it alone, in base units. The model's checks say whether a bound itself is allowed. */
  least: number;
  most: number;
}

/** Scales several keys of a soil together, each by this power of the factor. */
export interface Factor {
  variable: Variable;
  powers: Record<string, 1 | -1>;
}

function variable(name: string, kind: ParameterKind = 'number', least = 0, most = Infinity): Variable {
  return { name, kind, dimension: DIMENSIONS[kind], least, most };
}

export const SOIL_KEYS: Record<string, Variable> = {
  E: variable("Young's modulus E", 'modulus'),
  Eoed: variable('oedometric modulus', 'modulus'),
  mv: variable('compressibility mv', 'compressibility'),
  Cc: variable('compression index Cc'),
  Cr: variable('recompression index Cr'),
  lambda: variable('compression slope λ'),
  kappa: variable('swelling slope κ'),
  nu: variable("Poisson's ratio", 'number', 0, 0.5),
  k: variable('permeability k', 'permeability'),
  kh: variable('horizontal permeability kh', 'permeability'),
  kv: variable('vertical permeability kv', 'permeability'),
  cv: variable('coefficient of consolidation cv', 'diffusivity'),
  ch: variable('horizontal coefficient ch', 'diffusivity'),
  Ck: variable('permeability index Ck'),
  e0: variable('initial void ratio', 'number', 0, 50),
  OCR: variable('overconsolidation ratio', 'number', 1, 1000),
  POP: variable('pre-overburden pressure', 'pressure'),
  preconsolidation: variable('preconsolidation pressure', 'pressure'),
  K0: variable('earth pressure at rest K0', 'number', 0, 10),
  creepRatio: variable('creep ratio', 'number', 0, 1000),
  creepRate: variable('creep rate', 'rate'),
  su: variable('undrained strength su', 'pressure'),
  suGradient: variable('rise of su with depth', 'pressureGradient'),
  cohesion: variable('effective cohesion', 'pressure'),
  frictionAngle: variable('friction angle in degrees', 'number', 0, 60),
  dilatancyAngle: variable('dilatancy angle in degrees', 'number', 0, 60),
  M: variable('critical state ratio M', 'number', 0, 3),
  unitWeight: variable('unit weight', 'unitWeight'),
  saturatedUnitWeight: variable('saturated unit weight', 'unitWeight'),
  storage: variable('storage', 'compressibility'),
  biotCoefficient: variable("Biot's coefficient", 'number', 0, 1),
};

export const FACTORS: Record<string, Factor> = {
  stiffnessFactor: {
    variable: variable('factor on stiffness'),
    powers: { E: 1, Eoed: 1, mv: -1, Cc: -1, Cr: -1, lambda: -1, kappa: -1 },
  },
  permeabilityFactor: {
    variable: variable('factor on permeability'),
    powers: { k: 1, kh: 1, kv: 1, cv: 1, ch: 1 },
  },
};

export const DRAIN_KEYS: Record<string, Variable> = {
  spacing: variable('drain spacing', 'length'),
  depth: variable('drain depth', 'length'),
  diameter: variable('drain diameter', 'length'),
  'smear.diameter': variable('smear diameter', 'length'),
  'smear.ratio': variable('smear ratio kh/ks', 'number', 1, 1000),
  dischargeCapacity: variable('discharge capacity', 'discharge'),
  vacuum: variable('vacuum', 'pressure', 0, 100),
  installed: variable('time of installation', 'time'),
};

export const LOAD_KEYS = { pressure: variable('pressure', 'pressure', -Infinity) };
export const REGION_KEYS = { height: variable('height of fill', 'length') };
export const STAGE_KEYS = { duration: variable('duration', 'time') };
export const WATER_KEYS = { level: variable('level of the water table', 'length', -Infinity) };
