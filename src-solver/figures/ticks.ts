/** The smallest of 1, 2 or 5 times a power of ten that is at least `value`. */
export function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return multiple([1, 2, 5, 10].find((digit) => digit * power >= value * (1 - 1e-9)) ?? 10, power);
}

/** The largest of 1, 2 or 5 times a power of ten that is at most `value`. */
export function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return multiple([10, 5, 2, 1].find((digit) => digit * power <= value * (1 + 1e-9)) ?? 1, power);
}

/** A product without the binary noise that would show in a label. */
export function multiple(count: number, step: number): number {
  return Number((count * step).toPrecision(13)) + 0;
}

/** Round values between `from` and `to`, at most about `count` of them. */
export function ticksWithin(from: number, to: number, count: number): number[] {
  if (!(to > from) || !Number.isFinite(to - from)) return [];
  const step = roundUp((to - from) / Math.max(count, 1));
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => multiple(first + i, step));
}
