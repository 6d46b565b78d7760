/** A plain number, with either minus sign; null for anything else. A comma could mean two things, and is refused. */
export function typedNumber(text: string): number | null {
  const plain = text.trim().replaceAll('\u2212', '-');
  const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  // WebGL works in single precision.
  return Number.isFinite(Math.fround(value)) ? value : null;
}
