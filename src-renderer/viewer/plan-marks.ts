/** What a 3D view has over its contours: the triad, and in plan the outlines of the loads and the contours' values. */
import type { ViewAxes } from '../../src-solver/results/sight';
import type { Palette } from '../../src-solver/figures/palette';
import type { Pen } from './pen';

/** In pixels and radians. */
export interface ContourLabel {
  text: string;
  at: number[];
  angle: number;
}

/** Outlines, and two opposite corners of the ground at whose sides they are cut; px. */
export interface Footprints {
  rings: number[][][];
  within: number[][];
}

/** Between labels of different lines and along one line, px. */
const APART = 26;
const ALONG = 230;
const TRIAD_ARM = 22;

/**
 * Places values on contour lines, whose pieces are in pixels, clear of each other and of the places `taken`. Level
 * stretches come first: they read best, and there a label does not lie across the neighbouring lines.
 */
export function labelContours(
  lines: { text: string; pieces: number[][] }[],
  fits: (at: number[]) => boolean,
  taken: number[][],
): ContourLabel[] {
  const labels: ContourLabel[] = [];
  for (const { text, pieces } of lines) {
    const isClear = ({ at: [x, y], angle }: ContourLabel): boolean =>
      taken.every(([u, v]) => Math.hypot(u - x, v - y) > APART) &&
      labels.every(({ at: [u, v], text: other }) => {
        if (other === text) return Math.hypot(u - x, v - y) > ALONG;
        const [c, s] = [Math.cos(angle), Math.sin(angle)];
        return (
          Math.abs(c * (u - x) + s * (v - y)) > 1.5 * APART ||
          Math.abs(c * (v - y) - s * (u - x)) > 0.6 * APART
        );
      });
    const candidates = pieces
      .map(([x0, y0, x1, y1]) => ({
        text,
        at: [(x0 + x1) / 2, (y0 + y1) / 2],
        angle: Math.atan((y1 - y0) / (x1 - x0)),
      }))
      .filter(({ at, angle }) => Number.isFinite(angle) && fits(at))
      .sort((a, b) => Math.abs(a.angle) - Math.abs(b.angle));
    for (const candidate of candidates) if (isClear(candidate)) labels.push(candidate);
  }
  return labels;
}

export function paintContourLabels(pen: Pen, labels: ContourLabel[], ink: string): void {
  for (const { text, at, angle } of labels) {
    pen.save();
    Object.assign(pen, { textAlign: 'center', fillStyle: ink, strokeStyle: '#ffffff', lineWidth: 3 });
    pen.translate(at[0], at[1]);
    pen.rotate(angle);
    pen.strokeText(text, 0, 0);
    pen.fillText(text, 0, 0);
    pen.restore();
  }
}

export function paintFootprints(
  pen: Pen,
  { rings, within: [[x0, y0], [x1, y1]] }: Footprints,
  colour: string,
): void {
  pen.save();
  pen.beginPath();
  // Just short of the sides, so that an edge along a mirror is not drawn through the middle of a load.
  pen.rect(Math.min(x0, x1) + 1.5, Math.min(y0, y1) + 1.5, Math.abs(x1 - x0) - 3, Math.abs(y1 - y0) - 3);
  pen.clip();
  pen.beginPath();
  for (const ring of rings) {
    pen.moveTo(ring[0][0], ring[0][1]);
    for (const [x, y] of ring) pen.lineTo(x, y);
    pen.closePath();
  }
  Object.assign(pen, { strokeStyle: colour, lineWidth: 1.8 }).stroke();
  pen.restore();
}

export function paintTriad(pen: Pen, [x, y]: number[], { right, up }: ViewAxes, palette: Palette): void {
  pen.save();
  [...'xyz'].forEach((name, axis) => {
    const [dx, dy] = [TRIAD_ARM * right[axis], -TRIAD_ARM * up[axis]];
    const length = Math.hypot(dx, dy);
    if (length < 3) return;
    pen.beginPath();
    pen.moveTo(x, y);
    pen.lineTo(x + dx, y + dy);
    Object.assign(pen, { strokeStyle: palette.series[(axis + 1) % 3], lineWidth: 2 }).stroke();
    Object.assign(pen, {
      textAlign: 'center',
      fillStyle: palette.text,
      strokeStyle: palette.surface,
      lineWidth: 3,
    });
    const [left, top] = [x + dx * (1 + 8 / length), y + dy * (1 + 8 / length)];
    pen.strokeText(name, left, top);
    pen.fillText(name, left, top);
  });
  pen.restore();
}
