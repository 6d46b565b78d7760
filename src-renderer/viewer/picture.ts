/** The view as a PNG image that stands alone: a heading, the contours and marks, the axes and the legend. */
import type { Palette } from '../../src-solver/figures/palette';
import type { Quantities } from '../../src-solver/figures/quantities';
import type { Camera } from './camera.svelte';
import { cssColour } from '../../src-solver/figures/contours/colour-maps';
import { fittedLabels, type LegendContent } from '../../src-solver/figures/contours/legend';
import { font, paintMarks, type Marks } from './marks';
import { BOTTOM, LEFT, rulerTicks } from './ruler-ticks';

type Pen = CanvasRenderingContext2D;

export interface View {
  heading: string;
  camera: Camera;
  /** Null for a view that is not square to the axes, which has no rulers. */
  origin: number[] | null;
  units: Quantities;
  palette: Palette;
  legend: LegendContent;
  marks: Marks;
  paintContours(pen: Pen, density: number): void;
}

/** Sizes in pixels of the window. The image has up to twice as many, to print well. */
const HEADING = 32;
const LEGEND = 124;
const TEXT = 12;
const LINE = 18;
const TALLEST_SCALE = 380;
const WIDEST_IMAGE = 4096;

export async function pictureOf(view: View): Promise<Uint8Array> {
  const { camera, palette } = view;
  const [width, height] = [camera.width + LEGEND, camera.height + HEADING];
  const density = Math.min(2, WIDEST_IMAGE / width);
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.round(width * density),
    height: Math.round(height * density),
  });
  const pen = canvas.getContext('2d');
  if (!pen) throw new Error('There is not enough memory to make the image.');
  pen.scale(density, density);
  Object.assign(pen, { fillStyle: palette.surface, textBaseline: 'middle' }).fillRect(0, 0, width, height);
  pen.save();
  pen.translate(0, HEADING);
  pen.beginPath();
  pen.rect(0, 0, camera.width, camera.height);
  pen.clip();
  view.paintContours(pen, density);
  paintMarks(pen, { ...view.marks, cursor: null }, palette, TEXT);
  paintAxes(pen, view);
  pen.restore();
  Object.assign(pen, { fillStyle: palette.text, font: font(TEXT + 1, 600) });
  pen.fillText(view.heading, TEXT, HEADING / 2, width - 2 * TEXT);
  pen.translate(camera.width + TEXT, HEADING);
  paintLegend(pen, view);

  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  if (!blob) throw new Error('There is not enough memory to make the image.');
  return new Uint8Array(await blob.arrayBuffer());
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
