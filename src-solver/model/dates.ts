/** Dates as they are written on site, with no time zone: every day has 24 hours, wherever the file is opened. */

const MS_PER_DAY = 86_400_000;
const DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d))?)?$/;

/** Of "2025-03-01" or "2025-03-01 14:30", from 1970. NaN for anything else, and for a day that the calendar lacks. */
function millisecondsOf(date: string): number {
  const match = DATE.exec(date);
  if (!match) return NaN;
  const [year, month, day, hour, minute, second] = match.slice(1).map((part) => Number(part || 0));
  const midnight = Date.UTC(year, month - 1, day);
  const exists = year >= 1000 && month >= 1 && month <= 12 && day >= 1 && midnight < Date.UTC(year, month, 1);
  if (!exists || hour > 23 || minute > 59 || second > 59) return NaN;
  return midnight + ((hour * 60 + minute) * 60 + second) * 1000;
}

export function isDate(text: string): boolean {
  return !Number.isNaN(millisecondsOf(text));
}

/** Days from `start` to `date`, which are negative before it. */
export function dayOf(date: string, start: string): number {
  return (millisecondsOf(date) - millisecondsOf(start)) / MS_PER_DAY;
}

/** "2025-03-01", or "2025-03-01 14:30" if it is not midnight. Empty beyond the years 1000 to 9999. */
export function momentOf(day: number, start: string): string {
  const moment = new Date(millisecondsOf(start) + Math.round(day * 86_400) * 1000);
  const year = moment.getUTCFullYear();
  if (!(year >= 1000 && year <= 9999)) return '';
  return moment
    .toISOString()
    .slice(0, 19)
    .replace('T', ' ')
    .replace(/ 00:00:00$|:00$/, '');
}

/** The date on which a time falls: "2025-03-01". */
export function dateOf(day: number, start: string): string {
  return momentOf(day, start).slice(0, 10);
}
