/** What lies over the contours. It is painted on a canvas, so the window and a saved image share it. */
import type { ViewAxes } from '../../src-solver/results/sight';
import type { Palette } from '../../src-solver/figures/palette';
import {
  paintContourLabels,
  paintFootprints,
  paintTriad,
  type ContourLabel,
  type Footprints,
} from './plan-marks';
import { FAILURE, paintPlasticKey, paintPlasticPoints, type PlasticPoints } from './plastic-marks';
import type { Pen } from './pen';

/** Everything is in pixels of the viewport. */
export interface Marks {
  arrows: { from: number[]; by: number[] }[];
  arrowKey: { length: number; text: string } | null;
  /** A point `behind` other ground is hollow. */
  points: { at: number[]; name: string; colour: string; behind?: boolean }[];
  /** The cut line, which bends with the ground. */
  line: number[][];
  plastic: PlasticPoints | null;
  /** Where a run that broke down was shearing fastest. */
  breakdown: number[] | null;
  cursor: number[] | null;
  notes: string[];
  /** Only in 3D. */
  triad?: { at: number[]; axes: ViewAxes };
  footprints?: Footprints[];
  labels?: ContourLabel[];
}

const NOTE_LEFT = 58;
const NOTE_TOP = 13;
/** For the key to plastic points, and the buttons or the legend to its right. */
const KEY_ROOM = 360;
const BUTTON_ROOM = 44;
const SHORTEST_ARROW = 1.5;
/** Lines cross the contours, whose colours are the same in both themes. */
const INK = '#1b2530';
const HALO = 'rgb(255 255 255 / 0.75)';

export function font(size: number, weight = 400): string {
  return `${weight} ${size}px 'Inter Variable', system-ui, sans-serif`;
}

/** `width` is the viewport's, px. */
export function paintMarks(pen: Pen, marks: Marks, palette: Palette, textSize: number, width: number): void {
  const label = (text: string, x: number, y: number, colour: string): void => {
    Object.assign(pen, { strokeStyle: palette.surface, lineWidth: 3, fillStyle: colour });
    pen.strokeText(text, x, y);
    pen.fillText(text, x, y);
  };
  pen.save();
  Object.assign(pen, {
    lineJoin: 'round',
    lineCap: 'round',
    textBaseline: 'middle',
    font: font(textSize, 500),
  });

  for (const footprints of marks.footprints ?? []) paintFootprints(pen, footprints, FAILURE);
  if (marks.plastic) paintPlasticPoints(pen, marks.plastic);
  paintContourLabels(pen, marks.labels ?? [], INK);
  if (marks.triad) paintTriad(pen, marks.triad.at, marks.triad.axes, palette);

  pen.beginPath();
  for (const { from, by } of marks.arrows) traceArrow(pen, from, by);
  strokeOverContours(pen, 1.1);

  pen.beginPath();
  for (const [x, y] of marks.line) pen.lineTo(x, y);
  pen.setLineDash([7, 5]);
  strokeOverContours(pen, 1.6);
  pen.setLineDash([]);
  if (marks.line.length > 0) {
    const ends = { A: marks.line[0], B: marks.line[marks.line.length - 1] };
    for (const [name, at] of Object.entries(ends)) {
      paintDot(pen, at, 3, INK);
      label(name, at[0] - textSize - 2, at[1] - 0.6 * textSize, palette.text);
    }
  }

  for (const { at, colour, behind } of marks.points) {
    paintDot(pen, at, 4.5, colour);
    if (behind) paintDot(pen, at, 1.5, '#ffffff');
  }
  for (const { name, x, y } of placeNames(pen, marks.points, textSize)) label(name, x, y, palette.text);

  if (marks.breakdown) {
    const [x, y] = marks.breakdown;
    pen.beginPath();
    pen.arc(x, y, 11, 0, 2 * Math.PI);
    Object.assign(pen, { strokeStyle: '#ffffff', lineWidth: 5 }).stroke();
    Object.assign(pen, { strokeStyle: FAILURE, lineWidth: 2.5 }).stroke();
    label('Breakdown', x + 15, y - textSize, palette.text);
  }

  if (marks.cursor) {
    const [x, y] = marks.cursor;
    pen.beginPath();
    for (const [dx, dy] of [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ]) {
      pen.moveTo(x + 3 * dx, y + 3 * dy);
      pen.lineTo(x + 9 * dx, y + 9 * dy);
    }
    strokeOverContours(pen, 1.5);
  }

  pen.font = font(textSize);
  let left = NOTE_LEFT;
  if (marks.arrowKey) {
    pen.beginPath();
    traceArrow(pen, [left, NOTE_TOP], [marks.arrowKey.length, 0]);
    Object.assign(pen, { strokeStyle: palette.text, lineWidth: 1.1 }).stroke();
    left += marks.arrowKey.length + 6;
  }
  const lines = wrapNotes(pen, [marks.arrowKey?.text ?? [], marks.notes].flat(), width - left - BUTTON_ROOM);
  lines.forEach((line, i) => label(line, left, NOTE_TOP + 1.5 * textSize * i, palette.muted));
  if (marks.plastic) {
    const after = left + pen.measureText(lines[0] ?? '').width + 2 * textSize;
    const below = NOTE_TOP + 1.5 * textSize * lines.length;
    const [x, y] = after + KEY_ROOM < width ? [after, NOTE_TOP] : [NOTE_LEFT, below];
    paintPlasticKey(pen, [x, y], (text, at) => label(text, at, y, palette.text));
  }
  pen.restore();
}

function wrapNotes(pen: Pen, notes: string[], room: number): string[] {
  const lines: string[] = [];
  for (const note of notes) {
    const longer = `${lines.at(-1)}  ·  ${note}`;
    if (lines.length > 0 && pen.measureText(longer).width <= room) lines[lines.length - 1] = longer;
    else lines.push(note);
  }
  return lines;
}

/** Below a point and to its right, or at another of its corners if a name is there already. */
function placeNames(
  pen: Pen,
  points: Marks['points'],
  size: number,
): { name: string; x: number; y: number }[] {
  const placed: { name: string; x: number; y: number; width: number }[] = [];
  for (const { name, at } of points) {
    const { width } = pen.measureText(name);
    const corners = [8, -8 - width].flatMap((dx) =>
      [size - 1, 1 - size].map((dy) => ({ name, width, x: at[0] + dx, y: at[1] + dy })),
    );
    const clear = corners.find(({ x, y }) =>
      placed.every(
        (other) => Math.abs(other.y - y) >= size || other.x > x + width || x > other.x + other.width,
      ),
    );
    placed.push(clear ?? corners[0]);
  }
  return placed;
}

function traceArrow(pen: Pen, [x, y]: number[], [dx, dy]: number[]): void {
  const length = Math.hypot(dx, dy);
  if (length < SHORTEST_ARROW) return;
  const head = Math.min(5 / length, 0.45);
  pen.moveTo(x, y);
  pen.lineTo(x + dx, y + dy);
  for (const side of [-0.5, 0.5]) {
    pen.moveTo(x + dx, y + dy);
    pen.lineTo(x + dx - head * (dx + side * dy), y + dy - head * (dy - side * dx));
  }
}

function strokeOverContours(pen: Pen, width: number): void {
  Object.assign(pen, { strokeStyle: HALO, lineWidth: width + 1.8 }).stroke();
  Object.assign(pen, { strokeStyle: INK, lineWidth: width }).stroke();
}

function paintDot(pen: Pen, [x, y]: number[], radius: number, colour: string): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  Object.assign(pen, { fillStyle: colour, strokeStyle: '#ffffff', lineWidth: 1.5 });
  pen.fill();
  pen.stroke();
}
