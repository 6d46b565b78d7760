import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { getDocumentProxy } from 'unpdf';

/** Readers differ on the spaces between pieces of text, so texts are compared without them. */
export const squeezed = (text) => text.replace(/\s+/g, '');

function line(items) {
  const touches = (left, right) => Math.abs(right.x - left.x - left.width) < 0.5;
  return items.map((item, i) => (i === 0 || touches(items[i - 1], item) ? '' : ' ') + item.str).join('');
}

/** Each page's size and text in points, and its lines from the top down. */
export async function readPdf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const items = (await page.getTextContent()).items
      .filter(({ str }) => str.trim())
      .map(({ str, transform, width }) => ({ str, x: transform[4], y: Math.round(transform[5]), width }));
    const levels = [...new Set(items.map(({ y }) => y))].sort((a, b) => b - a);
    pages.push({
      size: page.view.slice(2).map(Math.round),
      items,
      text: squeezed(items.map(({ str }) => str).join('')),
      lines: levels.map((level) => line(items.filter(({ y }) => y === level))),
    });
  }
  await pdf.loadingTask.destroy();
  return pages;
}

/** The parts of a DOCX. `paragraphs` throws if a part is not well-formed XML. */
export function readDocx(bytes) {
  const files = unzipSync(bytes);
  const xml = (name) => strFromU8(files[name]);
  const paragraphs = (name = 'word/document.xml') => {
    const found = [];
    let inText = false;
    const parser = new SaxesParser();
    parser.on('opentag', ({ name, attributes }) => {
      inText = name === 'w:t';
      if (name === 'w:p') found.push({ style: '', text: '' });
      if (name === 'w:pStyle') found.at(-1).style = attributes['w:val'];
    });
    parser.on('closetag', () => (inText = false));
    parser.on('text', (text) => inText && (found.at(-1).text += text));
    parser.write(xml(name)).close();
    return found;
  };
  const named = (pattern) => Object.keys(files).filter((name) => pattern.test(name));
  return { files, xml, paragraphs, named };
}
