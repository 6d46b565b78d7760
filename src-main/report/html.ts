/** A report as one HTML file, with its fonts and pictures inside it and no scripts. */
import type { Block, Report } from './content';
import { fitTable, type FittedTable } from './format/fit-table';
import { printable } from './format/fonts';
import { fontFaces, styleSheet } from './format/html-style';
import { readLogo } from './format/logo';
import {
  bodyWidth,
  drawingSize,
  escapeMarkup,
  SIGNATURE_COLUMNS,
  SIGNATURE_HEADINGS,
  startsPage,
} from './format/page';
import { plainSvg } from './format/svg';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

const escaped = (text: string): string => escapeMarkup(printable(text));
const classed = (name?: string): string => (name ? ` class="${name}"` : '');
const element = (name: string, text: string, style?: string): string =>
  `<${name}${classed(style)}>${escaped(text)}</${name}>`;

function columnWidths(shares: number[]): string {
  const total = shares.reduce((sum, share) => sum + share, 0);
  const columns = shares.map((share) => `<col style="width:${((100 * share) / total).toFixed(2)}%">`);
  return `<colgroup>${columns.join('')}</colgroup>`;
}

function facts(rows: [string, string][]): string {
  const lines = rows.map(
    ([label, value]) => `<tr><th scope="row">${escaped(label)}</th>${element('td', value)}</tr>`,
  );
  return `<table class="facts">${lines.join('\n')}</table>`;
}

function table({ caption, columns, rows, fontSize, widths, indents }: FittedTable): string {
  const sides = columns.map(({ align }, i) =>
    align === 'right' ? align : indents[i] ? 'indented' : undefined,
  );
  const headings = columns.map((column, i) => {
    const unit = column.unit ? element('span', column.unit, 'unit') : '';
    return `<th scope="col"${classed(sides[i])}>${escaped(column.heading)}${unit}</th>`;
  });
  const lines = rows.map((row) => `<tr>${row.map((cell, i) => element('td', cell, sides[i])).join('')}</tr>`);
  return `<table style="font-size:${fontSize}pt">${element('caption', caption)}${columnWidths(widths)}
<thead><tr>${headings.join('')}</tr></thead>
<tbody>${lines.join('\n')}</tbody></table>`;
}

function blockHtml(block: Block, paper: Report['paper'], id: string): string {
  switch (block.type) {
    case 'heading':
      return element('h3', block.text);
    case 'paragraph':
      return element('p', block.text, block.tone);
    case 'list':
      return `<ul${classed(block.tone)}>${block.items.map((item) => element('li', item)).join('\n')}</ul>`;
    case 'facts':
      return facts(block.rows);
    case 'table':
      return fitTable(block, bodyWidth(paper)).map(table).join('\n');
    case 'figure': {
      const width = drawingSize(block.drawing, paper).width.toFixed(1);
      const drawing = `<div role="img" aria-label="${escaped(block.caption)}" style="width:${width}pt">`;
      return `<figure>${drawing}${plainSvg(block.drawing, id)}</div>${element('figcaption', block.caption)}</figure>`;
    }
  }
}

function coverHtml({ cover, caution }: Report): string {
  const logo = cover.logo ? readLogo(cover.logo) : null;
  const signatures = cover.signatures.map(
    ({ role, name, date }) =>
      `<tr>${[role, name, date, ''].map((text) => element('td', text)).join('')}</tr>`,
  );
  const headings = SIGNATURE_HEADINGS.map((heading) => element('th', heading)).join('');
  const signing = `<table class="signatures">${columnWidths(SIGNATURE_COLUMNS)}
<thead><tr>${headings}</tr></thead>${signatures.join('\n')}</table>`;
  return `<div class="sheet cover">
<div class="logo">${logo ? `<img alt="Logo" src="${logo.url}" style="width:${logo.size.width.toFixed(1)}pt">` : ''}</div>
${element('h1', cover.title)}
${element('p', cover.subtitle, 'subtitle')}
${caution ? element('p', caution, 'caution') : ''}
${facts(cover.details)}
${signatures.length ? signing : ''}
</div>`;
}

function bodyHtml(report: Report): string {
  const { sections, paper, caution } = report;
  const links = sections.map(({ title }, i) => `<a href="#section-${i + 1}">${escaped(title)}</a>`);
  const written = sections.map(({ title, blocks }, i) => {
    const inside = blocks.map((block, j) => blockHtml(block, paper, `figure-${i + 1}-${j + 1}-`));
    const sheet = startsPage(report, i) ? '</div>\n<div class="sheet">' : '';
    return `${sheet}<section id="section-${i + 1}">${element('h2', title)}\n${inside.join('\n')}</section>`;
  });
  return `${element('header', report.header)}
${coverHtml(report)}
<div class="pages">
${caution ? `<div class="running">${element('p', caution, 'caution')}</div>` : ''}
<main><div class="sheet"><nav><h2>Contents</h2>${links.join('\n')}</nav>
${written.join('\n')}
</div></main>
</div>
${element('footer', report.footer)}`;
}

export function toHtml(report: Report): string {
  const body = bodyHtml(report);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
${element('title', report.cover.title)}
<style>
${fontFaces(`${body}Page of 0123456789&`)}
${styleSheet(report)}
</style>
</head>
<body>
${body}
</body>
</html>
`;
}
