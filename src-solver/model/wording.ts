import { distance } from 'fastest-levenshtein';

const LONGEST_QUOTE = 60;

/** A user's text in quotes, cut short and with control characters escaped. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

export function formatNumber(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e9) ? rounded.toExponential().replace('+', '') : `${rounded}`;
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-GB');
}

export function formatLength(metres: number): string {
  return metres < 0.1 ? `${formatNumber(metres * 1000, 3)} mm` : `${formatNumber(metres, 3)} m`;
}

export function formatDay(time: number): string {
  return `day ${formatNumber(time, 9)}`;
}

/** Coordinates to a tenth of a millimetre, which keeps national grid values whole. */
export function formatPoint(point: readonly number[]): string {
  return `(${point.map((value) => Number(value.toFixed(4))).join(', ')})`;
}

/** "a, b or c" */
export function listOf(words: readonly string[], conjunction: 'and' | 'or'): string {
  if (words.length < 2) return words.join('');
  return `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

/** The candidate that is spelt most like `word`, where one that starts the same way has a head start. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const given = word.slice(0, LONGEST_QUOTE).toLowerCase();
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const known = candidate.slice(0, LONGEST_QUOTE).toLowerCase();
    const share = distance(given, known) / Math.max(given.length, known.length, 1);
    const contained =
      Math.min(given.length, known.length) > 2 && (known.includes(given) || given.includes(known));
    const score = share * (contained ? 0.5 : 1) * (given[0] === known[0] ? 0.9 : 1);
    if (score < least) [best, least] = [candidate, score];
  }
  return best;
}

/** Any value from a model file, briefly. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (value === undefined) return 'nothing';
  if (Array.isArray(value)) {
    if (value.length === 0) return 'an empty list';
    const plain = value.length <= 4 && value.every((item) => typeof item !== 'object');
    if (plain) return `[${value.map(describeValue).join(', ')}]`;
    return `a list of ${formatCount(value.length)} ${value.length === 1 ? 'item' : 'items'}`;
  }
  return typeof value === 'object' && value !== null ? 'keys in { }' : String(value);
}
