/** A report as a PDF, laid out by pdfmake. Drawings stay vectors. Lengths are in points. */
import pdfmake from 'pdfmake';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import type { Cover, Report } from './content';
import { CELL_PADDING } from './format/fit-table';
import { FAMILIES, fontFile, MAIN_FAMILY, printable, WEIGHTS } from './format/fonts';
import { readLogo } from './format/logo';
import {
  bodyWidth,
  COLOURS,
  isLeadIn,
  MARGINS,
  PAPERS,
  SIGNATURE_COLUMNS,
  SIGNATURE_HEADINGS,
  SIGNATURE_HEIGHT,
  SIZES,
  startsPage,
} from './format/page';
import { facts, placeBlock, ruled, textHeight, WARNING_BOX, warningBox, words } from './format/pdf-blocks';

const HEADER_TOP = 34;
const PAGE_NUMBER_WIDTH = 70;
const SHORT_SECTION = 200;
const HEADINGS = {
  section: { fontSize: SIZES.section, marginTop: 16, marginBottom: 5 },
  part: { fontSize: SIZES.heading, marginTop: 6, marginBottom: 3 },
};
const HEADING_STYLE = { bold: true, color: COLOURS.accent };
const MARGIN_STYLE = { fontSize: SIZES.margin, color: COLOURS.muted };

function rule(width: number, lineWidth: number, lineColor: string, gap: number): Content {
  return {
    canvas: [{ type: 'line', x1: 0, y1: 0, x2: width, y2: 0, lineWidth, lineColor }],
    marginTop: gap,
    marginBottom: gap,
  };
}

function signatures(rows: Cover['signatures'], width: number): Content {
  const inset = SIGNATURE_HEIGHT / 2 - SIZES.body;
  const body = rows.map(({ role, name, date }) =>
    [role, name, date, ''].map((text) => words(text, { marginTop: inset, marginBottom: inset })),
  );
  const headings = SIGNATURE_HEADINGS.map((text) => words(text, { bold: true, fillColor: COLOURS.shade }));
  return {
    table: {
      widths: SIGNATURE_COLUMNS.map((share) => share * width - 2 * CELL_PADDING - 0.6),
      body: [headings, ...body],
    },
    layout: { ...ruled(1), vLineWidth: () => 0.5, vLineColor: COLOURS.rule },
    unbreakable: true,
    marginTop: 28,
  };
}

function coverPage({ cover, caution, paper }: Report): Content[] {
  const width = bodyWidth(paper);
  const logo = cover.logo ? readLogo(cover.logo) : null;
  return [
    logo ? { image: logo.url, ...logo.size } : [],
    words(cover.title, {
      ...HEADING_STYLE,
      fontSize: SIZES.title,
      marginTop: 110 - (logo?.size.height ?? 0),
      lineHeight: 1.05,
    }),
    rule(width, 1.5, COLOURS.accent, 10),
    words(cover.subtitle, { fontSize: SIZES.subtitle, color: COLOURS.muted, marginBottom: 24 }),
    caution ? warningBox(words(caution, { bold: true }), width) : [],
    ...facts(cover.details, width).map(({ content }) => content),
    cover.signatures.length ? signatures(cover.signatures, width) : [],
  ];
}

const sectionId = (index: number): string => `section-${index}`;

function contents({ sections, paper }: Report): Content[] {
  if (!sections.length) return [];
  const body = sections.map(({ title }, i): Content[] => [
    { ...words(title), linkToDestination: sectionId(i) },
    { pageReference: sectionId(i), alignment: 'right' },
  ]);
  const widths = [bodyWidth(paper) - 40 - 4 * CELL_PADDING, 40];
  return [
    { ...words('Contents', { ...HEADING_STYLE, ...HEADINGS.section, marginTop: 0 }), pageBreak: 'before' },
    { table: { widths, body }, layout: { ...ruled(0), paddingTop: () => 6, paddingBottom: () => 4 } },
  ];
}

/** `rooms` holds, by a heading's id, the height of the heading and of what must share its page. */
function sectionPages(report: Report): { content: Content[]; rooms: Map<string, number> } {
  const width = bodyWidth(report.paper);
  const content: Content[] = [];
  const rooms = new Map<string, number>();
  let waiting: string | undefined;
  const reserve = (room: number): void => {
    if (waiting) rooms.set(waiting, (rooms.get(waiting) ?? 0) + room);
  };
  const heading = (text: string, id: string, level: keyof typeof HEADINGS, newPage = false): void => {
    const { fontSize, marginTop, marginBottom } = HEADINGS[level];
    waiting ??= id;
    reserve(textHeight(text, fontSize, width, 'bold') + marginTop + marginBottom);
    const line = words(text, {
      ...HEADING_STYLE,
      fontSize,
      marginTop: newPage ? 0 : marginTop,
      marginBottom,
    });
    const outline = level === 'section' ? { outline: true, outlineText: printable(text) } : {};
    content.push({ ...line, id, ...outline, pageBreak: newPage ? 'before' : undefined } as Content);
  };

  report.sections.forEach(({ title, blocks }, i) => {
    waiting = undefined;
    heading(title, sectionId(i), 'section', startsPage(report, i));
    blocks.forEach((block, j) => {
      if (block.type === 'heading') return heading(block.text, `${sectionId(i)}-${j}`, 'part');
      for (const placed of placeBlock(block, report.paper)) {
        reserve(placed.room);
        // A short last section stays whole, or its last line could have a page to itself.
        const isClosing = i === report.sections.length - 1 && (rooms.get(waiting ?? '') ?? 0) < SHORT_SECTION;
        if (isClosing || isLeadIn(blocks, j)) reserve(SIZES.body);
        else waiting = undefined;
        content.push(placed.content);
      }
    });
  });
  return { content, rooms };
}

function definition(report: Report): TDocumentDefinitions {
  const { paper, header, footer, caution, cover } = report;
  const width = bodyWidth(paper);
  const cautionHeight = caution
    ? textHeight(caution, SIZES.caption, width - WARNING_BOX.width, 'bold') + WARNING_BOX.height
    : 0;
  const top = HEADER_TOP + textHeight(header, SIZES.margin, width) + cautionHeight + 22;
  const bottom = MARGINS.bottom - 10 + textHeight(footer, SIZES.margin, width - PAGE_NUMBER_WIDTH);
  const { content, rooms } = sectionPages(report);
  return {
    pageSize: PAPERS[paper],
    pageMargins: [MARGINS.side, top, MARGINS.side, bottom],
    info: { title: printable(cover.title), creator: 'Oedo' },
    defaultStyle: { font: MAIN_FAMILY, fontSize: SIZES.body, color: COLOURS.ink, lineHeight: 1.2 },
    header: (page) => ({
      stack:
        page === 1
          ? []
          : [
              words(header, MARGIN_STYLE),
              rule(width, 0.5, COLOURS.rule, 3),
              caution ? warningBox(words(caution, { bold: true, fontSize: SIZES.caption }), width) : [],
            ],
      margin: [MARGINS.side, HEADER_TOP, MARGINS.side, 0],
    }),
    footer: (page, count) => ({
      columns: [
        { ...words(footer), width: width - PAGE_NUMBER_WIDTH },
        { text: `Page ${page} of ${count}`, alignment: 'right' },
      ],
      ...MARGIN_STYLE,
      margin: [MARGINS.side, 16, MARGINS.side, 0],
    }),
    content: [...coverPage(report), ...contents(report), ...content],
    pageBreakBefore: ({ id, startPosition }) => {
      const room = rooms.get(id ?? '');
      const isAtTop = startPosition.top <= top + HEADINGS.section.marginTop + 1;
      return room !== undefined && !isAtTop && startPosition.top + room > PAPERS[paper].height - bottom;
    },
  };
}

export async function toPdf(report: Report): Promise<Uint8Array> {
  const files = FAMILIES.flatMap((family) => WEIGHTS.map((weight) => fontFile(family, weight)));
  pdfmake.setFonts(
    Object.fromEntries(
      FAMILIES.map((family) => [
        family,
        { normal: fontFile(family, 'normal'), bold: fontFile(family, 'bold') },
      ]),
    ),
  );
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => files.includes(path));
  return pdfmake.createPdf(definition(report)).getBuffer();
}
