/** The view as an image that stands alone: a heading, the contours and marks, the axes and the legend. */
import { picture } from '../../src-solver/figures/drawings/svg';
import type { Palette } from '../../src-solver/figures/palette';
import type { Quantities } from '../../src-solver/figures/quantities';
import type { Camera } from './camera.svelte';
import { cssColour } from '../../src-solver/figures/contours/colour-maps';
import { fittedLabels, type LegendContent } from '../../src-solver/figures/contours/legend';
import { font, paintMarks, type Marks } from './marks';
import { BOTTOM, LEFT, rulerTicks } from './ruler-ticks';
import { SvgPen, type Pen } from './pen';

export interface View {
  heading: string;
  camera: Camera;
  /** Null for a view that is not square to the axes, which has no rulers. */
  origin: number[] | null;
  units: Quantities;
  palette: Palette;
  legend: LegendContent;
  marks: Marks;
}

export const IMAGE_FORMATS = ['png', 'svg'] as const;
export type ImageFormat = (typeof IMAGE_FORMATS)[number];

/** Sizes in pixels of the window. The image has up to twice as many, to print well. */
const HEADING = 32;
const LEGEND = 124;
const TEXT = 12;
const LINE = 18;
const TALLEST_SCALE = 380;
const WIDEST_IMAGE = 4096;

function sizeOf({ camera }: View): number[] {
  return [camera.width + LEGEND, camera.height + HEADING];
}

function canvasPen(width: number, height: number): CanvasRenderingContext2D {
  const pen = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!pen) throw new Error('There is not enough memory to make the image.');
  return pen;
}

export async function pngOf(
  view: View,
  paintContours: (pen: CanvasRenderingContext2D, density: number) => void,
): Promise<Uint8Array> {
  const [width, height] = sizeOf(view);
  const density = Math.min(2, WIDEST_IMAGE / width);
  const pen = canvasPen(Math.round(width * density), Math.round(height * density));
  pen.scale(density, density);
  paintView(pen, view, () => paintContours(pen, density));
  const blob = await new Promise<Blob | null>((resolve) => pen.canvas.toBlob(resolve, 'image/png'));
  if (!blob) throw new Error('There is not enough memory to make the image.');
  return new Uint8Array(await blob.arrayBuffer());
}

/** `contours` is SVG in the viewport's pixels. */
export function svgOf(view: View, contours: string): string {
  const [width, height] = sizeOf(view);
  const ruler = canvasPen(1, 1);
  const pen = new SvgPen((text, font) => Object.assign(ruler, { font }).measureText(text).width);
  paintView(pen, view, () => pen.insert(contours));
  return picture([pen.content()], height, width).svg;
}

function paintView(pen: Pen, view: View, paintContours: () => void): void {
  const { camera, palette } = view;
  const [width, height] = sizeOf(view);
  Object.assign(pen, { fillStyle: palette.surface, textBaseline: 'middle' }).fillRect(0, 0, width, height);
  pen.save();
  pen.translate(0, HEADING);
  pen.beginPath();
  pen.rect(0, 0, camera.width, camera.height);
  pen.clip();
  paintContours();
  paintMarks(pen, { ...view.marks, cursor: null }, palette, TEXT, camera.width);
  paintAxes(pen, view);
  pen.restore();
  Object.assign(pen, { fillStyle: palette.text, font: font(TEXT + 1, 600) });
  pen.fillText(view.heading, TEXT, HEADING / 2, width - 2 * TEXT);
  pen.translate(camera.width + TEXT, HEADING);
  paintLegend(pen, view);
}

function paintAxes(pen: Pen, { camera, origin, units, palette }: View): void {
  if (!origin) return;
  const foot = camera.height - BOTTOM;
  pen.fillStyle = palette.surface;
  pen.fillRect(0, 0, LEFT, camera.height);
  pen.fillRect(0, foot, camera.width, BOTTOM);
  Object.assign(pen, { fillStyle: palette.muted, font: font(TEXT - 1), textAlign: 'center' });
  pen.fillRect(LEFT, 0, 1, foot);
  pen.fillRect(LEFT, foot, camera.width - LEFT, 1);
  pen.fillText(units.symbol('length'), LEFT / 2, foot + 13);
  for (const { at, text } of rulerTicks(camera, origin, units, 0)) {
    pen.fillRect(at - 0.5, foot, 1, 5);
    pen.fillText(text, at, foot + 13);
  }
  pen.textAlign = 'right';
  for (const { at, text } of rulerTicks(camera, origin, units, 1)) {
    pen.fillRect(LEFT - 4, at - 0.5, 4, 1);
    pen.fillText(text, LEFT - 7, at);
  }
}

function paintLegend(pen: Pen, { legend, camera, palette }: View): void {
  const box = (colour: string, top: number, height: number): void =>
    Object.assign(pen, { fillStyle: colour }).fillRect(0, top, 16, height);
  const write = (text: string, x: number, y: number): void =>
    Object.assign(pen, { fillStyle: palette.text, font: font(TEXT) }).fillText(text, x, y);
  const top = 1.5 * LINE;
  const height = Math.min(camera.height - top - 4 * LINE, TALLEST_SCALE);
  const band = height / legend.colours.length;
  legend.colours.forEach((colour, i) => box(cssColour(colour), top + height - (i + 1) * band, band));
  Object.assign(pen, { strokeStyle: palette.axis }).strokeRect(0, top, 16, height);
  for (const { text, share } of fittedLabels(legend, height / LINE))
    write(text, 24, top + height * (1 - share));
  for (const [colour, text, y] of [
    [legend.above, 'Above scale', top - LINE],
    [legend.below, 'Below scale', top + height + LINE],
  ] as const) {
    if (!colour) continue;
    box(cssColour(colour), y - 5, 10);
    write(text, 24, y);
  }
  legend.extremes.forEach((text, i) => write(text, 0, top + height + (2.2 + i) * LINE));
}
