import type { CurvePoint } from '../../src-solver/results/types';
import type { TimeChart, TimeSeries } from './time-chart';

interface Curves {
  curve: CurvePoint[];
  probes: { name: string }[];
}

function history(curve: CurvePoint[], of: (point: CurvePoint) => number | null): TimeSeries['points'] {
  return curve.map((point) => [point.time, of(point)]);
}

function probeSeries({ curve, probes }: Curves, field: keyof CurvePoint['probes'][number]): TimeSeries[] {
  return probes.map(({ name }, i) => ({
    name,
    colour: i,
    points: history(curve, (point) => point.probes[i][field]),
  }));
}

export function settlementChart(run: Curves): TimeChart {
  const largest = history(run.curve, (point) => point.largestSettlement);
  return {
    label: 'Settlement',
    kind: 'displacement',
    downward: true,
    series: [
      ...probeSeries(run, 'settlement'),
      { name: 'Largest at surface', points: largest, dashed: true },
    ],
  };
}

export function porePressureChart(run: Curves): TimeChart {
  return { label: 'Excess pore pressure', kind: 'pressure', series: probeSeries(run, 'excessPorePressure') };
}

export function consolidationChart({ curve }: Curves): TimeChart {
  return {
    label: 'Degree of consolidation',
    kind: 'percent',
    downward: true,
    series: [
      { name: 'By settlement', points: history(curve, (point) => point.degreeBySettlement) },
      { name: 'By pore pressure', points: history(curve, (point) => point.degreeByPressure), dashed: true },
    ],
  };
}
