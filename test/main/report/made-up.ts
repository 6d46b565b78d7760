import { crc32, deflateSync } from 'node:zlib';
import type { Block, Report } from '../../../src-main/report/content';

export const SCRIPTS = ['Argile à Fréjus', 'Άργιλος', 'Суглинок', '淤泥质黏土', '±−′√²≤σ∇'];
export const MARKUP = '</style><script>alert("1")</script> & {PAGE}';
export const CAUTION = 'This run is out of date: the model has changed since.';

export function png(width, height) {
  const chunk = (name, data) => {
    const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)]);
    whole.writeUInt32BE(data.length);
    whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
    return whole;
  };
  const head = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
  head.writeUInt32BE(width);
  head.writeUInt32BE(height, 4);
  const row = Buffer.concat([Buffer.alloc(1), Buffer.alloc(4 * width, Buffer.from([30, 90, 140, 200]))]);
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', head),
    chunk('IDAT', deflateSync(Buffer.concat(Array(height).fill(row)))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

export const dataUrl = (bytes) => `data:image/png;base64,${bytes.toString('base64')}`;

export function figure(caption, height = 200): Block {
  const labels = SCRIPTS.map(
    (text, i) => `<text x="300" y="${30 + 30 * i}" text-anchor="middle" font-size="14">Drawn ${text}</text>`,
  );
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="${height}" font-family="Inter">
<clipPath id="clip"><rect width="600" height="${height}"/></clipPath>
<path d="M1 1H599V${height - 1}H1Z" fill="#f3ecd9" stroke="#444" clip-path="url(#clip)"/>${labels.join('')}</svg>`;
  return { type: 'figure', caption, drawing: { svg, width: 600, height } };
}

export function table(caption, rowCount, columnCount): Block {
  const numbers = Array.from({ length: columnCount }, (_, i) => i + 1);
  return {
    type: 'table',
    caption,
    columns: [
      { heading: 'Point', align: 'left' },
      ...numbers.map((i) => ({ heading: `Settlement ${i}`, unit: 'mm', align: 'right' as const })),
    ],
    rows: Array.from({ length: rowCount }, (_, row) => [
      `P${row}`,
      ...numbers.map((i) => `−${row}.${i}5 ± 0.4`),
    ]),
  };
}

export function madeUpReport(changes: Partial<Report> = {}): Report {
  return {
    paper: 'A4',
    cover: {
      title: 'Quay embankment 码头',
      subtitle: 'Settlement analysis',
      logo: dataUrl(png(240, 60)),
      details: [
        ['Job number', '24-117'],
        ['Client', MARKUP],
      ],
      signatures: [
        { role: 'Prepared', name: 'AB', date: '2025-03-04' },
        { role: 'Checked', name: '', date: '' },
      ],
    },
    header: `Quay embankment ${MARKUP}`,
    footer: 'Oedo 0.1.0, model 3fa9c2',
    caution: CAUTION,
    sections: [
      {
        title: '1 Summary',
        alone: true,
        blocks: [
          ...SCRIPTS.map((text): Block => ({ type: 'paragraph', text: `Body ${text}` })),
          { type: 'paragraph', text: MARKUP, tone: 'note' },
          { type: 'paragraph', text: 'The mesh did not converge.\nRefine it.', tone: 'warning' },
          { type: 'facts', rows: [['Final settlement', '412.7 ± 3.1 mm']] },
          { type: 'list', items: ['Small strains', 'Saturated soil'] },
          { type: 'list', items: ['First warning', 'Second warning'], tone: 'warning' },
          figure('Figure 1. Section'),
        ],
      },
      {
        title: '2 Soils 土层',
        blocks: [
          { type: 'heading', text: 'Names' },
          {
            type: 'table',
            caption: 'Table 1. Soils',
            columns: [{ heading: 'Soil', align: 'left' }],
            rows: SCRIPTS.map((text) => [`Cell ${text}`]),
          },
          table('Table 2. Long', 70, 3),
        ],
      },
      { title: '3 Results', blocks: [table('Table 3. Wide', 3, 18), figure('Figure 2. Tall', 900)] },
    ],
    ...changes,
  };
}
