export const MINUS = '\u2212';
const NO_VALUE = '\u2013';

/**
 * A number to so many significant figures, without trailing zeros. Whole digits are never rounded away, and
 * very large or small numbers take an exponent. There is no digit grouping: a comma reads as a decimal point
 * in half the world.
 */
export function formatNumber(value: number | null | undefined, figures = 3): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return NO_VALUE;
  if (value === 0) return '0';
  const size = Math.abs(value);
  const rounded = Number(size.toPrecision(figures));
  let text: string;
  if (rounded < 1e-3 || rounded >= 10 ** Math.max(figures, 6))
    text = rounded.toExponential().replace('e+', 'e').replace('-', MINUS);
  else text = String(size >= 10 ** figures ? Math.round(size) : rounded);
  return value < 0 ? MINUS + text : text;
}

/** How long something took on the clock, as opposed to a time in the ground. */
export function formatDuration(seconds: number): string {
  if (seconds < 9.95) return `${Math.max(seconds, 0.1).toFixed(1)} s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor((whole % 3600) / 60)} min`;
}

export function formatDate(when: string | number): string {
  return new Date(when).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}
