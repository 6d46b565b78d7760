/** SVG that a PDF library can read: paths and text, styled by attributes alone. Sizes are in CSS pixels. */
import type { Picture } from '../image';
import { PALETTES } from '../palette';

export const WIDTH = 680;
export const FONT = 11;
export const LINE = 15;
export const { text: INK, muted: MUTED } = PALETTES.light;
export const PAPER = '#ffffff';

export type Pixel = readonly number[];
export type Attributes = Record<string, string | number | undefined>;

export function escaped(words: string): string {
  return words
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === 'number' ? Number(value.toFixed(2)) : escaped(value)}"`,
  );
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

/** `y` is the middle of the letters. */
export function text([x, y]: Pixel, words: string, attributes: Attributes = {}): string {
  return element('text', { x, y: y + 0.35 * FONT, fill: INK, ...attributes }, escaped(words));
}

/** Text is laid out without its font, from generous widths. Chinese and its kin take a full square. */
export function textWidth(words: string): number {
  let width = 0;
  for (const letter of words) {
    if (letter >= '\u2e80' || /[MWmw%@\u0416\u0428\u0429\u042e]/.test(letter)) width += 1;
    else if (/[ .,:;()'iljtfr]/.test(letter)) width += 0.36;
    else width += /\p{Lu}/u.test(letter) ? 0.74 : 0.61;
  }
  return width * FONT;
}

export function shortened(words: string, room: number): string {
  if (textWidth(words) <= room) return words;
  const letters = [...words].slice(0, Math.ceil(room / 3));
  while (letters.length > 1 && textWidth(`${letters.join('')}…`) > room) letters.pop();
  return `${letters.join('')}…`;
}

/** Lines through pixels, to a tenth of one. Each step is from the last point, which takes fewer digits. */
export function pathData(lines: readonly (readonly Pixel[])[], closed = false): string {
  const pair = (x: number, y: number): string => `${x / 10}${y < 0 ? '' : ' '}${y / 10}`;
  return lines
    .map((line) => {
      const tenths = line.map(([x, y]) => [Math.round(10 * x), Math.round(10 * y)]);
      const steps = tenths
        .slice(1)
        .map(([x, y], i) => pair(x - tenths[i][0], y - tenths[i][1]))
        .filter((step) => step !== '0 0');
      if (steps.length === 0) return '';
      return `M${pair(tenths[0][0], tenths[0][1])}l${steps.join(' ').replaceAll(' -', '-')}${closed ? 'z' : ''}`;
    })
    .join('');
}

export function strokes(lines: readonly (readonly Pixel[])[], attributes: Attributes = {}): string {
  const d = pathData(lines);
  return d && element('path', { d, fill: 'none', stroke: INK, 'stroke-width': 0.7, ...attributes });
}

export function shapes(rings: readonly (readonly Pixel[])[], attributes: Attributes): string {
  const d = pathData(rings, true);
  return d && element('path', { d, ...attributes });
}

export function rectangle([x, y]: Pixel, width: number, height: number, attributes: Attributes): string {
  return element('rect', { x, y, width, height, ...attributes });
}

export function circle([cx, cy]: Pixel, r: number, attributes: Attributes): string {
  return element('circle', { cx, cy, r, ...attributes });
}

/** Short notes set side by side from `top`, on as many lines as they need. */
export function noteLines(notes: string[], top: number): { parts: string[]; bottom: number } {
  const room = WIDTH - 8;
  const lines: string[] = [];
  for (const note of notes) {
    const longer = `${lines.at(-1)} · ${note}`;
    if (lines.length > 0 && textWidth(longer) <= room) lines[lines.length - 1] = longer;
    else lines.push(shortened(note, room));
  }
  return {
    parts: lines.map((line, i) => text([4, top + (i + 0.5) * LINE], line, { fill: MUTED })),
    bottom: top + lines.length * LINE,
  };
}

export function picture(parts: string[], bottom: number, width = WIDTH): Picture {
  const height = Math.ceil(bottom);
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': 'Inter, Arial, sans-serif',
    'font-size': FONT,
    'stroke-linejoin': 'round',
  };
  const content = [rectangle([0, 0], width, height, { fill: PAPER }), ...parts.filter(Boolean)];
  return { svg: element('svg', attributes, content.join('\n')), width, height };
}
