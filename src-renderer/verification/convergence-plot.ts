import type { Check } from '../../src-main/api';
import type { Axis, Curve, Plot } from '../../src-solver/figures/plot';

/** A check that has errors to plot, and its place in the palette. */
export interface Plotted {
  check: Check;
  colour: number;
}

export const MOST_PLOTTED = 6;
const AGAINST = { cell: 'Size of a cell', step: 'Length of a step' };
/** A reference slope runs this many times below its curve, so that neither hides the other. */
const OFFSET = 1.6;
const MARGIN = 1.5;

/** The errors that a logarithmic axis can show, from the finest. */
export function pointsOf({ convergence }: Check): [number, number][] {
  const points = (convergence?.points ?? []).filter((point) => point.every((n) => n > 0 && n < Infinity));
  return points.length > 1 ? points.toSorted(([a], [b]) => a - b) : [];
}

function curvesOf({ check, colour }: Plotted): Curve[] {
  const points = pointsOf(check);
  const [[finest, error], [coarsest]] = [points[0], points[points.length - 1]];
  const slope = [finest, coarsest].map((size): [number, number] => [
    size,
    (error / OFFSET) * (size / finest) ** check.reference,
  ]);
  return [
    { name: check.label, run: 0, colour, points },
    { name: `Slope ${check.reference}`, run: 0, colour, points: slope, guide: true },
  ];
}

function logAxis(label: string, values: number[]): Axis {
  return {
    label,
    kind: 'number',
    scale: 'log',
    range: [Math.min(...values) / MARGIN, Math.max(...values) * MARGIN],
  };
}

/** Error against size on log-log axes, each curve with a line at the slope expected of it. Cells and steps plot apart. */
export function convergencePlots(plotted: Plotted[]): Plot[] {
  return Object.entries(AGAINST).flatMap(([against, label]): Plot[] => {
    const curves = plotted
      .filter(({ check }) => check.convergence?.against === against && pointsOf(check).length > 0)
      .flatMap(curvesOf);
    if (curves.length === 0) return [];
    const along = (axis: 0 | 1): number[] =>
      curves.flatMap(({ points }) => points.flatMap((point) => point[axis] ?? []));
    const title = `Error against the ${label.toLowerCase()}`;
    return [
      { title, argument: logAxis(label, along(0)), value: logAxis('Error', along(1)), curves, dotted: true },
    ];
  });
}
