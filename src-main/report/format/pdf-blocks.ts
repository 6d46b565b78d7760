/** A report's blocks as pdfmake content. Lengths are in points. */
import type { Content, ContentText, CustomTableLayout, Style, TableCell } from 'pdfmake/interfaces';
import type { Block, Report } from '../content';
import { CELL_PADDING, fitTable, type FittedTable } from './fit-table';
import { fontRuns, MAIN_FAMILY, printable, textWidth, type Weight } from './fonts';
import { bodyWidth, COLOURS, drawingSize, LABEL_SHARE, SIZES } from './page';
import { plainSvg } from './svg';

/** Content, and about how much room it needs under a heading so as to start on the heading's page. */
export interface Placed {
  content: Content;
  room: number;
}

const ROW_PADDING = 3;
const BOX_PADDING = 8;
/** A shorter table is not cut by a page break. */
const SHORT_TABLE = 300;
/** The rows that a longer one starts with. */
const FIRST_ROWS = 2;

export function words(text: string, style: Style = {}): ContentText {
  const runs = fontRuns(text).map(({ text, family }) => ({ text, font: family }));
  return { text: runs.length ? runs : ' ', ...style };
}

/** Errs on the high side, for ragged lines and for the taller Chinese font. */
export function textHeight(text: string, fontSize: number, width: number, weight: Weight = 'normal'): number {
  const lines = printable(text)
    .split('\n')
    .map((line) => (textWidth(line, weight) * fontSize) / width)
    .reduce((count, share) => count + (share <= 1 ? 1 : Math.ceil(1.15 * share + 0.2)), 0);
  const leading = fontRuns(text).every(({ family }) => family === MAIN_FAMILY) ? 1.4 : 1.75;
  return lines * fontSize * leading;
}

/** Light rules between the rows, and a firm one under the `headerRows`. */
export function ruled(headerRows: number): CustomTableLayout {
  const isUnderHeader = (line: number): boolean => line > 0 && line === headerRows;
  return {
    hLineWidth: (line) => (isUnderHeader(line) ? 0.75 : line > headerRows ? 0.5 : 0),
    hLineColor: (line) => (isUnderHeader(line) ? COLOURS.accent : COLOURS.rule),
    vLineWidth: () => 0,
    paddingLeft: () => CELL_PADDING,
    paddingRight: () => CELL_PADDING,
    paddingTop: () => ROW_PADDING + 0.5,
    paddingBottom: () => ROW_PADDING - 0.5,
  };
}

export function warningBox(inside: Content, width: number): Content {
  const bar = 2.5;
  return {
    table: { widths: [width - 2 * BOX_PADDING - bar], body: [[inside]] },
    layout: {
      hLineWidth: () => 0,
      vLineWidth: (line) => (line === 0 ? bar : 0),
      vLineColor: COLOURS.warning,
      fillColor: COLOURS.warningShade,
      paddingLeft: () => BOX_PADDING,
      paddingRight: () => BOX_PADDING,
      paddingTop: () => 5,
      paddingBottom: () => 3,
    },
    color: COLOURS.warning,
    marginBottom: 8,
  };
}

/** Beyond the text's own. */
export const WARNING_BOX = { width: 2 * BOX_PADDING + 2.5, height: 16 };

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

function rowHeight(row: string[], widths: number[], fontSize: number, weight?: Weight): number {
  const heights = row.map((text, i) => textHeight(text, fontSize, widths[i] - 2 * CELL_PADDING, weight));
  return Math.max(...heights) + 2 * ROW_PADDING;
}

export function facts(rows: [string, string][], width: number): Placed[] {
  if (!rows.length) return [];
  const widths = [LABEL_SHARE * width, (1 - LABEL_SHARE) * width];
  const content: Content = {
    table: {
      widths: widths.map((whole) => whole - 2 * CELL_PADDING),
      dontBreakRows: true,
      body: rows.map(([label, value]) => [words(label, { color: COLOURS.muted }), words(value)]),
    },
    layout: ruled(0),
    lineHeight: 1.05,
    marginBottom: 12,
  };
  const heights = rows.map((row) => rowHeight(row, widths, SIZES.body));
  return [{ content, room: sum(sum(heights) < SHORT_TABLE ? heights : heights.slice(0, FIRST_ROWS)) }];
}

function table({ caption, columns, rows, fontSize, widths, indents }: FittedTable): Placed {
  // As a header row, the caption cannot part from its table, and it stands again on each later page.
  const captionRow: TableCell[] = [
    {
      ...words(caption, { bold: true, fontSize: SIZES.caption }),
      colSpan: columns.length,
      marginLeft: -CELL_PADDING,
    },
    ...columns.slice(1).map(() => ({})),
  ];
  const headings = columns.map(({ heading, unit, align }, i): TableCell => ({
    stack: [words(heading, { bold: true }), ...(unit ? [words(unit, { color: COLOURS.muted })] : [])],
    alignment: align,
    marginLeft: indents[i],
    fillColor: COLOURS.shade,
  }));
  const body = rows.map((row) =>
    row.map((cell, i) => words(cell, { alignment: columns[i].align, marginLeft: indents[i] })),
  );

  const titles = columns.map(({ heading, unit }) => (unit ? `${heading}\n${unit}` : heading));
  const top =
    rowHeight([caption], [sum(widths)], SIZES.caption, 'bold') + rowHeight(titles, widths, fontSize, 'bold');
  const heights = rows.map((row) => rowHeight(row, widths, fontSize));
  const isShort = top + sum(heights) < SHORT_TABLE;
  const kept = isShort ? rows.length : Math.min(FIRST_ROWS, rows.length);
  const content: Content = {
    table: {
      widths: widths.map((whole) => whole - 2 * CELL_PADDING),
      headerRows: 2,
      keepWithHeaderRows: kept,
      dontBreakRows: true,
      body: [captionRow, headings, ...body],
    },
    layout: ruled(2),
    fontSize,
    lineHeight: 1.05,
    marginBottom: 12,
  };
  return { content, room: top + sum(heights.slice(0, kept)) };
}

function prose(content: Content, first: string, tone: string | undefined, width: number): Placed {
  const room = Math.min(textHeight(first, SIZES.body, width - WARNING_BOX.width), 5 * SIZES.body);
  return tone === 'warning'
    ? { content: warningBox(content, width), room: room + WARNING_BOX.height }
    : { content: { stack: [content], marginBottom: 7 }, room };
}

export function placeBlock(block: Exclude<Block, { type: 'heading' }>, paper: Report['paper']): Placed[] {
  const width = bodyWidth(paper);
  switch (block.type) {
    case 'paragraph': {
      const style = block.tone === 'note' ? { color: COLOURS.muted, fontSize: SIZES.caption } : {};
      return [prose(words(block.text, style), block.text, block.tone, width)];
    }
    case 'list': {
      const ul = block.items.map((item) => words(item, { marginBottom: 3 }));
      return ul.length ? [prose({ ul }, block.items[0], block.tone, width)] : [];
    }
    case 'facts':
      return facts(block.rows, width);
    case 'table':
      return fitTable(block, width).map(table);
    case 'figure': {
      const size = drawingSize(block.drawing, paper);
      const stack: Content[] = [
        { svg: plainSvg(block.drawing), ...size, alignment: 'center' },
        words(block.caption, { bold: true, fontSize: SIZES.caption, marginTop: 4 }),
      ];
      const room = size.height + 10 + textHeight(block.caption, SIZES.caption, width, 'bold');
      return [{ content: { stack, unbreakable: true, marginTop: 4, marginBottom: 12 }, room }];
    }
  }
}
