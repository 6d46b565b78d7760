/** A run's summary and reactions in words, the same in the window and in a report. */
import { describeMethod } from '../model/methods';
import type { Model } from '../model/schema';
import { errorInPercent, missesAccuracy } from '../results/error-bar';
import type { RunSummary } from '../results/types';
import type { Quantities, QuantityKind } from './quantities';

interface Figure {
  label: string;
  value(summary: RunSummary, units: Quantities): string;
  /** When and where. */
  note?(summary: RunSummary, units: Quantities): string;
  /** The value is not to be relied on as it stands. */
  isAlarming?(summary: RunSummary): boolean;
}

function reached(
  { degreeOfConsolidation: degree, stages = [], errors }: RunSummary,
  key: 't50' | 't90',
  units: Quantities,
): string {
  const time = degree[key];
  if (time !== null) return units.instant(time, 3, errors?.[key]);
  const degrees = [...degree.bySettlement, ...stages.map((stage) => stage.degreeBySettlement)];
  return degrees.some((value) => value !== null) ? 'Not reached' : units.text(null, 'time');
}

/** A node's place to a thousandth of the unit of length, since its further figures mean nothing. */
export function place(at: number[], units: Quantities): string {
  const step = units.fromDisplay(1e-3, 'length');
  return units.point(at.map((coordinate) => Math.round(coordinate / step) * step));
}

/** To a thousandth of the unit, with figures enough for a level above datum. */
export function lengthText(length: number, units: Quantities): string {
  const step = units.fromDisplay(1e-3, 'length');
  return units.text(Math.round(length / step) * step, 'length', 10);
}

/** The lines of the summary. */
export const FIGURES: Figure[] = [
  {
    label: 'Final settlement',
    value: ({ finalSettlement, errors }, units) =>
      units.within(finalSettlement, errors?.finalSettlement, 'displacement'),
  },
  { label: 't₅₀ by settlement', value: (summary, units) => reached(summary, 't50', units) },
  { label: 't₉₀ by settlement', value: (summary, units) => reached(summary, 't90', units) },
  {
    label: 'Peak excess pressure',
    value: ({ largestExcessPorePressure: { value } }, units) => units.text(value, 'pressure'),
    note: ({ largestExcessPorePressure: { time, at } }, units) =>
      `at ${units.instant(time, 3)}, ${place(at, units)}\u00a0${units.symbol('length')}`,
  },
  {
    label: 'Estimated error',
    value: ({ estimatedError }) =>
      estimatedError === null ? 'Not estimated' : errorInPercent(estimatedError),
    note: (summary, units) =>
      summary.estimatedError === null
        ? ''
        : `${missesAccuracy(summary) ? 'above' : 'within'} the ${units.text(summary.accuracy, 'percent')} asked for`,
    isAlarming: missesAccuracy,
  },
  {
    label: 'Formulation',
    value: ({ method }) => (method ? describeMethod(method).name : 'Not recorded'),
    note: ({ method }) => (method ? describeMethod(method).details : ''),
  },
  { label: 'Unknowns', value: ({ unknowns }, units) => units.text(unknowns || null, 'number') },
  {
    label: 'Time steps',
    value: ({ statistics, unknowns }, units) => units.text(unknowns ? statistics.steps : null, 'number'),
  },
];

/** The reactions at the end of each stage, then at each output time, with a name for each of those moments. */
export function allReactions(
  { reactions, times, stages = [] }: RunSummary,
  units: Quantities,
): Pick<RunSummary, 'reactions'> & { moments: string[] } {
  const names = new Set([reactions, ...stages.map((stage) => stage.reactions)].flatMap(Object.keys));
  const listed = (name: string): Record<string, number[]> =>
    Object.fromEntries(
      Object.keys({ ...reactions[name], ...stages[0]?.reactions[name] }).map((key) => [
        key,
        [...stages.map((stage) => stage.reactions[name]?.[key] ?? 0), ...(reactions[name]?.[key] ?? [])],
      ]),
    );
  return {
    moments: [
      ...stages.map(({ name, end }) => `End of ${name}, ${units.instant(end)}`),
      ...times.map((time) => units.instant(time)),
    ],
    reactions: Object.fromEntries([...names].map((name) => [name, listed(name)])),
  };
}

/** The headings of the forces of a support, by their keys. */
const FORCES: Record<Model['analysis'], Record<string, string>> = {
  'plane-strain': { forceX: 'Horizontal force', forceY: 'Vertical force' },
  axisymmetric: { forceX: 'Radial force', forceY: 'Vertical force' },
  '3d': { forceX: 'Force along x', forceY: 'Force along y', forceZ: 'Vertical force' },
};

export interface ReactionColumn {
  heading: string;
  unit?: string;
  numeric?: boolean;
  text(boundary: string): string;
}

/** Columns for a table whose rows are the names of boundaries, at one of the moments that the lists hold. */
export function reactionColumns(
  { reactions }: Pick<RunSummary, 'reactions'>,
  timeIndex: number,
  analysis: Model['analysis'],
  units: Quantities,
): ReactionColumn[] {
  const column = (heading: string, key: string, kind: QuantityKind, alike: string[]): ReactionColumn => {
    const sizes = Object.values(reactions).flatMap((all) => alike.flatMap((other) => all[other] ?? []));
    const noise = 1e-8 * sizes.reduce((largest, size) => Math.max(largest, Math.abs(size)), 0);
    return {
      heading,
      unit: units.symbol(kind),
      numeric: true,
      text: (name) => units.number(withoutNoise(reactions[name][key]?.[timeIndex] ?? null, noise), kind, 4),
    };
  };
  const perLength = analysis === 'plane-strain';
  const forces = FORCES[analysis];
  return [
    { heading: 'Boundary', text: (name) => name },
    ...Object.entries(forces).map(([key, heading]) =>
      column(heading, key, perLength ? 'lineForce' : 'force', Object.keys(forces)),
    ),
    column('Water out so far', 'waterOut', perLength ? 'lineVolume' : 'volume', ['waterOut']),
  ];
}

function withoutNoise(value: number | null, noise: number): number | null {
  return value !== null && Math.abs(value) < noise ? 0 : value;
}
