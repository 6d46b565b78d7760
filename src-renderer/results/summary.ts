import type { RunSummary } from '../../src-solver/results/types';
import type { Quantities, QuantityKind } from '../ui/quantities';
import type { Column } from '../ui/types';

export function summaryFacts(summary: RunSummary, units: Quantities): { label: string; value: string }[] {
  const { degreeOfConsolidation: degree, estimatedError } = summary;
  const hasDegree = degree.bySettlement.some((value) => value !== null);
  const never = hasDegree ? 'Not reached' : units.text(null, 'time');
  const reached = (time: number | null): string => (time === null ? never : units.instant(time, 3));
  return [
    { label: 'Final settlement', value: units.text(summary.finalSettlement, 'displacement') },
    { label: 't₅₀ by settlement', value: reached(degree.t50) },
    { label: 't₉₀ by settlement', value: reached(degree.t90) },
    { label: 'Peak excess pressure', value: units.text(summary.largestExcessPorePressure.value, 'pressure') },
    {
      label: 'Estimated error',
      value: estimatedError === null ? 'Not estimated' : units.text(estimatedError, 'percent', 2),
    },
    { label: 'Unknowns', value: units.text(summary.unknowns, 'number') },
    { label: 'Time steps', value: units.text(summary.statistics.steps, 'number') },
  ];
}

/** Columns for a table whose rows are indices into `summary.times`. */
export function outputColumns(summary: RunSummary, units: Quantities): Column<number>[] {
  const column = (
    heading: string,
    what: string,
    kind: QuantityKind,
    values: (number | null)[],
  ): Column<number> => ({
    heading,
    unit: what ? units.heading(what, kind) : units.symbol(kind),
    numeric: true,
    text: (row) => units.number(withoutNoise(values[row], units.fromDisplay(1e-6, kind)), kind, 4),
  });
  const probes = Object.entries(summary.probes);
  const { bySettlement, byPressure } = summary.degreeOfConsolidation;
  return [
    { heading: 'Time', numeric: true, text: (row) => units.instant(summary.times[row]) },
    ...probes.map(([name, at]) => column(name, 'Settlement', 'displacement', at.settlement)),
    ...probes.map(([name, at]) => column(name, 'Excess pressure', 'pressure', at.excessPorePressure)),
    column('Consolidation', 'By settlement', 'percent', bySettlement),
    column('Consolidation', 'By pore pressure', 'percent', byPressure),
  ];
}

function withoutNoise(value: number | null, noise: number): number | null {
  return value !== null && Math.abs(value) < noise ? 0 : value;
}
