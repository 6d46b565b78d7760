/** A report's blocks as the paragraphs and tables of a DOCX. Lengths are in points. */
import {
  ImageRun,
  Paragraph,
  Table,
  TableCell,
  TableRow,
  TextRun,
  type IBorderOptions,
  type IParagraphOptions,
  type ITableCellOptions,
} from 'docx';
import type { Block, Cover, Drawing, Report } from '../content';
import { hex, tableTextStyle, twips } from './docx-styles';
import { CELL_PADDING, fitTable, type FittedTable } from './fit-table';
import { fontRuns, MAIN_FAMILY, printable } from './fonts';
import {
  bodyWidth,
  COLOURS,
  drawingSize,
  LABEL_SHARE,
  POINTS_PER_PIXEL,
  SIGNATURE_COLUMNS,
  SIGNATURE_HEADINGS,
  SIGNATURE_HEIGHT,
  SIZES,
  type Size,
} from './page';
import { toPng } from './raster';
import { plainSvg } from './svg';

export type Part = Paragraph | Table;

export const BULLETS = 'bullets';
const FALLBACK_DOTS_PER_POINT = 200 / 72;
/** A table of so few rows is not cut by a page break. */
const SHORT_TABLE = 8;
const NO_LINE: IBorderOptions = { style: 'none' };
const RULE: IBorderOptions = { style: 'single', size: 4, color: hex(COLOURS.rule) };
const HEADER_CELL = {
  shading: { type: 'clear', fill: hex(COLOURS.shade), color: 'auto' },
  borders: { bottom: { style: 'single', size: 6, color: hex(COLOURS.accent) } },
} as const;

export function runs(text: string, style?: string): TextRun[] {
  return fontRuns(text).flatMap(({ text, family }) =>
    text.split('\n').map(
      (line, i) =>
        new TextRun({
          text: line,
          style,
          break: i ? 1 : 0,
          font: family === MAIN_FAMILY ? undefined : family,
        }),
    ),
  );
}

export function paragraph(text: string, style?: string, options: IParagraphOptions = {}): Paragraph {
  return new Paragraph({ children: runs(text), style, ...options });
}

export function inPixels({ width, height }: Size): Size {
  return { width: width / POINTS_PER_PIXEL, height: height / POINTS_PER_PIXEL };
}

function cell(
  children: TextRun[],
  fontSize: number,
  layout: IParagraphOptions = {},
  options: Omit<ITableCellOptions, 'children'> = {},
): TableCell {
  const style = tableTextStyle(fontSize).replaceAll(' ', '');
  return new TableCell({ children: [new Paragraph({ children, style, ...layout })], ...options });
}

/** Word joins tables that touch, so a thin paragraph follows each. */
function grid(rows: TableRow[], widths: number[], upright = NO_LINE): Part[] {
  const columnWidths = widths.map(twips);
  const table = new Table({
    rows,
    columnWidths,
    layout: 'fixed',
    width: { type: 'dxa', size: columnWidths.reduce((total, width) => total + width, 0) },
    margins: { top: twips(3), bottom: twips(3), left: twips(CELL_PADDING), right: twips(CELL_PADDING) },
    borders: {
      top: upright,
      bottom: RULE,
      left: upright,
      right: upright,
      insideHorizontal: RULE,
      insideVertical: upright,
    },
  });
  return [table, new Paragraph({ style: 'TableEnd' })];
}

export function facts(rows: [string, string][], width: number): Part[] {
  const lines = rows.map(([label, value], i) => {
    const layout = { keepNext: i === 0 && rows.length > 1 };
    const children = [cell(runs(label, 'Label'), SIZES.body, layout), cell(runs(value), SIZES.body, layout)];
    return new TableRow({ children, cantSplit: true });
  });
  return lines.length ? grid(lines, [LABEL_SHARE * width, (1 - LABEL_SHARE) * width]) : [];
}

export function signatures(rows: Cover['signatures'], width: number): Part[] {
  if (!rows.length) return [];
  const headings = SIGNATURE_HEADINGS.map((text) =>
    cell(runs(text, 'ColumnHeading'), SIZES.body, {}, HEADER_CELL),
  );
  const lines = rows.map(
    ({ role, name, date }) =>
      new TableRow({
        children: [role, name, date, ''].map((text) =>
          cell(runs(text), SIZES.body, {}, { verticalAlign: 'center' }),
        ),
        height: { value: twips(SIGNATURE_HEIGHT), rule: 'atLeast' },
        cantSplit: true,
      }),
  );
  const widths = SIGNATURE_COLUMNS.map((share) => share * width);
  return [new Paragraph({}), ...grid([new TableRow({ children: headings }), ...lines], widths, RULE)];
}

function table({ caption, columns, rows, fontSize, widths, indents }: FittedTable): Part[] {
  const layouts = columns.map(({ align }, i) => ({
    alignment: align,
    indent: indents[i] ? { left: twips(indents[i]) } : undefined,
  }));
  const headings = columns.map(({ heading, unit }, i) => {
    const children = [...runs(heading, 'ColumnHeading'), ...(unit ? runs(`\n${unit}`, 'Label') : [])];
    return cell(children, fontSize, { ...layouts[i], keepNext: true }, HEADER_CELL);
  });
  const lines = rows.map((row, r) => {
    const keepNext = r < rows.length - 1 && (r === 0 || rows.length <= SHORT_TABLE);
    const children = row.map((text, i) => cell(runs(text), fontSize, { ...layouts[i], keepNext }));
    return new TableRow({ children, cantSplit: true });
  });
  const header = new TableRow({ children: headings, tableHeader: true, cantSplit: true });
  return [paragraph(caption, 'Caption', { keepNext: true }), ...grid([header, ...lines], widths)];
}

async function figure(caption: string, drawing: Drawing, paper: Report['paper']): Promise<Part[]> {
  const svg = plainSvg(drawing);
  const size = drawingSize(drawing, paper);
  const image = new ImageRun({
    type: 'svg',
    data: Buffer.from(svg),
    fallback: { type: 'png', data: await toPng(svg, size.width * FALLBACK_DOTS_PER_POINT) },
    transformation: inPixels(size),
    altText: { name: 'Figure', description: printable(caption) },
  });
  return [new Paragraph({ children: [image], style: 'Figure' }), paragraph(caption, 'FigureCaption')];
}

export async function blockParts(block: Block, paper: Report['paper'], keepNext: boolean): Promise<Part[]> {
  switch (block.type) {
    case 'heading':
      return [paragraph(block.text, 'Heading2')];
    case 'paragraph':
      return [
        paragraph(block.text, block.tone && { note: 'Note', warning: 'Warning' }[block.tone], { keepNext }),
      ];
    case 'list':
      return block.items.map((item) =>
        paragraph(item, block.tone ? 'Warning' : 'ListBullet', {
          numbering: { reference: BULLETS, level: 0 },
        }),
      );
    case 'facts':
      return facts(block.rows, bodyWidth(paper));
    case 'table':
      return fitTable(block, bodyWidth(paper)).flatMap(table);
    case 'figure':
      return figure(block.caption, block.drawing, paper);
  }
}
