/** Dates and times of day as people write them. A time is the site's own clock: a zone after it is not applied. */
import { DATE_ORDERS, type Cell, type DateOrder } from './types';

/** A date as ISO 8601 text, in each order in which it can be read. */
export type WrittenDate = Partial<Record<DateOrder, string>>;

const LONGEST = 70;
const MS_PER_DAY = 86_400_000;
/** A year of two figures below this is in the 2000s. */
const CENTURY_TURN = 50;
const LANGUAGES = 'en de nl fr es pt it sv da nb pl tr ru id'.split(' ');
const CLOCK =
  /(?:^|[ t_]|(?<=日))(上午|下午)? ?(\d\d?)(?:[:h时](\d\d)分?(?::?(\d\d)(?:[.,]\d+)?秒?)?|(?= ?[ap]\.?m))(?: ?([ap])\.?m\.?)?(?: ?(?:z|utc|gmt|[a-z]{1,3}[sd]t|cet))?(?: ?[+-]\d\d?(?::?\d\d)?)?$/;
const FILLERS = new Set('st nd rd th er of de del at t г 年 月 日 년 월 일'.split(' '));

function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC');
}

let calendarWords: Map<string, number> | undefined;

/** Months by their number, and days of the week as 0. Where languages disagree the earlier one wins. */
function wordsOfCalendar(): Map<string, number> {
  if (calendarWords) return calendarWords;
  const words = new Map(Object.entries({ sep: 9, sept: 9, mrz: 3, maerz: 3 }));
  for (const [part, count] of [['month', 12] as const, ['weekday', 7] as const]) {
    for (const language of LANGUAGES) {
      for (const length of ['long', 'short']) {
        const format = new Intl.DateTimeFormat(language, { day: 'numeric', [part]: length, timeZone: 'UTC' });
        for (let i = 0; i < count; i++) {
          const parts = format.formatToParts(part === 'month' ? Date.UTC(2001, i) : Date.UTC(2001, 0, 1 + i));
          const word = fold(parts.find(({ type }) => type === part)?.value ?? '').replace('.', '');
          if (!words.has(word)) words.set(word, part === 'month' ? i + 1 : 0);
        }
      }
    }
  }
  return (calendarWords = words);
}

const pad = (value: number | string): string => String(value).padStart(2, '0');

function clockOf([, half, hours, minutes = '00', seconds = '00', meridiem]: RegExpExecArray): string | null {
  let hour = Number(hours);
  if (meridiem || half) {
    if (hour > 12) return null;
    hour = (hour % 12) + (meridiem === 'p' || half === '下午' ? 12 : 0);
  }
  if (hour > 23 || Number(minutes) > 59 || Number(seconds) > 59) return null;
  return `${pad(hour)}:${minutes}${seconds === '00' ? '' : `:${seconds}`}`;
}

/** A time of day on its own, as "14:30" or "14:30:05". */
export function clockIn(cell: Cell): string | null {
  if (typeof cell === 'number' || cell.length > LONGEST) return null;
  const match = CLOCK.exec(cell.toLowerCase());
  return match?.index === 0 ? clockOf(match) : null;
}

export function withClock(day: string, clock: string | null): string {
  return clock && clock !== '00:00' ? `${day}T${clock}` : day;
}

function dayOf(year: string, month: string, day: string): string | undefined {
  if (![2, 4].includes(year.length) || month.length > 2 || day.length > 2) return undefined;
  const full = Number(year) + (year.length === 4 ? 0 : Number(year) < CENTURY_TURN ? 2000 : 1900);
  const date = new Date(Date.UTC(full, Number(month) - 1, Number(day)));
  const isReal = date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day);
  return isReal && full >= 1900 && full < 2200 ? `${full}-${pad(month)}-${pad(day)}` : undefined;
}

function inEveryOrder(date: string | undefined): WrittenDate {
  return { dmy: date, mdy: date, ymd: date };
}

function daysIn(text: string): WrittenDate {
  const tokens = fold(text).match(/\d+|\p{L}+/gu) ?? [];
  const numbers = tokens.filter((token) => /^\d/.test(token));
  const words = tokens.filter((token) => !/^\d/.test(token) && !FILLERS.has(token));
  const [a, b, c] = numbers;
  if (numbers.length === 1 && a.length === 8 && words.length === 0 && /^\d+$/.test(text)) {
    return inEveryOrder(dayOf(a.slice(0, 4), a.slice(4, 6), a.slice(6)));
  }
  if (numbers.length + Math.min(words.length, 1) < 3 || numbers.length > 3) return {};
  const meanings = words.map((word) => wordsOfCalendar().get(word));
  if (meanings.includes(undefined)) return {};
  const months = meanings.filter(Boolean).map(String);
  if (numbers.length === 2 && months.length === 1) {
    return inEveryOrder(a.length === 4 ? dayOf(a, months[0], b) : dayOf(b, months[0], a));
  }
  // One mark throughout tells a date from a number such as 1.234,56 or from several numbers.
  const isDate = /\d ?([-/.]) ?\d+ ?\1 ?\d|[年년]/.test(text);
  if (numbers.length < 3 || months.length > 0 || !isDate) return {};
  if (a.length === 4 || /[年년]/.test(text)) return inEveryOrder(dayOf(a, b, c));
  return { dmy: dayOf(c, b, a), mdy: dayOf(c, a, b), ymd: dayOf(a, b, c) };
}

/** null if the cell is not a date in any order. */
export function dateIn(cell: Cell): WrittenDate | null {
  const written = String(cell);
  if (written.length < 6 || written.length > LONGEST) return null;
  const text = written
    .toLowerCase()
    .replace(/[−–‐‑]/g, '-')
    .replace(
      /^(\d{8})[t _]?(\d\d)(\d\d)(\d\d)?(?=$|[z+-])/,
      (_, day, h, m, s = '00') => `${day} ${h}:${m}:${s}`,
    )
    .replace(/( \d\d?:\d\d:\d\d)(?: [a-z]{3,4})? (\d{4})$/, ' $2$1');
  const time = CLOCK.exec(text);
  const clock = time && clockOf(time);
  if (time && !clock) return null;
  const days = daysIn(time ? text.slice(0, time.index) : text);
  const date: WrittenDate = {};
  for (const order of DATE_ORDERS) if (days[order]) date[order] = withClock(days[order], clock);
  return Object.keys(date).length > 0 ? date : null;
}

/** From a spreadsheet's count of days, in which 1 January 1970 is 25569. It must be within the calendar. */
export function dateOfSerial(serial: number): string {
  const seconds = Math.round(((serial - 25569) * MS_PER_DAY) / 1000);
  const [day, clock] = new Date(seconds * 1000).toISOString().slice(0, 19).split('T');
  return withClock(day, clock.replace(/:00$/, ''));
}

/** "4 March 2015" */
export function spellDate(date: string): string {
  return new Date(date.slice(0, 10)).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}
