import { create } from 'fontkit';
import { beforeAll, describe, expect, it } from 'vitest';
import { toDocx } from '../../../src-main/report/docx';
import { fitTable } from '../../../src-main/report/format/fit-table';
import { readLogo } from '../../../src-main/report/format/logo';
import { toHtml } from '../../../src-main/report/html';
import { toPdf } from '../../../src-main/report/pdf';
import { CAUTION, dataUrl, figure, madeUpReport, MARKUP, png, SCRIPTS, table } from './made-up';
import { readDocx, readPdf, squeezed } from './read-back';

const REPORT = madeUpReport();
const CELLS = REPORT.sections.flatMap(({ blocks }) =>
  blocks.flatMap((block) => (block.type === 'table' ? block.rows.flat() : [])),
);

describe('the PDF', () => {
  let bytes, pages, whole;
  beforeAll(async () => {
    bytes = await toPdf(REPORT);
    pages = await readPdf(bytes);
    whole = pages.map(({ text }) => text).join('');
  });

  it('gives back every script from the body, the tables and the drawings, and every cell', () => {
    const scripts = SCRIPTS.flatMap((text) => [`Body ${text}`, `Drawn ${text}`]);
    for (const text of [...scripts, ...CELLS, MARKUP]) expect(whole).toContain(squeezed(text));
  });

  it('embeds subsets of its own fonts, and no picture but the logo and its mask', () => {
    const source = Buffer.from(bytes).toString('latin1');
    const fonts = source.match(/(?<=\/BaseFont \/)\S+/g);
    expect(fonts.filter((name) => !/^[A-Z]{6}\+(Arimo|DejaVu|NotoSansSC)/.test(name))).toEqual([]);
    expect(source.match(/\/Subtype \/Image/g)).toHaveLength(2);
    expect(bytes.length).toBeLessThan(100_000);
  });

  it('has the caution and its number on every page, and nothing in the side margins', () => {
    pages.forEach(({ text, items, size }, i) => {
      expect(size).toEqual([595, 842]);
      expect(text).toContain(squeezed(CAUTION));
      expect(text).toContain(`Page${i + 1}of${pages.length}`);
      expect(items.filter(({ x, width }) => x < 55 || x + width > 595 - 55)).toEqual([]);
    });
  });

  it('lists each section with the page that it starts on', () => {
    for (const { title } of REPORT.sections) {
      const page = pages.findIndex(({ lines }, i) => i > 1 && lines.map(squeezed).includes(squeezed(title)));
      expect(pages[1].text).toContain(squeezed(`${title}${page + 1}`));
    }
  });

  it("repeats a long table's caption and header on each of its pages", () => {
    const holding = pages.filter(({ lines }) => lines.some((line) => /^P\d+( \S+ ± 0\.4){3}$/.test(line)));
    expect(holding.length).toBeGreaterThan(1);
    for (const { text } of holding) expect(text).toContain('Table2.LongPointSettlement1mm');
  });

  it('centres a label in two fonts where the drawing has it', () => {
    const { items } = pages[2];
    const last = items.findLast(({ str }) => str.includes('黏土'));
    const first = items.find(({ y }) => y === last.y);
    expect((first.x + last.x + last.width) / 2).toBeCloseTo(595.28 / 2, 0);
  });

  it('never parts a heading from its table or figure, on Letter paper', async () => {
    const blocks = [13, 5, 9, 17, 21, 11, 25, 3].flatMap((lines, i) => [
      { type: 'paragraph', text: 'Filler\n'.repeat(lines) },
      { type: 'heading', text: `Heading ${i}` },
      i % 2 ? figure(`Caption ${i}`) : table(`Caption ${i}`, 14, 1),
    ]);
    const letter = await readPdf(
      await toPdf(madeUpReport({ paper: 'Letter', sections: [{ title: '1 Breaks', blocks }] })),
    );
    expect(letter[0].size).toEqual([612, 792]);
    for (let i = 0; i < 8; i++) {
      const { text } = letter.find(({ lines }) => lines.includes(`Heading ${i}`));
      expect(text).toMatch(
        new RegExp(i % 2 ? `Heading${i}Drawn.*Caption${i}` : `Heading${i}Caption${i}.*P1`),
      );
    }
  });

  it('takes empty parts, control characters and a row taller than a page', async () => {
    const blocks = [
      { type: 'paragraph', text: '' },
      { type: 'paragraph', text: 'a\u0000b\ud800c' },
      { type: 'list', items: [] },
      { type: 'facts', rows: [] },
      table('No rows', 0, 1),
      { type: 'facts', rows: [['Notes', `${'line\n'.repeat(80)}last line`]] },
      { ...table('Tall', 0, 1), rows: [[`${'line\n'.repeat(80)}last cell`, '1']] },
    ];
    const cover = { title: '', subtitle: '', logo: null, details: [], signatures: [] };
    const read = await readPdf(await toPdf(madeUpReport({ cover, sections: [{ title: '', blocks }] })));
    expect(read.map(({ text }) => text).join('')).toMatch(/abc.*Norows.*lastline.*lastcell/);
  });
});

describe('the DOCX', () => {
  let docx;
  const styled = (name) => docx.paragraphs().flatMap(({ style, text }) => (style === name ? text : []));
  beforeAll(async () => {
    docx = readDocx(await toDocx({ ...REPORT, footer: 'a\u0000b\ud800c' }));
  });

  it('gives back every script and every cell, with markup as text', () => {
    const texts = docx.paragraphs().map(({ text }) => text);
    for (const text of [...SCRIPTS.map((text) => `Body ${text}`), ...CELLS, MARKUP])
      expect(texts).toContain(text);
  });

  it('has real headings, and a contents list with page numbers that asks for no update', () => {
    expect(styled('Heading1')).toEqual(['1 Summary', '2 Soils 土层', '3 Results']);
    expect(styled('TOC1')).toEqual(['1 Summary3', '2 Soils 土层4', expect.stringMatching(/^3 Results\d$/)]);
    expect(docx.xml('word/document.xml')).not.toMatch(/w:dirty="(true|1)"/);
    expect(docx.xml('word/settings.xml')).not.toContain('updateFields');
  });

  it('repeats header rows, and has the caution and page fields in the margins', () => {
    expect(docx.xml('word/document.xml').match(/<w:tblHeader\/>/g)).toHaveLength(4);
    expect(styled('Caution')).toEqual([CAUTION]);
    expect(docx.paragraphs('word/header1.xml').map(({ text }) => text)).toEqual([REPORT.header, CAUTION]);
    expect(docx.xml('word/footer1.xml')).toMatch(/>PAGE<.*>NUMPAGES</);
    expect(docx.paragraphs('word/footer1.xml')[0].text).toMatch(/^abcPage/);
  });

  it('holds each drawing as SVG and as PNG, and embeds its fonts', () => {
    const drawings = docx.named(/\.svg$/);
    expect(drawings).toHaveLength(2);
    expect(docx.xml(drawings[0])).toContain('<tspan font-family="Noto Sans SC">淤泥质黏土</tspan>');
    expect(docx.named(/\.png$/)).toHaveLength(3);
    expect(docx.named(/\.odttf$/)).toHaveLength(6);
  });
});

describe('the HTML', () => {
  let html;
  beforeAll(() => {
    html = toHtml(REPORT);
  });

  it('has every cell, keeps markup as text, and refers to nothing outside itself', () => {
    for (const text of CELLS) expect(html).toContain(`>${text}</td>`);
    expect(html).not.toContain('<script');
    expect(html.match(/<\/style/g)).toHaveLength(1);
    expect(html).toContain('&lt;script&gt;alert(&quot;1&quot;)&lt;/script&gt; &amp; {PAGE}');
    expect(html).not.toMatch(/(src="|href="|url\()(?!#|data:)/);
    const ids = html.match(/ id="[^"]*"/g);
    expect(new Set(ids).size).toBe(ids.length);
  });

  it('embeds a glyph for every character, and few others', () => {
    const fonts = html
      .match(/(?<=font\/ttf;base64,)[^)]+/g)
      .map((data) => create(Buffer.from(data, 'base64')));
    const drawn = (sign) => fonts.some((font) => font.hasGlyphForCodePoint(sign.codePointAt(0)));
    expect([...SCRIPTS.join('')].filter((sign) => !drawn(sign))).toEqual([]);
    expect(drawn('龙')).toBe(false);
  });
});

describe('a wide table', () => {
  it('is cut into parts that fit, each with the first column', () => {
    const wide = table('Table 1', 2, 30);
    const parts = fitTable(wide, 480);
    expect(parts.length).toBeGreaterThan(2);
    expect(parts.flatMap(({ rows }) => rows[1].slice(1))).toEqual(wide.rows[1].slice(1));
    for (const { rows, widths } of parts) {
      expect(rows[1][0]).toBe('P1');
      expect(widths.reduce((total, width) => total + width)).toBeCloseTo(480);
    }
  });
});

describe('the logo', () => {
  const good = png(40, 20);
  // Start of image, a baseline frame of 40 × 20 pixels, a scan, and end of image.
  const jpeg = Buffer.from(
    'ffd8 ffc0000b080014002801011100 ffda0008010100003f00 00 ffd9'.replaceAll(' ', ''),
    'hex',
  );

  it('is told by its bytes, and keeps its shape', () => {
    expect(readLogo(dataUrl(good))).toMatchObject({ type: 'png', size: { width: 30, height: 15 } });
    expect(readLogo(dataUrl(jpeg))).toMatchObject({ type: 'jpg', size: { width: 30, height: 15 } });
  });

  it('is refused wherever it is cut short, and a PNG wherever a byte is wrong', () => {
    const cut = [good, jpeg].flatMap((bytes) => [...bytes.keys()].map((end) => bytes.subarray(0, end)));
    const flipped = [...good.keys()].map((at) => good.map((byte, i) => (i === at ? ~byte : byte)));
    for (const bytes of [...cut, ...flipped]) expect(() => readLogo(dataUrl(bytes))).toThrow(/^The logo /);
  });

  it.each([toPdf, toDocx, toHtml])('stops a writer with a clear error when damaged', async (write) => {
    const report = madeUpReport({ cover: { ...REPORT.cover, logo: dataUrl(good.subarray(0, 60)) } });
    await expect(async () => write(report)).rejects.toThrow('The logo is a damaged PNG picture.');
  });
});
