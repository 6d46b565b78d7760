/** The style sheet of the HTML report: sheets of paper on a screen, and pages with margins in print. */
import type { Report } from '../content';
import { CELL_PADDING } from './fit-table';
import { charactersByFamily, FAMILIES, printable, WEIGHTS } from './fonts';
import { COLOURS, LABEL_SHARE, MARGINS, PAPERS, SIGNATURE_HEIGHT, SIZES } from './page';
import { subsetFont } from './subset';

const { ink, muted, accent, rule, shade, warning, warningShade } = COLOURS;
const TYPEFACES = `${FAMILIES.map((family) => `'${family}'`).join(', ')}, Arial, sans-serif`;

function cssString(text: string): string {
  const escape = (sign: string): string => `\\${sign.charCodeAt(0).toString(16).padStart(6, '0')} `;
  return `"${printable(text).replace(/["\\<>&\n]/g, escape)}"`;
}

/** Embeds what it takes to draw `text`. */
export function fontFaces(text: string): string {
  return [...charactersByFamily(text)]
    .flatMap(([family, characters]) =>
      WEIGHTS.map((weight) => {
        const data = subsetFont(family, weight, characters).toString('base64');
        return `@font-face { font-family: '${family}'; font-weight: ${weight}; src: url(data:font/ttf;base64,${data}); }`;
      }),
    )
    .join('\n');
}

export function styleSheet({ paper, header, footer }: Report): string {
  const { width, height } = PAPERS[paper];
  const margins = `${MARGINS.top}pt ${MARGINS.side}pt ${MARGINS.bottom}pt`;
  const small = `font: ${SIZES.margin}pt ${TYPEFACES}; color: ${muted};`;
  return `
@page {
  size: ${paper}; margin: ${margins};
  @top-left { content: ${cssString(header)}; ${small} }
  @bottom-left { content: ${cssString(footer)}; ${small} }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); white-space: nowrap; ${small} }
}
@page :first { @top-left { content: none; } @bottom-right { content: none; } }
* { box-sizing: border-box; }
html { color-scheme: light; print-color-adjust: exact; }
body { margin: 0; font: ${SIZES.body}pt/1.4 ${TYPEFACES}; color: ${ink}; overflow-wrap: break-word; }
h1, h2, h3, p, li, th, td, caption, figcaption { white-space: pre-line; }
h1, h2, h3 { color: ${accent}; line-height: 1.2; break-after: avoid; }
h1 { margin: 0; padding-bottom: 12pt; border-bottom: 1.5pt solid; font-size: ${SIZES.title}pt; }
h2 { margin: 22pt 0 8pt; font-size: ${SIZES.section}pt; }
h3 { margin: 12pt 0 5pt; font-size: ${SIZES.heading}pt; }
.sheet > :first-child, .sheet > :first-child > h2 { margin-top: 0; }
p, ul { margin: 0 0 7pt; }
ul { padding-left: 14pt; }
li { margin-bottom: 3pt; }
.note { color: ${muted}; font-size: ${SIZES.caption}pt; }
.warning, .caution { padding: 6pt 8pt; border-left: 2.5pt solid; color: ${warning}; background: ${warningShade}; }
ul.warning { padding: 6pt 8pt 3pt 22pt; }
.caution { margin: 0 0 10pt; font-weight: bold; }
table { width: 100%; margin: 0 0 12pt; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 3pt ${CELL_PADDING}pt; border-bottom: 0.5pt solid ${rule}; text-align: left; vertical-align: top; line-height: 1.25; }
tr, figure, table:not(:has(tr:nth-child(12))) { break-inside: avoid; }
thead th { border-bottom: 0.75pt solid ${accent}; background: ${shade}; }
.right { text-align: right; }
.indented { padding-left: calc(${CELL_PADDING}pt + 1em); }
.unit { display: block; }
.unit, .facts th { color: ${muted}; font-weight: normal; }
.facts th { width: ${100 * LABEL_SHARE}%; }
caption, figcaption { padding: 4pt 0; font-size: ${SIZES.caption}pt; font-weight: bold; text-align: left; }
caption { break-after: avoid; }
figure { margin: 6pt 0 12pt; }
figure > div { max-width: 100%; margin: auto; }
figure > div > svg { display: block; width: 100%; height: auto; font-family: ${TYPEFACES}; }
.cover { display: flex; flex-direction: column; }
.logo { min-height: 130pt; }
.subtitle { margin: 10pt 0 28pt; color: ${muted}; font-size: ${SIZES.subtitle}pt; }
.signatures { margin: auto 0 0; }
.signatures td { height: ${SIGNATURE_HEIGHT}pt; border: 0.5pt solid ${rule}; vertical-align: middle; }
nav a { display: block; padding: 5pt 0; border-bottom: 0.5pt solid ${rule}; color: inherit; text-decoration: none; }
.pages { display: table; width: 100%; table-layout: fixed; }
.running { display: table-header-group; break-inside: avoid; }
@media screen {
  body { padding: 12pt; background: #e4e7eb; }
  .sheet, .running .caution, body > header, body > footer { max-width: ${width}pt; margin: 0 auto 12pt; }
  .sheet { padding: 48pt min(${MARGINS.side}pt, 7%); background: white; box-shadow: 0 1px 4px #0003; }
  .cover { min-height: ${height}pt; }
  .running { position: sticky; top: 0; }
  section { scroll-margin-top: 48pt; }
  body > header, body > footer { ${small} }
}
@media print {
  body > header, body > footer { display: none; }
  .sheet { break-before: page; }
  .cover { break-before: auto; break-after: page; min-height: ${height - MARGINS.top - MARGINS.bottom - 4}pt; }
  .sheet:first-child { break-before: auto; }
}`;
}
