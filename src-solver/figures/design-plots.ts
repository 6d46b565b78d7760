/** The two charts of a preload design. */
import type { Choices, Target } from '../drains/design/brief';
import type { DesignCheck } from '../drains/design/check';
import type { Standing } from '../drains/design/designer';
import type { Appraisal } from '../drains/design/findings';
import type { SpacingTime } from '../drains/design/search';
import type { Band, Curve, Plot, Point } from './plot';

/** The settlement that meets the target, once all the preload is in place, m. */
function neededSettlement({ target, curve, finalConsolidation }: Appraisal): number {
  const { settlement, residualSettlement, preloadDegree } = curve[curve.length - 1];
  const consolidated = finalConsolidation - residualSettlement;
  const needed = {
    degree: target.value * finalConsolidation,
    preloadDegree: (target.value * consolidated) / preloadDegree,
    residualSettlement: finalConsolidation - target.value,
  }[target.measure];
  return settlement - consolidated + needed;
}

function level(name: string, value: number, [from, to]: number[]): Curve {
  return {
    name,
    run: 0,
    colour: 'text',
    guide: true,
    points: [
      [from, value],
      [to, value],
    ],
  };
}

function marker(name: string, at: number): Band {
  return { name, colour: 'transparent', from: at, to: at };
}

/** Settlement against time with the preload left on, and the run that checked it if there is one. */
export function settlementPlot(
  design: Appraisal,
  withoutDrains: Standing[],
  check?: DesignCheck | null,
): Plot {
  const { curve, target } = design;
  const range: [number, number] = [0, curve[curve.length - 1].time];
  const points = (standings: Standing[]): Point[] =>
    standings.map(({ time, settlement }) => [time, settlement]);
  const needed = neededSettlement(design);
  const curves: Curve[] = [
    { name: 'This design', run: 0, colour: 0, points: points(curve) },
    { name: 'No drains', run: 0, colour: 'grey', points: points(withoutDrains) },
    ...(Number.isFinite(needed) ? [level('Target', needed, range)] : []),
  ];
  if (check) {
    curves.push({
      name: 'Finite elements',
      run: 0,
      colour: 1,
      points: check.curve.map(({ time, settlement }) => [time, settlement]),
      errors: check.curve.map(({ error }) => error),
    });
  }
  return {
    title: 'Settlement against time',
    argument: { label: 'Time', kind: 'time', range },
    value: { label: 'Settlement', kind: 'displacement', downward: true },
    ownKey: true,
    curves,
    bands: [marker('the target’s time', target.time)],
  };
}

/** Longer times than so many of the target's are off the chart. */
const LONGEST_SHOWN = 4;

/** A rising curve, ended where it passes a value. */
function upTo(points: Point[], most: number): Point[] {
  const beyond = points.findIndex(([, value]) => value === null || value > most);
  if (beyond < 0) return points;
  if (beyond === 0) return points[0][1] === null ? [] : points;
  const [[from, first], [to, last]] = [points[beyond - 1], points[beyond]];
  const end: Point[] =
    first === null || last === null ? [] : [[from + ((to - from) * (most - first)) / (last - first), most]];
  return [...points.slice(0, beyond), ...end];
}

export function spacingPlot(
  rows: SpacingTime[],
  target: Target,
  { spacing }: Pick<Choices, 'spacing'>,
): Plot {
  const range: [number, number] = [rows[0].spacing, rows[rows.length - 1].spacing];
  const grid = (name: string, pattern: Choices['pattern'], colour: number): Curve => ({
    name,
    run: 0,
    colour,
    points: upTo(
      rows.map((row) => [row.spacing, row[pattern]]),
      LONGEST_SHOWN * target.time,
    ),
  });
  return {
    title: 'Spacing against time',
    argument: { label: 'Spacing', kind: 'length', range },
    value: { label: 'Time to the target', kind: 'time' },
    ownKey: true,
    curves: [
      grid('Triangular', 'triangular', 2),
      grid('Square', 'square', 3),
      level('Time allowed', target.time, range),
    ],
    bands: [marker('this design', spacing)],
  };
}
