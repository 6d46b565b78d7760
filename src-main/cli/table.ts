import { isKnown, plusMinus } from '../../src-solver/results/error-bar';

export interface Column {
  /** One entry for each line of the heading. */
  heading: string[];
  cells: string[];
  alignLeft?: boolean;
}

export const NO_VALUE = '-';
export const MM_PER_M = 1000;

/** To a number of significant figures, without trailing zeros. */
export function formatNumber(value: number, figures: number): string {
  const rounded = Number(value.toPrecision(figures));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e9) ? rounded.toExponential() : String(rounded);
}

export function formatFixed(value: number | null, decimals: number): string {
  if (value === null || Number.isNaN(value)) return NO_VALUE;
  const text = value.toFixed(decimals);
  return Number(text) === 0 ? text.replace('-', '') : text;
}

/** How many decimals show the largest of the values to four figures. Rounding noise then shows as zero. */
export function decimalsFor(values: (number | null)[], most: number): number {
  const largest = values.reduce<number>((size, value) => Math.max(size, Math.abs(value || 0)), 0);
  if (largest < 10 ** -most) return 1;
  return Math.min(most, Math.max(1, 3 - Math.floor(Math.log10(largest) + 1e-4)));
}

export function numberColumn(heading: string[], values: (number | null)[], decimals: number): Column {
  return { heading, cells: values.map((value) => formatFixed(value, decimals)) };
}

/** Values with their errors, lined up on the ±. Without `errors` it is a `numberColumn`. */
export function barColumn(
  heading: string[],
  values: (number | null)[],
  errors: (number | null)[] | undefined,
  decimals: number,
): Column {
  if (!errors) return numberColumn(heading, values, decimals);
  // The least value whose fourth figure is the last of `decimals`.
  const scale = 10 ** (3 - decimals);
  const parts = values.map((value, i) => {
    const error = errors[i];
    const text =
      isKnown(value) && isKnown(error) ? plusMinus(value, error, scale) : formatFixed(value, decimals);
    return text.split(/(?= ±)/);
  });
  const width = parts.reduce((widest, [, error = '']) => Math.max(widest, error.length), 0);
  return { heading, cells: parts.map(([value, error = '']) => value + error.padEnd(width)) };
}

/** From m. A value that is missing, as at a probe in absent ground, stays missing. */
export function millimetres(values: (number | null)[]): (number | null)[] {
  return values.map((value) => (value === null ? null : value * MM_PER_M));
}

export function percent(values: (number | null)[]): (number | null)[] {
  return values.map((value) => (value === null ? null : 100 * value));
}

export function formatPoint(point: number[]): string {
  return `(${point.map((coordinate) => Number(coordinate.toFixed(4))).join(', ')})`;
}

export function formatTable(columns: Column[]): string[] {
  const padded = columns.map(({ heading, cells, alignLeft }) => {
    const width = [...heading, ...cells].reduce((widest, text) => Math.max(widest, text.length), 0);
    const lines = [...heading, '-'.repeat(width), ...cells];
    return lines.map((text) => (alignLeft ? text.padEnd(width) : text.padStart(width)));
  });
  return padded[0].map((_, row) => `  ${padded.map((column) => column[row]).join('  ')}`.trimEnd());
}

/** Horizontal movements in mm: one column for a section, and one for each axis in 3D. */
export function movementColumns(
  ux: (number | null)[],
  uy: (number | null)[] | undefined,
  errors: Partial<Record<'ux' | 'uy', (number | null)[]>>,
  decimals: number,
): Column[] {
  if (!uy) return [barColumn(['Horizontal movement', 'mm'], ux, errors.ux, decimals)];
  return [
    barColumn(['Movement in x', 'mm'], ux, errors.ux, decimals),
    barColumn(['Movement in y', 'mm'], uy, errors.uy, decimals),
  ];
}
