/** What a column's heading says: its name, its unit, and what it is likely to hold. */
import type { DateOrder } from './types';
import { unitIn } from './units';

/** The first that matches wins, so "water level" is a head and "settlement plate" a settlement. */
const SUBJECTS = {
  other:
    /\b(?:rate|velocity|speed|increment\w*|fill|surcharge|load|temp\w*|easting|northing|chainage|status|units?|remarks?|comments?|notes?|rain\w*|thickness|predict\w*)\b|^(?:[xy]|no\.?|nr\.?|#|index)$|速率|本次|备注|序号|填土/,
  date: /\b(?:date\w*|datum|fecha|data|timestamp)\b|日期|日付|날짜|дата|ημερομηνία/,
  head: /\b(?:head|water ?level|piezometric|stijghoogte|wasserstand)\b|水位|水头/,
  pressure: /pressure|\b(?:pwp|epwp|u|excess)\b|druck|spanning|pression|presi[oó]n|孔压|压力|水圧|давлен/,
  settlement:
    /settle|\bsett\b|heave|subsidence|setzung|zetting|zakking|tassement|asiento|asentamiento|recalque|cedimento|s[äæe]tt?ning|osiadani|沉降|沉陷|沈下|침하|осадк|καθίζηση/,
  movement: /lateral|horizontal|deflection|displacement|movement|verschiebung|verplaatsing|位移|変位|смещен/,
  depth: /depth|tiefe|diepte|profondeur|profundidad|深度|глубин/,
  level: /\b(?:level|elev\w*|rl|niveau|hoogte|cota)\b|höhe|高程|标高|отметк/,
  time: /\b(?:time|elapsed|t|days?|weeks?|months?|years?|hours?|zeit|tage?|tijd|dag(?:en)?|temps|jours?|d[ií]as?)\b|时间|天数|^天$|日数|время|сут|день|дни/,
  name: /\b(?:name|id|instrument|plate|point|marker|sensor|gauge|piezometer|inclinometer|punkt|naam|nom)\b|测点|点号|编号|名称|марка/,
};

export type Subject = keyof typeof SUBJECTS;

export function subjectOf(name: string): Subject | null {
  const words = name
    .slice(0, 200)
    .replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' ')
    .toLowerCase();
  const found = Object.entries(SUBJECTS).find(([, pattern]) => pattern.test(words));
  return found ? (found[0] as Subject) : null;
}

/** The order that a heading such as "Date (dd/mm/yyyy)" declares. */
export function dateOrderIn(heading: string): DateOrder | null {
  if (/\b(?:dd?|tt|jj)[-/. ]?mm?m?[-/. ]?[yja]{2}/i.test(heading)) return 'dmy';
  if (/\bmm?[-/. ]?dd?[-/. ]?yy/i.test(heading)) return 'mdy';
  return /\b(?:yy){1,2}[-/. ]?mm?[-/. ]?d/i.test(heading) ? 'ymd' : null;
}

/** A unit with no brackets round it. Plates are called A, S and N, which are units too. */
function bareUnit(text: string): string | null {
  return /^(?:[A-Zansy]|\p{L}-?\d)$/u.test(text) || text.includes(' ') ? null : unitIn(text);
}

/** The unit in a cell of a row of units; null if it holds anything else. */
export function unitCell(text: string): string | null {
  const inner = /^[([](.*)[)\]]$/.exec(text)?.[1];
  return inner === undefined ? (bareUnit(text) ?? (/^m /.test(text) ? unitIn(text) : null)) : unitIn(inner);
}

/** "Settlement (mm)", "settlement_mm", "Settlement in mm", "s / mm", "Days". */
export function splitHeading(written: string): { name: string; unit: string | null } {
  const heading = written.slice(0, 200);
  // Tables disagree on whether a factor such as ×10⁻² has been applied or is still to be.
  if (/(?:\bx|[×*]) ?10|10(?:\^|[⁻²³])|\b1e-?\d/i.test(heading)) return { name: heading, unit: null };
  for (const { 0: whole, 1: inner } of [...heading.matchAll(/[([]([^()[\]]*)[)\]]/g)].reverse()) {
    const unit = /^[A-LN-Z]$/.test(inner) ? null : unitIn(inner.replace(/^in (?=\S)/i, '').split(/[,;]/)[0]);
    if (unit) return { name: heading.replace(whole, ' ').replace(/ +/g, ' ').trim(), unit };
  }
  // From the left, so that the unit of "rate mm/day" is not "day".
  for (const { 0: gap, index } of heading.matchAll(/ in |[ ,]*[ ,_/] */gi)) {
    const unit = bareUnit(heading.slice(index + gap.length).replace(/_per_/i, '/'));
    const name = heading.slice(0, index);
    // In "2.5 m" and "PZ1 at 6 m" the unit is that of a depth, and not of the column.
    const isPlace = gap === ' ' && /(?:^|[ @=])-?[\d.,]+$/.test(name);
    if (unit && name && !isPlace) return { name, unit };
  }
  const counted = /^(days|weeks|months|years|hours)\b/i.exec(heading)?.[1];
  return { name: heading, unit: counted ? unitIn(counted) : bareUnit(heading) };
}
