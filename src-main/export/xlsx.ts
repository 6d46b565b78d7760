import writeXlsxFile, { type CellObject, type Row } from 'write-excel-file/node';
import { ERROR_LABEL, rowsOf, type Cell, type Column, type ExportTable } from './table';

const FIGURES = 4;
const ERROR_FIGURES = 2;
/** In characters. */
const NUMBER_WIDTH = 17;
const WIDEST = 90;
/** The most characters that Excel allows in a cell. */
const LONGEST_TEXT = 32_767;
/** Points. */
const LINE_HEIGHT = 15;

const HEADING: CellObject = { fontWeight: 'bold', backgroundColor: '#E8EDF2', bottomBorderStyle: 'thin' };
const NOTICE: CellObject = { fontWeight: 'bold', textColor: '#B00020', wrap: false };

function numberFormat(size: number, figures: number): string {
  if (size === 0) return '0';
  if (size < 1e-3) return '0.00E+00';
  const decimals = figures - 1 - Math.floor(Math.log10(size));
  return decimals > 0 ? `0.${'0'.repeat(decimals)}` : '0';
}

/** As a person would have typed it, such as 365.25. */
function isRound(value: number): boolean {
  return Math.abs(value) >= 1e-3 && Number(value.toPrecision(6)) === value;
}

/** A cell of type text is never a formula, and the format @ keeps it so when it is edited. */
function textCell(text: string, style: CellObject = {}): CellObject {
  const format = /^\s*[=+\-@]/.test(text) ? '@' : undefined;
  return { type: String, value: text.slice(0, LONGEST_TEXT), format, wrap: true, ...style };
}

function hasNumbers({ cells }: Column): boolean {
  return cells.some((cell) => typeof cell === 'number');
}

function cellWriter(column: Column): (cell: Cell) => CellObject | null {
  const { cells, shown } = column;
  const largest = cells.reduce<number>((most, cell) => Math.max(most, Math.abs(Number(cell)) || 0), 0);
  const figures = column.heading.includes(ERROR_LABEL) ? ERROR_FIGURES : FIGURES;
  const style: CellObject = { alignVertical: 'top', ...alignmentOf(column) };
  return (cell) => {
    if (cell === null || cell === '') return null;
    if (typeof cell === 'string') return textCell(cell, style);
    const inFull = shown === 'full' || (shown === 'mixed' && isRound(cell));
    const format = inFull ? undefined : numberFormat(shown ? Math.abs(cell) : largest, figures);
    return { type: Number, value: cell, format, ...style };
  };
}

function widthOf({ heading, cells }: Column): number {
  const lengths = cells.map((cell) => (typeof cell === 'string' ? cell.length + 4 : 0));
  const least = Math.max(NUMBER_WIDTH, Math.ceil(heading.length / 3) + 3);
  return Math.min(
    WIDEST,
    lengths.reduce((most, length) => Math.max(most, length), least),
  );
}

function alignmentOf(column: Column): CellObject {
  return hasNumbers(column) && widthOf(column) < WIDEST / 2
    ? { align: 'right' }
    : { align: 'left', indent: 1 };
}

function sheetRows(table: ExportTable, notices: string[]): Row[] {
  const { columns } = table;
  const lines = Math.max(
    ...columns.map((column) => Math.ceil(column.heading.length / (widthOf(column) - 4))),
  );
  const height = LINE_HEIGHT * Math.max(1, lines);
  const writers = columns.map(cellWriter);
  return [
    ...notices.map((notice) => [textCell(notice, NOTICE)]),
    columns.map((column) => textCell(column.heading, { ...HEADING, height, ...alignmentOf(column) })),
    ...rowsOf(table).map((row) => row.map((cell, i) => writers[i](cell))),
  ];
}

/** A sheet for each table. The notices stand above the headings of every sheet, and stay in view with them. */
export function toXlsx(tables: ExportTable[], notices: string[]): Promise<Uint8Array> {
  const sheets = tables.map((table) => ({
    sheet: table.name,
    data: sheetRows(table, notices),
    columns: table.columns.map((column) => ({ width: widthOf(column) })),
    stickyRowsCount: notices.length + 1,
    stickyColumnsCount: 1,
    orientation: 'landscape' as const,
  }));
  return writeXlsxFile(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer();
}
