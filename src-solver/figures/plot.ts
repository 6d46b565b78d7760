import type { Quantities, QuantityKind } from './quantities';

export type Scale = 'linear' | 'log' | 'root';

/** The argument, then the value, in base units. A null breaks the line. */
export type Point = [number, number | null];

/** A place in the palette, a place from early (0) to late (1), or no colour. */
export type Colour = number | { age: number } | 'text' | 'grey';

export interface Axis {
  label: string;
  kind: QuantityKind;
  scale?: Scale;
  /** In base units. Without it the axis fits the curves. A log or root axis must have one. */
  range?: [number, number];
  /** Grows down the page when it is the upright axis, as settlement and depth do. */
  downward?: boolean;
  /** The date of day 0, on a linear axis of time that is marked in dates. */
  start?: string;
}

export interface Curve {
  name: string;
  /** Its run's place in `Figure.runs`, which sets the style of its line. */
  run: number;
  colour: Colour;
  points: Point[];
  /** The ± of each point's value, drawn as a band around the line. */
  errors?: (number | null)[];
  /** The load, shaded behind the results. */
  backdrop?: boolean;
  /** Drawn broad and beneath the others, since one of them often lies along it. */
  envelope?: boolean;
  /** A line to read the results against, such as the soil's strength. It is thin and dashed. */
  guide?: boolean;
  /** Separate readings: a dot for each, and no line. */
  marks?: 'filled' | 'hollow';
}

/** A layer or a stage, shaded along the argument's axis. One of no length is a line. */
export interface Band {
  name: string;
  colour: string;
  from: number;
  to: number;
}

/** One pair of axes and what is on them, apart from how it looks. */
export interface Plot {
  title: string;
  argument: Axis;
  value: Axis;
  /** The argument runs up or down the page, as depth does. */
  upright?: boolean;
  /** Gives the backdrop an axis of its own. */
  backdropAxis?: Axis;
  /** Names its own curves, in place of the figure's key. */
  ownKey?: boolean;
  curves: Curve[];
  bands?: Band[];
  /** Leaves the bands' names to the tooltip, where a neighbouring plot shows them. */
  unnamedBands?: boolean;
  /** The curves may double back along the argument, as a stress path does. */
  paths?: boolean;
  /** The curves are a few separate results. Each has a dot, and nothing is read between them. */
  dotted?: boolean;
}

/** All that one kind of chart shows. The window, the table and the saved image are each made from it. */
export interface Figure {
  title: string;
  plots: Plot[];
  /** The selected run first. */
  runs: string[];
  /** What the reader must know: a point off the mesh, a time between steps. */
  notes: string[];
  quantities: Quantities;
  /** Of every run, where the argument is time; days. */
  outputTimes?: number[];
}

export function withoutCurves(figure: Figure, hidden: string[]): Figure {
  const plots = figure.plots.map((plot) => ({
    ...plot,
    curves: plot.curves.filter(({ name }) => plot.ownKey || !hidden.includes(name)),
  }));
  return { ...figure, plots };
}

export function axisOf(plot: Plot, curve: Curve): Axis {
  return (curve.backdrop && plot.backdropAxis) || plot.value;
}

export const ERROR_BAND_KEY = '± numerical error; soil parameters not covered';

export function hasErrorBands({ plots }: Figure): boolean {
  return plots.some(({ curves }) => curves.some(({ errors }) => errors));
}

/** The largest size of any value on a curve's axis, which sets the finest place that is worth writing. */
export function largestBeside(plot: Plot, curve: Curve): number {
  return plot.curves
    .filter((other) => axisOf(plot, other) === axisOf(plot, curve))
    .flatMap(({ points }) => points)
    .reduce((largest, [, value]) => Math.max(largest, Math.abs(value || 0)), 0);
}

/** One curve of each name. */
export function distinctCurves(plots: Plot[]): Curve[] {
  const curves = plots.flatMap((plot) => plot.curves);
  return [...new Map(curves.map((curve) => [curve.name, curve])).values()];
}

/** A curve's value at an argument, after any jump there. `exact` is false between its points. */
export function readCurve(points: Point[], at: number): { value: number; exact: boolean } | null {
  const index = points.findLastIndex(([argument]) => argument <= at);
  if (index < 0) return null;
  const [from, first] = points[index];
  if (first === null) return null;
  if (from === at) return { value: first, exact: true };
  const [to, last] = points[index + 1] ?? [from, null];
  return last === null ? null : { value: first + ((last - first) * (at - from)) / (to - from), exact: false };
}
