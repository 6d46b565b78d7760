/** The tables that a workbook and a CSV file are written from. */
import type { Quantities, QuantityKind } from '../../src-solver/figures/quantities';
import { isKnown } from '../../src-solver/results/error-bar';

export type Cell = number | string | null;
export type Maybe = number | null | undefined;

export interface Column {
  /** With its unit. */
  heading: string;
  /** In that unit, unrounded. */
  cells: Cell[];
  /** How a workbook shows it: in full, or each cell to its own figures. By default all share their decimals. */
  shown?: 'full' | 'mixed';
}

export interface ExportTable {
  name: string;
  columns: Column[];
}

export const ERROR_LABEL = '± numerical error';

const SHOWN: Partial<Record<QuantityKind, Column['shown']>> = { length: 'full', time: 'mixed' };

export function rowsOf({ columns }: ExportTable): Cell[][] {
  return (columns[0]?.cells ?? []).map((_, row) => columns.map(({ cells }) => cells[row] ?? null));
}

export function fromRows(name: string, headings: string[], rows: Cell[][]): ExportTable {
  const columns = headings.map((heading, i): Column => {
    return { heading, cells: rows.map((row) => row[i] ?? null), shown: 'mixed' };
  });
  return { name, columns };
}

export function inUnits(quantities: Quantities, value: Maybe, kind: QuantityKind): number | null {
  // Fifteen figures drop the last bit that a change of unit leaves, as in 0.30000000000000004.
  return isKnown(value) ? Number(quantities.toDisplay(value, kind).toPrecision(15)) : null;
}

/** Makes the columns of a table that has a row for each item. */
export class Columns<Item> {
  constructor(
    private readonly items: Item[],
    private readonly quantities: Quantities,
  ) {}

  text(heading: string, of: (item: Item) => string | undefined): Column {
    return { heading, cells: this.items.map((item) => of(item) ?? null) };
  }

  /** A column of values given in base units, then one of their ±. A column with nothing in it is left out. */
  numbers(
    label: string,
    kind: QuantityKind,
    of: (item: Item) => Maybe,
    errorOf?: (item: Item) => Maybe,
  ): Column[] {
    const cells = this.items.map((item) => inUnits(this.quantities, of(item), kind));
    if (cells.every((cell) => cell === null)) return [];
    const shown = SHOWN[kind];
    return [
      { heading: this.quantities.heading(label, kind), cells, shown },
      ...(errorOf ? this.numbers(`${label}, ${ERROR_LABEL}`, kind, errorOf) : []),
    ];
  }
}
