import type { Drawing, Edge } from './drawing';

/** From shifted coordinates to pixels. */
export type Projection = (point: readonly number[]) => [number, number];

const MOST_SYMBOLS = 400;

/** An edge on the screen: `at` gives a point so many pixels along it and so many out from the ground. */
function along(edge: Edge, project: Projection): { length: number; at(s: number, out: number): string } {
  const [[x0, y0], [x1, y1]] = edge.map(project);
  const length = Math.hypot(x1 - x0, y1 - y0) || 1;
  const [dx, dy] = [(x1 - x0) / length, (y1 - y0) / length];
  return { length, at: (s, out) => `${x0 + s * dx - out * dy} ${y0 + s * dy + out * dx}` };
}

function stations(length: number, spacing: number): number[] {
  const count = Math.min(Math.max(Math.round(length / spacing), 1), MOST_SYMBOLS);
  return Array.from({ length: count }, (_, i) => ((i + 0.5) * length) / count);
}

export function linePath(points: readonly (readonly number[])[], project: Projection): string {
  return `M${points.map((point) => project(point).join(' ')).join('L')}`;
}

/** The block of a pressure and its arrows; the largest pressure stands `height` pixels tall. */
export function loadPaths(
  { edge, base, size, pulls }: Drawing['loads'][number],
  project: Projection,
  height: number,
): { block: string; arrows: string } {
  const { length, at } = along(edge, project);
  const [low, high] = [base * height, size * height];
  const [tip, barb] = pulls ? [high, high - 5] : [low, low + 5];
  const head = (s: number): string => `M${at(s - 2.5, barb)}L${at(s, tip)}L${at(s + 2.5, barb)}`;
  return {
    block: `M${at(0, low)}L${at(0, high)}L${at(length, high)}L${at(length, low)}Z`,
    arrows: stations(length, 16)
      .map((s) => `M${at(s, high)}L${at(s, low)}${base === 0 || pulls ? head(s) : ''}`)
      .join(''),
  };
}

/** Hatching for a fixed face, and a row of rollers for one that slides. */
export function supportPath({ edge, fixed }: Drawing['supports'][number], project: Projection): string {
  const { length, at } = along(edge, project);
  if (fixed) {
    return stations(length, 8)
      .map((s) => `M${at(s + 3, 0)}L${at(s - 3, 7)}`)
      .join('');
  }
  const rollers = stations(length, 20).map((s) => `M${at(s, 1)}A3 3 0 0 0 ${at(s, 7)}A3 3 0 0 0 ${at(s, 1)}`);
  return `M${at(0, 7.5)}L${at(length, 7.5)}${rollers.join('')}`;
}
