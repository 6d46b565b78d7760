import { dateOf, dayOf } from '../model/dates';
import { ticksWithin } from './ticks';

const MOST_TICKS = 7;
const DAYS_PER_MONTH = 30.44;
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200];

/** The days to mark on an axis of dates: the firsts of months, or over a short span whole days. */
export function dateTicks([from, to]: [number, number], start: string): number[] {
  const months = (to - from) / DAYS_PER_MONTH;
  const step = MONTH_STEPS.find((count) => months / count <= MOST_TICKS);
  if (months < 3 || !step) return ticksWithin(from, to, MOST_TICKS).filter(Number.isInteger);
  const first = 12 * Number(dateOf(from, start).slice(0, 4));
  return Array.from({ length: Math.ceil((months + 12) / step) + 2 }, (_, i) => {
    const month = (Math.floor(first / step) + i) * step;
    return dayOf(`${Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, '0')}-01`, start);
  }).filter((day) => day >= from && day <= to);
}
