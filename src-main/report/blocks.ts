/** Short ways to write a section's blocks. Captions are numbered when the report is put together. */
import { figurePicture } from '../../src-solver/figures/image';
import type { Figure } from '../../src-solver/figures/plot';
import type { TextTable } from '../../src-solver/figures/study-tables';
import type { Block, Column } from './content';

/** At the width of a page, text in a chart this wide is over 8 pt; px. */
export const CHART_WIDTH = 760;
export const NO_VALUE = '\u2013';

export interface RowColumn<Row> {
  heading: string;
  unit?: string;
  numeric?: boolean;
  text(row: Row, index: number): string;
}

export const heading = (text: string): Block => ({ type: 'heading', text });
export const paragraph = (text: string): Block => ({ type: 'paragraph', text });
export const note = (text: string): Block => ({ type: 'paragraph', text, tone: 'note' });
export const warning = (text: string): Block => ({ type: 'paragraph', text, tone: 'warning' });

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The items that are not empty or ruled out by a condition. */
export function present(items: (string | false | null | undefined)[]): string[] {
  return items.flatMap((item) => item || []);
}

export function list(items: (string | false | null | undefined)[]): Block[] {
  return present(items).length > 0 ? [{ type: 'list', items: present(items) }] : [];
}

export function facts(rows: { label: string; value: string }[]): Block[] {
  return rows.length > 0 ? [{ type: 'facts', rows: rows.map(({ label, value }) => [label, value]) }] : [];
}

/** A table with no rows is left out. */
export function textTable(caption: string, { columns, rows }: TextTable): Block[] {
  const aligned = columns.map(({ heading, unit, numeric }): Column => ({
    heading,
    ...(unit && { unit }),
    align: numeric ? 'right' : 'left',
  }));
  return rows.length > 0 ? [{ type: 'table', caption, columns: aligned, rows }] : [];
}

/** A column that is empty in every row is left out. */
export function table<Row>(caption: string, rows: Row[], all: RowColumn<NoInfer<Row>>[]): Block[] {
  const columns = all.filter((column) => rows.some((row, i) => column.text(row, i) !== ''));
  const cells = rows.map((row, i) => columns.map((column) => column.text(row, i) || NO_VALUE));
  return textTable(caption, { columns, rows: cells });
}

/** From rows that start with their headings. All columns but the first hold numbers. */
export function headedTable(caption: string, [headings = [], ...rows]: string[][]): Block[] {
  return textTable(caption, { columns: headings.map((heading, i) => ({ heading, numeric: i > 0 })), rows });
}

/** `plotHeight` is in px. A chart with no values is left out. */
export function chart(figure: Figure, plotHeight = 340): Block[] {
  const curves = figure.plots.flatMap((plot) => plot.curves).filter(({ backdrop }) => !backdrop);
  if (!curves.some(({ points }) => points.some(([, value]) => Number.isFinite(value)))) return [];
  // The caption names the chart, and the cover the run. Every key stands beneath its chart.
  const plots = figure.plots.map((plot) => ({ ...plot, ownKey: false }));
  const drawing = figurePicture({ ...figure, plots, title: '', runs: [] }, '', {
    width: CHART_WIDTH,
    plotHeight,
  });
  return [{ type: 'figure', caption: figure.title, drawing }];
}
