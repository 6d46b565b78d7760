/** The kinds of quantity a model holds. A bare number is in m, kN, kPa and days. */
export type Dimension =
  | 'length'
  | 'time'
  | 'pressure'
  | 'velocity'
  | 'unitWeight'
  | 'compressibility'
  | 'diffusivity';

const SIZES: Record<Dimension, Record<string, number>> = {
  length: { m: 1, mm: 1e-3 },
  time: { day: 1, year: 365.25 },
  pressure: { kPa: 1, MPa: 1e3 },
  velocity: { 'm/day': 1, 'm/s': 86400 },
  unitWeight: { 'kN/m3': 1 },
  compressibility: { '1/kPa': 1 },
  diffusivity: { 'm2/day': 1 },
};

/** Reads text such as "5 MPa" into base units. */
export function parseQuantity(text: string, dimension: Dimension): { value: number } | { problem: string } {
  const [number, unit] = text.trim().split(/\s+/);
  const value = Number(number) * SIZES[dimension][unit];
  return Number.isFinite(value) ? { value } : { problem: `"${text}" is not a ${dimension}` };
}
