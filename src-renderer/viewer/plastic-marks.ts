import { HARDENING, SHEAR_FAILURE, TENSION_FAILURE } from '../../src-solver/soil/law';
import type { Pen } from './pen';

export type PlasticPoints = { yielding: number; at: number[] }[];

export const FAILURE = '#d81e2c';
const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];
const TRIANGLE = [
  [0, -1.3],
  [1.2, 1],
  [-1.2, 1],
];
const DIAMOND = [
  [0, -1.4],
  [1.4, 0],
  [0, 1.4],
  [-1.4, 0],
];

/** In the order of painting, so that failure lies on top. Shape tells them apart without colour. */
const SYMBOLS = [
  { yielding: HARDENING, label: 'Hardening', shape: TRIANGLE, fill: '#f2a31b', edge: '#5c3a00' },
  { yielding: TENSION_FAILURE, label: 'Tension', shape: DIAMOND, fill: '#ffffff', edge: '#1b2530' },
  { yielding: SHEAR_FAILURE, label: 'Shear failure', shape: SQUARE, fill: FAILURE, edge: '#ffffff' },
];

function paintSymbol(
  pen: Pen,
  { shape, fill, edge }: (typeof SYMBOLS)[number],
  [x, y]: number[],
  size: number,
): void {
  pen.beginPath();
  for (const [dx, dy] of shape) pen.lineTo(x + size * dx, y + size * dy);
  pen.closePath();
  Object.assign(pen, { fillStyle: fill, strokeStyle: edge, lineWidth: 0.5 });
  pen.fill();
  pen.stroke();
}

/** The points are in pixels. */
export function paintPlasticPoints(pen: Pen, points: PlasticPoints): void {
  for (const symbol of SYMBOLS) {
    for (const { yielding, at } of points) if (yielding === symbol.yielding) paintSymbol(pen, symbol, at, 2);
  }
}

/** Paints the key along a line. */
export function paintPlasticKey(
  pen: Pen,
  [start, y]: number[],
  write: (text: string, x: number) => void,
): void {
  let x = start;
  for (const symbol of SYMBOLS.toReversed()) {
    paintSymbol(pen, symbol, [x + 4, y], 3.5);
    write(symbol.label, x + 12);
    x += pen.measureText(symbol.label).width + 24;
  }
}

export function describePlasticPoints(points: PlasticPoints): string {
  const counts = SYMBOLS.toReversed().map(
    ({ yielding, label }) =>
      `${label.toLowerCase()} ${points.filter((point) => point.yielding === yielding).length}`,
  );
  return `Plastic points: ${counts.join(', ')}`;
}
