import type { Quantities, QuantityKind } from './quantities';
import { axisOf, largestBeside, type Figure } from './plot';

export interface DataColumn {
  /** The curve, and its run if there are several. Empty over an argument that all curves share. */
  name: string;
  label: string;
  kind: QuantityKind;
  /** In base units. */
  values: (number | null)[];
  /** The ± of each value, and the largest value of the plot. */
  bars?: { errors: (number | null)[]; scale: number };
}

/** Enough for a millimetre on a national grid. */
const FIGURES = 10;

function sameValues(a: (number | null)[], b: number[]): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}

/**
 * A figure's numbers. Curves with the same arguments share one column of them; the rest, such as a run with
 * other steps or another mesh, follow with their own, so nothing is interpolated.
 */
export function figureColumns(figure: Figure, outputsOnly = false): DataColumn[] {
  const outputs = outputsOnly ? figure.outputTimes : undefined;
  const isOutput = (time: number): boolean => outputs?.some((t) => Math.abs(t - time) <= 1e-9 * t) ?? true;
  const groups: DataColumn[][] = [];
  for (const plot of figure.plots) {
    for (const curve of plot.curves) {
      const kept = curve.points.map(
        ([at], i) => isOutput(at) && !(outputs && curve.points[i + 1]?.[0] === at),
      );
      const points = curve.points.filter((_, i) => kept[i]);
      const bars = curve.errors && {
        errors: curve.errors.filter((_, i) => kept[i]),
        scale: largestBeside(plot, curve),
      };
      const along = points.map(([at]) => at);
      let group = groups.find(([first]) => sameValues(first.values, along));
      if (!group) {
        group = [{ name: '', label: plot.argument.label, kind: plot.argument.kind, values: along }];
        groups.push(group);
      }
      const name = figure.runs.length > 1 ? `${curve.name}, ${figure.runs[curve.run]}` : curve.name;
      const { label, kind } = curve.backdrop ? { ...axisOf(plot, curve), label: 'Pressure' } : plot.value;
      const repeated = curve.backdrop && group.some((other) => other.name === name && other.label === label);
      if (!repeated) group.push({ name, label, kind, values: points.map(([, value]) => value), bars });
    }
  }
  return groups.flat();
}

export function rowCount(columns: DataColumn[]): number {
  return Math.max(0, ...columns.map(({ values }) => values.length));
}

/** A spreadsheet takes a cell that starts with = + - or @ for a formula, unless an apostrophe comes first. */
function textCell(text: string, separator: string): string {
  const line = text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
  const inert = /^[=+\-@]/.test(line) ? `'${line}` : line;
  // Some spreadsheets split a CSV file at semicolons, so its text is always quoted.
  return separator === ',' || inert.includes('"') ? `"${inert.replaceAll('"', '""')}"` : inert;
}

type Cell = string | number | null;

function delimitedRows(rows: Cell[][], separator: string): string {
  const written = (cell: Cell): string =>
    typeof cell === 'string' ? textCell(cell, separator) : String(cell ?? '');
  return rows.map((cells) => `${cells.map(written).join(separator)}\r\n`).join('');
}

/** Without it, Excel reads a CSV file in the computer's own code page. */
export const BYTE_ORDER_MARK = '\ufeff';

/** Text stays text, and numbers stay numbers. */
export function csvFile(rows: Cell[][]): string {
  return BYTE_ORDER_MARK + delimitedRows(rows, ',');
}

/** For the clipboard, with tabs, or for a CSV file, with commas. Errors have columns of their own, so that all are numbers. */
export function delimitedText(data: DataColumn[], quantities: Quantities, separator: '\t' | ','): string {
  const columns = data.flatMap(({ bars, ...column }) =>
    bars
      ? [column, { ...column, label: `${column.label}, ± numerical error`, values: bars.errors }]
      : [column],
  );
  const headings = columns.map(({ name, label, kind }) =>
    quantities.heading(name ? `${name}: ${label}` : label, kind),
  );
  const rows = Array.from({ length: rowCount(columns) }, (_, row) =>
    columns.map(({ values, kind }) => {
      const value = values[row] ?? null;
      return value === null ? null : Number(quantities.toDisplay(value, kind).toPrecision(FIGURES));
    }),
  );
  return delimitedRows([headings, ...rows], separator);
}
