/** What stands under a drawing: a key to its symbols, or a scale of colours. */
import { fittedLabels, type LegendContent } from '../contours/legend';
import { hexColour } from './band-areas';
import { LINE, MUTED, rectangle, shortened, text, textWidth, WIDTH, type Pixel } from './svg';

export interface KeyEntry {
  name: string;
  /** Draws the symbol about a pixel, within 10 px to each side. */
  symbol(at: Pixel): string;
}

interface Strip {
  parts: string[];
  bottom: number;
}

export function swatch(name: string, fill: string): KeyEntry {
  return {
    name,
    symbol: ([x, y]) => rectangle([x - 9, y - 5], 18, 10, { fill, stroke: MUTED, 'stroke-width': 0.5 }),
  };
}

export function key(entries: KeyEntry[], top: number): Strip {
  const parts: string[] = [];
  let [x, bottom] = [WIDTH, top];
  for (const entry of entries) {
    const name = shortened(entry.name, WIDTH - 40);
    const width = 25 + textWidth(name);
    if (x + width > WIDTH) [x, bottom] = [4, bottom + LINE + 2];
    parts.push(entry.symbol([x + 10, bottom - LINE / 2]), text([x + 25, bottom - LINE / 2], name));
    x += width + 14;
  }
  return { parts, bottom };
}

export function colourScale(legend: LegendContent, top: number): Strip {
  const { colours, labels, below, above } = legend;
  const length = Math.min(WIDTH - 100, 70 * colours.length);
  const left = (WIDTH - length) / 2;
  const step = length / colours.length;
  const room = Math.floor(length / (Math.max(...labels.map(textWidth)) + 8));
  const bar = top + LINE + 4;
  const offScale = key(
    [
      ...(below ? [swatch('Below the scale', hexColour(below))] : []),
      ...(above ? [swatch('Above the scale', hexColour(above))] : []),
    ],
    bar + 30,
  );
  const centred = { 'text-anchor': 'middle' };
  return {
    parts: [
      text([WIDTH / 2, top + LINE / 2], legend.title, { ...centred, 'font-weight': 'bold' }),
      ...colours.map((colour, i) => rectangle([left + i * step, bar], step, 12, { fill: hexColour(colour) })),
      rectangle([left, bar], length, 12, { fill: 'none', stroke: MUTED, 'stroke-width': 0.5 }),
      ...fittedLabels(legend, room).map((label) =>
        text([left + label.share * length, bar + 21], label.text, centred),
      ),
      ...offScale.parts,
    ],
    bottom: offScale.bottom,
  };
}
