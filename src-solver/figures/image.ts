import { PALETTES } from './palette';
import { init } from './engine';
import { BAND_OPACITY, colourOf, GUIDE_DASHES, RUN_DASHES } from './look';
import { distinctCurves, ERROR_BAND_KEY, hasErrorBands, type Figure, type Plot } from './plot';
import { plotOption } from './plot-option';

const WIDTH = 1000;
const MARGIN = 24;
const FONT = 14;
const LINE = 22;
/** Text is laid out without measuring it, from this generous width of a letter. */
const LETTER = 0.56 * FONT;
const { text: INK, muted: MUTED } = PALETTES.light;

export interface Picture {
  svg: string;
  width: number;
  height: number;
}

function text(x: number, y: number, words: string, attributes = `fill="${INK}"`): string {
  const escaped = words.replace(/\p{Cc}/gu, ' ').replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

function wrapped(words: string, width: number, letter = LETTER): string[] {
  const most = Math.floor((width - 2 * MARGIN) / letter);
  return words.match(new RegExp(`\\S.{0,${most - 1}}(?=\\s|$)|\\S{${most}}`, 'gu')) ?? [];
}

function drawPlot(plot: Plot, { quantities }: Figure, width: number, height: number): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width, height });
  chart.setOption(plotOption(plot, { quantities, theme: 'light', fontSize: FONT }));
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}

/** A figure as it would be printed, whatever the theme: title, plots, key and notes on white. Sizes are in px. */
export function figurePicture(
  figure: Figure,
  subtitle: string,
  {
    width = WIDTH,
    plotHeight = figure.plots.length > 1 ? 300 : 540,
  }: { width?: number; plotHeight?: number } = {},
): Picture {
  const parts: string[] = [];
  let y = MARGIN / 2;
  const write = (words: string, attributes: string, letter?: number): void => {
    for (const line of wrapped(words, width, letter)) parts.push(text(MARGIN, (y += LINE), line, attributes));
  };
  const key = (entries: { name: string; colour: string; dashes: number[]; dot?: boolean }[]): void => {
    let x = width;
    for (const { name, colour, dashes, dot } of entries) {
      const length = 56 + LETTER * name.length;
      if (x + length > width) [x, y] = [MARGIN, y + LINE];
      const stroke = `stroke="${colour}" stroke-width="2.2" stroke-dasharray="${dashes.join(' ') || 'none'}"`;
      const sample = dot
        ? `<circle cx="${x + 24}" cy="${y - 5}" r="4" fill="${colour}"/>`
        : `<path d="M${x} ${y - 5}h32" ${stroke}/>`;
      parts.push(sample, text(x + 38, y, name));
      x += length;
    }
  };

  write(figure.title, `fill="${INK}" font-size="18" font-weight="600"`, 1.4 * LETTER);
  write(subtitle, `fill="${MUTED}"`);
  y += LINE / 2;
  for (const plot of figure.plots) {
    parts.push(
      `<g transform="translate(${MARGIN} ${y})">${drawPlot(plot, figure, width - 2 * MARGIN, plotHeight)}</g>`,
    );
    y += plotHeight;
  }
  const curves = distinctCurves(figure.plots.filter(({ ownKey }) => !ownKey));
  key(
    curves.map(({ name, colour, marks, guide }) => ({
      name,
      colour: colourOf(colour, 'light'),
      dashes: guide ? GUIDE_DASHES : [],
      dot: Boolean(marks),
    })),
  );
  if (hasErrorBands(figure)) {
    y += LINE;
    const band = `<path d="M${MARGIN} ${y - 5}h32" stroke="${MUTED}"`;
    parts.push(
      `${band} stroke-width="11" opacity="${BAND_OPACITY}"/>${band} stroke-width="1.5"/>`,
      text(MARGIN + 38, y, ERROR_BAND_KEY),
    );
  }
  if (figure.runs.length > 1)
    key(figure.runs.map((name, i) => ({ name, colour: INK, dashes: RUN_DASHES[i] })));
  else write(figure.runs.at(0) ?? '', `fill="${MUTED}"`);
  for (const note of figure.notes) write(note, `fill="${MUTED}"`);

  y += MARGIN;
  const size = `width="${width}" height="${y}"`;
  const font = `font-family="Inter, Arial, sans-serif" font-size="${FONT}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${y}" ${font}><rect ${size} fill="#ffffff"/>${parts.join('\n')}</svg>`;
  return { svg, width, height: y };
}
