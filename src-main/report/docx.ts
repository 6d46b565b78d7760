/** A report as a Word document that can be edited. */
import { readFileSync } from 'node:fs';
import {
  Document,
  Footer,
  Header,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  Tab,
  TableOfContents,
  TextRun,
  type IPropertiesOptions,
} from 'docx';
import { estimatePageNumbersWith } from 'docx/layout';
import type { Report } from './content';
import {
  blockParts,
  BULLETS,
  facts,
  inPixels,
  paragraph,
  runs,
  signatures,
  type Part,
} from './format/docx-blocks';
import { documentStyles, twips } from './format/docx-styles';
import { FONT_SIZES } from './format/fit-table';
import { charactersByFamily, fontFile, MAIN_FAMILY, printable, type Weight } from './format/fonts';
import { readLogo } from './format/logo';
import { bodyWidth, isLeadIn, MARGINS, PAPERS, SIZES, startsPage } from './format/page';
import { subsetFont } from './format/subset';

function coverPage({ cover, caution, paper }: Report): Part[] {
  const logo = cover.logo ? readLogo(cover.logo) : null;
  const picture =
    logo && new ImageRun({ type: logo.type, data: logo.data, transformation: inPixels(logo.size) });
  return [
    new Paragraph({ children: picture ? [picture] : [] }),
    paragraph(cover.title, 'Title'),
    paragraph(cover.subtitle, 'Subtitle'),
    ...(caution ? [paragraph(caution, 'Caution')] : []),
    ...facts(cover.details, bodyWidth(paper)),
    ...signatures(cover.signatures, bodyWidth(paper)),
  ];
}

async function sectionPages(report: Report): Promise<Part[]> {
  const parts: Part[] = [];
  for (const [i, { title, blocks }] of report.sections.entries()) {
    parts.push(paragraph(title, 'Heading1', { pageBreakBefore: startsPage(report, i) }));
    for (const [j, block] of blocks.entries())
      parts.push(...(await blockParts(block, report.paper, isLeadIn(blocks, j))));
  }
  return parts;
}

function footer({ footer: text, paper }: Report): Footer {
  const tabStops = [{ type: 'right', position: twips(bodyWidth(paper)) } as const];
  const number = new TextRun({
    children: [new Tab(), 'Page ', PageNumber.CURRENT, ' of ', PageNumber.TOTAL_PAGES],
  });
  return new Footer({
    children: [new Paragraph({ children: [...runs(text), number], style: 'Footer', tabStops })],
  });
}

/** The main font goes in whole, so that the reader can type in it. The others are cut down. */
function embeddedFonts(report: Report): IPropertiesOptions['fonts'] {
  return [...charactersByFamily(JSON.stringify(report))].map(([family, characters]) => {
    const face = (weight: Weight): Buffer =>
      family === MAIN_FAMILY
        ? readFileSync(fontFile(family, weight))
        : subsetFont(family, weight, characters);
    return { name: family, data: face('normal'), bold: face('bold') };
  });
}

export async function toDocx(report: Report): Promise<Uint8Array> {
  const { paper, caution } = report;
  const side = twips(MARGINS.side);
  const page = {
    size: { width: twips(PAPERS[paper].width), height: twips(PAPERS[paper].height) },
    margin: { left: side, right: side, top: twips(MARGINS.top), bottom: twips(MARGINS.bottom) },
  };
  const header = [paragraph(report.header, 'Header'), ...(caution ? [paragraph(caution, 'Caution')] : [])];
  const bullet = { paragraph: { indent: { left: twips(20), hanging: twips(11.5) } } };
  const document = new Document({
    title: printable(report.cover.title),
    creator: 'Oedo',
    lastModifiedBy: 'Oedo',
    styles: documentStyles([SIZES.body, ...FONT_SIZES]),
    numbering: {
      config: [{ reference: BULLETS, levels: [{ level: 0, format: 'bullet', text: '•', style: bullet }] }],
    },
    fonts: embeddedFonts(report),
    // With its page numbers written, the contents list shows without Word asking to update it.
    pageNumbers: estimatePageNumbersWith({ guess: true }),
    sections: [
      {
        properties: { page, titlePage: true },
        headers: {
          default: new Header({ children: header }),
          first: new Header({ children: [new Paragraph({})] }),
        },
        footers: { default: footer(report), first: footer(report) },
        children: [
          ...coverPage(report),
          paragraph('Contents', 'TOCHeading', { pageBreakBefore: true }),
          new TableOfContents('Contents', { hyperlink: true, headingStyleRange: '1-1' }),
          ...(await sectionPages(report)),
        ],
      },
    ],
  });
  return Packer.toBuffer(document);
}
