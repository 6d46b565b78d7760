/** The spacing, the surcharge or the time that just meets the target, with the other choices as they are. */
import type { Choices } from './brief';
import { margin, type Designer, type Standing } from './designer';

export type Unknown = 'spacing' | 'surcharge' | 'time';

export interface Answer {
  /** `unneeded`: the target is met with no drains, or with no surcharge. `unreachable`: not even at the limit. */
  outcome: 'solved' | 'unneeded' | 'unreachable';
  /** m, kPa or days, on the side that meets the target. Null unless it is solved. */
  value: number | null;
  /** The end of the range that was searched, where it is unreachable. */
  limit: number | null;
  /** At the value, with none, or at the limit. */
  standing: Standing;
}

/** The bracket is closed to this share of the answer. */
const PRECISION = 1e-4;
/** Of a degree, or in m. */
const ROUNDING = 1e-6;
const MOST_HALVINGS = 40;
/** In closest spacings. */
const WIDEST = 40;
/** Times are searched up to a thousand years, or a hundred times the target's, days. */
const LONGEST = 365_250;

function solved(value: number, standing: Standing): Answer {
  return { outcome: 'solved', value, limit: null, standing };
}

function unneeded(standing: Standing): Answer {
  return { outcome: 'unneeded', value: null, limit: null, standing };
}

/** Halves the range between a limit that should meet the target and a value that does not. */
function bisect(designer: Designer, at: (value: number) => Standing, limit: number, failing: number): Answer {
  let [good, bad, standing] = [limit, failing, at(limit)];
  if (!designer.meets(standing)) return { outcome: 'unreachable', value: null, limit, standing };
  for (let i = 0; i < MOST_HALVINGS && Math.abs(good - bad) > PRECISION * good; i++) {
    const middle = (good + bad) / 2;
    const there = at(middle);
    if (designer.meets(there)) [good, standing] = [middle, there];
    else bad = middle;
  }
  return solved(good, standing);
}

/** The widest spacing that meets the target. */
export function solveSpacing(designer: Designer, choices: Choices): Answer {
  const bare = designer.standing(choices, false);
  if (designer.meets(bare)) return unneeded(bare);
  const at = (spacing: number): Standing => designer.standing({ ...choices, spacing });
  const { closestSpacing } = designer.brief.limits;
  const widest = WIDEST * closestSpacing;
  const sparse = at(widest);
  return designer.meets(sparse) ? solved(widest, sparse) : bisect(designer, at, closestSpacing, widest);
}

/** The least surcharge that meets the target. */
export function solveSurcharge(designer: Designer, choices: Choices): Answer {
  const at = (surcharge: number): Standing => designer.standing({ ...choices, surcharge });
  const none = at(0);
  return designer.meets(none)
    ? unneeded(none)
    : bisect(designer, at, designer.brief.limits.greatestSurcharge, 0);
}

export function spread(from: number, to: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, i) => (i === steps ? to : from + ((to - from) * i) / steps));
}

function spreadByRatio(from: number, to: number, steps: number): number[] {
  return spread(0, 1, steps).map((share) => from * (to / from) ** share);
}

/**
 * The first time at which the target's value is met. One call of the solver gives many times, so each round cuts the
 * bracket into many parts, and a chord across the last gives the answer.
 */
export function solveTime(designer: Designer, choices: Choices, rounds = 3): Answer {
  const { target } = designer.brief;
  const limit = Math.max(LONGEST, 100 * target.time);
  const times = [0, ...spreadByRatio(target.time / 64, 64 * target.time, 12), limit];
  let standings = designer.standings(choices, times);
  let first = standings.findIndex((standing) => designer.meets(standing));
  if (first === 0) return solved(0, standings[0]);
  const last = standings[standings.length - 1];
  // A value that is only approached, such as 100 % with no surcharge, would be met by rounding alone.
  if (first < 0 || Math.abs(margin(target, last)) < ROUNDING) {
    return { outcome: 'unreachable', value: null, limit, standing: last };
  }
  for (let round = 0; round < rounds; round++) {
    const [before, after] = [standings[first - 1], standings[first]];
    const parts = (before.time > 0 ? spreadByRatio : spread)(before.time, after.time, 12);
    standings = [before, ...designer.standings(choices, parts.slice(1, -1)), after];
    first = standings.findIndex((standing) => designer.meets(standing));
  }
  const [before, after] = [standings[first - 1], standings[first]];
  const share = margin(target, before) / (margin(target, before) - margin(target, after));
  return solved(before.time + share * (after.time - before.time), after);
}

export const SEARCHES: Record<Unknown, (designer: Designer, choices: Choices) => Answer> = {
  spacing: solveSpacing,
  surcharge: solveSurcharge,
  time: solveTime,
};

/** m, and the days to the target's value on each grid; null where it is never met. */
export interface SpacingTime extends Record<Choices['pattern'], number | null> {
  spacing: number;
}

/** The spacings that are worth charting and sliding over, m. */
export function spacingRange({ brief }: Designer): [number, number] {
  const { closestSpacing } = brief.limits;
  const { spacing } = brief.choices;
  const from = Math.min(closestSpacing, spacing);
  return [from, Math.max(6 * from, 2 * from * Math.ceil((0.6 * spacing) / from))];
}

export function chartedSpacings(designer: Designer): number[] {
  return spread(...spacingRange(designer), 10);
}

export function timesAtSpacing(designer: Designer, choices: Choices, spacing: number): SpacingTime {
  const time = (pattern: Choices['pattern']): number | null =>
    solveTime(designer, { ...choices, pattern, spacing }, 1).value;
  return { spacing, square: time('square'), triangular: time('triangular') };
}

export function spacingAgainstTime(designer: Designer, choices: Choices): SpacingTime[] {
  return chartedSpacings(designer).map((spacing) => timesAtSpacing(designer, choices, spacing));
}
