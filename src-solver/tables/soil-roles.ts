/** What the headings of a table of soils or layers say, whether it is imported or pasted into the profile. */
import { parseQuantity, unitsOf, type Dimension } from '../model/units';

interface RoleFacts {
  name: string;
  dimension?: Dimension;
  /** Matches a heading in lower case, without its unit. */
  heading: RegExp;
}

/** What a column of a profile can be. A heading takes the first role that it matches. */
export const PROFILE_ROLES = {
  borehole: { name: 'Borehole', heading: /^(borehole|bh|hole|boring|location)( id| no| name)?$/ },
  thickness: { name: 'Thickness', dimension: 'length', heading: /thick|^(h|t|dz|δz)$/ },
  topLevel: {
    name: 'Level of top',
    dimension: 'length',
    heading: /^(?=.*\b(top|from)\b).*\b(level|elev\w*|rl|el)\b/,
  },
  baseLevel: {
    name: 'Level of base',
    dimension: 'length',
    heading: /^(?!.*water).*\b(level|elev\w*|rl|el)\b/,
  },
  topDepth: { name: 'Depth to top', dimension: 'length', heading: /^(?!.*from to).*\b(top|from)\b/ },
  baseDepth: {
    name: 'Depth to base',
    dimension: 'length',
    heading: /^(?!.*water).*\b(depth|base|bottom)\b|^(to|z|from to)$/,
  },
  Eoed: {
    name: 'Eoed',
    dimension: 'pressure',
    heading: /\be ?oed\b|oedometer modulus|oedometric|constrained/,
  },
  E: {
    name: 'E′',
    dimension: 'pressure',
    heading: /^e( ?ref)?$|^(drained )?(young|elastic mod)|^modulus e$/,
  },
  mv: { name: 'mv', dimension: 'compressibility', heading: /\bm ?v\b|compressibility/ },
  nu: { name: 'Poisson’s ratio', heading: /poisson|^(nu|ν|v)$/ },
  ch: { name: 'ch', dimension: 'diffusivity', heading: /\bc ?h\b|horizontal.*consolidation/ },
  cv: { name: 'cv', dimension: 'diffusivity', heading: /\bc ?v\b|coef.*consolidation/ },
  kh: { name: 'kh', dimension: 'velocity', heading: /\bk ?[hx]\b|^(?=.*horizontal).*(permeab|conductiv)/ },
  kv: { name: 'kv', dimension: 'velocity', heading: /\bk ?[vyz]\b|^(?=.*vertical).*(permeab|conductiv)/ },
  k: { name: 'k', dimension: 'velocity', heading: /^k\b|permeab|conductiv/ },
  unitWeight: {
    name: 'Unit weight',
    dimension: 'unitWeight',
    heading: /unit w|^(γ|gamma) ?(sat|bulk)?$|^weight$/,
  },
  soil: { name: 'Soil', heading: /^(soil|material|stratum|strata|layer|description|name|unit|lithology)\b/ },
} satisfies Record<string, RoleFacts>;

export type ProfileRole = keyof typeof PROFILE_ROLES;

/** What a file may give besides. These are tried first, so that a saturated weight is not taken for the bulk one. */
const FURTHER_ROLES = {
  saturatedUnitWeight: {
    name: 'Saturated weight',
    dimension: 'unitWeight',
    heading: /^(γ|gamma) ?sat|\bsat(urated)?\b.*weight|weight.*\bsat(urated)?\b/,
  },
  K0: { name: 'K0', heading: /^k ?[0o]$|at rest/ },
  e0: { name: 'e0', heading: /^e ?[0o]$|void ratio/ },
  OCR: { name: 'OCR', heading: /\bocr\b|over ?consolidation ratio/ },
  POP: { name: 'POP', dimension: 'pressure', heading: /^pop$|pre ?overburden/ },
  preconsolidation: {
    name: 'Preconsolidation',
    dimension: 'pressure',
    heading: /pre ?consol|^(p ?c|σ ?v?[pc])$/,
  },
  Cr: { name: 'Cr', heading: /^c ?[rs]$|(recompression|swelling) index/ },
  Cc: { name: 'Cc', heading: /^c ?c$|^compression index/ },
  Ck: { name: 'Ck', heading: /^c ?k$/ },
  su: { name: 'su', dimension: 'pressure', heading: /^[sc] ?u$|undrained.*(strength|cohesion)/ },
  cohesion: { name: 'c′', dimension: 'pressure', heading: /^c( ?ref)?$|cohesion/ },
  frictionAngle: {
    name: 'φ′ in degrees',
    heading: /^(φ|phi|friction angle|angle of friction)( φ| phi)?( deg\w*)?$/,
  },
} satisfies Record<string, RoleFacts>;

export const SOIL_ROLES = { ...PROFILE_ROLES, ...FURTHER_ROLES };
export type SoilRole = keyof typeof SOIL_ROLES;

/** Values that look like those above and must not be taken for them. */
const LOOKALIKE =
  /\b(dry|submerged|buoyant|effective unit|undrained (young|mod|poisson)\w*|ratio k\w?|k ?[hx] k ?[vyz]|c ?h c ?v)\b/;

export function dimensionOf(role: SoilRole | null): Dimension | undefined {
  const facts: RoleFacts | null = role && SOIL_ROLES[role];
  return facts?.dimension;
}

/** One of `unit` in base units, or undefined if it is no unit of that dimension. */
export function sizeOfUnit(unit: string, dimension: Dimension): number | undefined {
  if (!/\p{L}{2}|[^e\d\s.^×+-]/iu.test(unit)) return undefined;
  const sizes = [`1 ${unit}`, unit].map((text) => parseQuantity(text, dimension));
  return sizes.find((size) => 'value' in size)?.value;
}

export function unitFrom(text: string, dimension: Dimension): string {
  const fold = (unit: string): string =>
    unit
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s^]/g, '')
      .replace(/(yr|a)$/, (end, _, at) => (unit.includes('/') && unit[at - 1] === '/' ? 'year' : end));
  const unit = text
    .trim()
    .replace(/^[x×*]\s*/, '')
    .replace(/^10-(?=\d)/, '10^-')
    .replace(/^(m|ft) ?(bgl|bgs|a?od|ahd|asl|msl)$/i, '$1');
  return (
    unitsOf(dimension).find((known) => fold(known) === fold(unit)) ??
    (sizeOfUnit(unit, dimension) ? unit : '')
  );
}

function roleOf(name: string): SoilRole | null {
  const words = name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/['’′]/g, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
  if (LOOKALIKE.test(words)) return null;
  const roles = [...Object.keys(FURTHER_ROLES), ...Object.keys(PROFILE_ROLES)] as SoilRole[];
  return roles.find((role) => SOIL_ROLES[role].heading.test(words)) ?? null;
}

export interface SoilHeading<Role = SoilRole> {
  role: Role | null;
  /** Empty if there is none. It may have a factor, as in "1e-9 m/s". */
  unit: string;
  /** It has a unit that is not understood. */
  unread: boolean;
}

/** Reads "E (MPa)", "k [m/s]", "cv m2/yr" or "Depth, ft". */
export function readSoilHeading(heading: string): SoilHeading {
  const short = heading.slice(0, 100);
  const bracket = /[([{]([^([{]*)[)\]}]$/.exec(short);
  const splits = [...short.matchAll(/ in |[\s,_:/]+/g)].map((gap) => [
    short.slice(0, gap.index),
    short.slice(gap.index + gap[0].length),
  ]);
  for (const [name, rest] of bracket ? [[short.slice(0, bracket.index), bracket[1]]] : splits) {
    const role = roleOf(name);
    const dimension = dimensionOf(role);
    const unit = dimension ? unitFrom(rest, dimension) : '';
    // A factor left in the name, as in "k x1e-9 (m/s)", would be lost.
    if (unit && !/\d/.test(name)) return { role, unit, unread: false };
    if (bracket) return { role, unit: '', unread: true };
  }
  // In lower case, e is the void ratio.
  return { role: short === 'e' ? null : roleOf(short), unit: '', unread: false };
}

/** The same, for the columns of the profile alone. */
export function readProfileHeading(heading: string): SoilHeading<ProfileRole> {
  const { role, ...rest } = readSoilHeading(heading);
  if (role === 'saturatedUnitWeight') return { ...rest, role: 'unitWeight' };
  return { ...rest, role: role && role in PROFILE_ROLES ? (role as ProfileRole) : null };
}
