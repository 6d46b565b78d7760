import { readUnit } from '../model/unit-symbols';
import { baseUnit, type Dimension } from '../model/units';

/** Spellings in headings that the model's units do not take. No table means megametres by "MM". */
const SPELLINGS = new Map(
  Object.entries({
    mm: 'mm 毫米 мм',
    cm: 'cm 厘米 см',
    m: 'm 米 м mod maod mahd mcd mpd masl mrl mnap mbgl mamsl',
    ft: "ft feet foot '",
    in: 'in inch inches "',
    kPa: 'kpa kn/m2 千帕 кпа',
    MPa: 'mpa 兆帕 мпа',
    day: 'd day days tag tage dag dagen jour jours día días dia dias giorni dni 天 сут сутки дни день',
    h: 'h hr hrs hour hours 小时',
    week: 'week weeks wochen weken semaines 周',
    month: 'month months monate maanden mois',
    year: 'year years jahre jaar ans',
  }).flatMap(([unit, spellings]) => spellings.split(' ').map((spelling) => [spelling, unit])),
);
/** "m NAP", "m +MSL", "ft bgl": a length above or below a datum. "m H2O" is a head, which is a length too. */
const DATUM = /^(m|ft|cm|mm)\s*[+ ]\s*(?:a?od|ahd|cd|pd|rl|nap|a?msl|asl|bgl|ngf|nh?n|h2o|of water|water)$/;

/** The unit that `text` names, as the model spells it; null if it names none. */
export function unitIn(text: string): string | null {
  if (text.length > 30) return null;
  const plain = text.normalize('NFKC').trim().replace(/\.$/, '');
  const lower = plain.toLowerCase();
  const known = SPELLINGS.get(lower) ?? DATUM.exec(lower)?.[1] ?? /^([cm]?m)h2o$/.exec(lower)?.[1];
  if (known) return known;
  return plain !== '' && 'size' in readUnit(plain) ? plain : null;
}

/** How many of `to` make one `from`; null unless both are units of the same kind. */
export function unitRatio(from: string, to: string): number | null {
  const [a, b] = [readUnit(from), readUnit(to)];
  if (!('size' in a && 'size' in b)) return null;
  return a.powers.every((power, i) => power === b.powers[i]) ? a.size / b.size : null;
}

export function isUnitOf(unit: string | null, dimension: Dimension): boolean {
  return unit !== null && unitRatio(unit, baseUnit(dimension)) !== null;
}
