/** The spread of a parameter study at a probe, against time. */
import { valueIn, type Bounds } from '../sampling/outcomes';
import { extremesIn, percentilesIn } from '../sampling/statistics';
import type { ParameterStudy, ProbeField } from '../sampling/types';
import type { Curve, Figure, Point, Scale } from './plot';
import type { Quantities } from './quantities';
import { describeStudy, OUTCOMES } from './study-tables';

export interface SpreadChoices {
  probe: string;
  quantity: ProbeField;
  scale: Scale;
}

/** One curve, or two where cases with no value leave it between bounds. */
function curvesWithin(name: string, colour: number, times: number[], bounds: Bounds[]): Curve[] {
  const along = (end: number): Point[] =>
    times.map((time, i) => [time, Number.isFinite(bounds[i][end]) ? bounds[i][end] : null]);
  if (bounds.every(([least, most]) => least === most)) return [{ name, run: 0, colour, points: along(0) }];
  return [
    { name: `${name}, at least`, run: 0, colour, points: along(0) },
    { name: `${name}, at most`, run: 0, colour, points: along(1), guide: true },
  ].filter(({ points }) => points.some(([, value]) => value !== null));
}

/** P10, P50 and P90 for a study by sampling, and otherwise the least and the greatest. It needs an output time. */
export function spreadFigure(
  study: ParameterStudy,
  { probe, quantity, scale }: SpreadChoices,
  quantities: Quantities,
): Figure {
  const { times, cases, method } = study;
  const { label, kind } = OUTCOMES[quantity];
  const outcomes = times.map((time) => ({ quantity, probe, time }));
  let spread: Curve[];
  if (method === 'sample') {
    const found = outcomes.map((outcome) => percentilesIn(study, outcome));
    spread = (['p10', 'p50', 'p90'] as const).flatMap((name, i) => {
      const bounds = found.map((percentiles) => percentiles[name].bounds);
      return curvesWithin(name.toUpperCase(), [2, 0, 1][i], times, bounds);
    });
  } else {
    const found = outcomes.map((outcome) => extremesIn(study, outcome));
    const [least, greatest] = (['least', 'greatest'] as const).map((end) => found.map((ends) => ends[end]));
    spread = [...curvesWithin('Least', 2, times, least), ...curvesWithin('Greatest', 1, times, greatest)];
  }
  const base: Curve = {
    name: 'Base case',
    run: 0,
    colour: 'text',
    guide: true,
    points: outcomes.map((outcome) => [outcome.time, valueIn(cases[0], outcome, times)]),
    errors: cases[0].errors && outcomes.map((outcome) => valueIn(cases[0].errors, outcome, times)),
  };
  const [first = 1, last = 1] = [times.find((time) => time > 0), times.at(-1) || undefined];
  const start = scale === 'log' ? Math.min(first, last / 10) : 0;
  const title = `${label} at ${probe}`;
  return {
    title,
    plots: [
      {
        title,
        argument: { label: 'Time', kind: 'time', scale, range: [start, last] },
        value: { label, kind, downward: quantity === 'settlement' },
        curves: [...spread, base],
      },
    ],
    runs: [describeStudy(study)],
    notes: [
      method === 'sample'
        ? 'At each time, 90 % of cases give less than P90. No one case follows a percentile curve.'
        : 'The least and the greatest of all cases at each time.',
    ],
    quantities,
    outputTimes: times,
  };
}
