import { describeMethod } from '../../src-solver/model/methods';
import { isKnown, plusMinus } from '../../src-solver/results/error-bar';
import type { RunSummary } from '../../src-solver/results/types';
import { waterBalances } from '../../src-solver/results/water-balance';
import { errorBarNote, estimatedErrorText, passSection, shortfallLines } from './accuracy-text';
import { breakdownSection, stageSections } from './stages-text';
import {
  barColumn,
  decimalsFor,
  formatNumber,
  formatPoint,
  formatTable,
  millimetres,
  movementColumns,
  numberColumn,
  percent,
  type Column,
} from './table';

/** What the text needs to know of a model. */
export interface Heading {
  title?: string;
  analysis: string;
  symmetry?: string[];
  /** It has a fixed grid and fixed steps. */
  isFixed?: boolean;
}

function section(title: string, { times }: Pick<RunSummary, 'times'>, columns: Column[]): string[] {
  if (times.length === 0) return [];
  const time = { heading: ['Time', 'days'], cells: times.map((value) => formatNumber(value, 6)) };
  return ['', title, ...formatTable([time, ...columns])];
}

function probeSections(summary: RunSummary): string[] {
  const probes = Object.entries(summary.probes);
  const movements = probes.flatMap(([, probe]) =>
    millimetres([...probe.settlement, ...probe.ux, ...(probe.uy ?? [])]),
  );
  const pressures = probes.flatMap(([, probe]) => probe.excessPorePressure);
  const lengthDecimals = decimalsFor(movements, 8);
  const pressureDecimals = decimalsFor([...pressures, summary.largestExcessPorePressure.value], 6);
  return probes.flatMap(([name, probe]) => {
    const errors = summary.errors?.probes[name];
    const [settlementErrors, ux, uy] = [errors?.settlement, errors?.ux, errors?.uy].map(
      (bars) => bars && millimetres(bars),
    );
    return section(`Probe: ${name}`, summary, [
      barColumn(['Settlement', 'mm'], millimetres(probe.settlement), settlementErrors, lengthDecimals),
      ...movementColumns(
        millimetres(probe.ux),
        probe.uy && millimetres(probe.uy),
        { ux, uy },
        lengthDecimals,
      ),
      barColumn(
        ['Excess pore pressure', 'kPa'],
        probe.excessPorePressure,
        errors?.excessPorePressure,
        pressureDecimals,
      ),
    ]);
  });
}

function degreeSection(summary: RunSummary): string[] {
  const { at, bySettlement, byPressure } = summary.degreeOfConsolidation;
  return section('Degree of consolidation, from the undrained to the drained state', summary, [
    numberColumn([`By settlement${at ? ` at ${formatPoint(at)}` : ''}`, '%'], percent(bySettlement), 1),
    numberColumn(['By excess pore pressure', '%'], percent(byPressure), 1),
  ]);
}

function reactionSections(summary: RunSummary, analysis: string): string[] {
  const perRun = analysis === 'plane-strain' ? ' per m' : '';
  const radial = analysis === 'axisymmetric';
  const headings: Record<string, string[]> = {
    forceX: [radial ? 'Radial force' : 'Force in x', `kN${perRun}`],
    forceY: ['Force in y', `kN${perRun}`],
    forceZ: ['Force in z', 'kN'],
    waterOut: ['Water out so far', `m³${perRun}`],
  };
  const reactions = Object.entries(summary.reactions);
  // Quantities of one unit share their decimals, so that a small remainder reads as small.
  const decimalsOf = (key: string): number => {
    const alike = reactions
      .flatMap(([, quantities]) => Object.entries(quantities))
      .filter(([other]) => headings[other]?.[1] === headings[key]?.[1]);
    return decimalsFor(
      alike.flatMap(([, values]) => values),
      12,
    );
  };
  return reactions.flatMap(([name, quantities]) =>
    section(
      `Reactions: ${name}${radial ? ', round the full circle' : ''}`,
      summary,
      Object.entries(quantities).map(([key, values]) =>
        numberColumn(headings[key] ?? [key, ''], values, decimalsOf(key)),
      ),
    ),
  );
}

function waterSection(summary: RunSummary, analysis: string): string[] {
  const balances = waterBalances(summary);
  const [times, volumeLost, waterOut] = (['time', 'volumeLost', 'waterOut'] as const).map((key) =>
    balances.map((balance) => balance[key]),
  );
  const unit = analysis === 'plane-strain' ? 'm³ per m' : 'm³';
  const decimals = decimalsFor([...volumeLost, ...waterOut], 12);
  const difference = waterOut.map((volume, i) => volume - volumeLost[i]);
  return section('Water balance', { times }, [
    numberColumn(['Pore volume lost', unit], volumeLost, decimals),
    numberColumn(['Water out', unit], waterOut, decimals),
    numberColumn(['Difference', unit], difference, decimals),
  ]);
}

function withError(value: number, error: number | null | undefined, figures: number): string {
  return isKnown(error) ? plusMinus(value, error) : formatNumber(value, figures);
}

function overview(summary: RunSummary): string[] {
  const { finalSettlement, largestExcessPorePressure: peak, errors, degreeOfConsolidation } = summary;
  const { t50, t90, bySettlement } = degreeOfConsolidation;
  const never = [...bySettlement, ...(summary.stages ?? []).map((stage) => stage.degreeBySettlement)].every(
    (degree) => degree === null,
  )
    ? 'not defined'
    : 'not reached in this run';
  const days = (time: number | null, error?: number | null): string =>
    time === null ? never : `${withError(time, error, 3)} days`;
  const [settlement, settlementError] = millimetres([finalSettlement, errors?.finalSettlement ?? null]);
  const rows = [
    [
      'Final settlement',
      settlement === null ? 'not computed' : `${withError(settlement, settlementError, 4)} mm`,
    ],
    ['t50, by settlement', days(t50, errors?.t50)],
    ['t90, by settlement', days(t90, errors?.t90)],
    [
      'Largest excess pore pressure',
      `${formatNumber(peak.value, 4)} kPa at ${formatPoint(peak.at)}, day ${formatNumber(peak.time, 3)}`,
    ],
    ['Estimated error', estimatedErrorText(summary)],
  ];
  return ['', 'Summary', ...rows.map(([label, value]) => `  ${label.padEnd(30)}${value}`)];
}

/** A run's summary for a person to read. */
export function summaryLines(
  summary: RunSummary,
  { title, analysis, symmetry = [], isFixed = false }: Heading,
): string[] {
  const { cells, steps, seconds } = summary.statistics;
  const size = summary.unknowns
    ? `${cells} elements, ${summary.unknowns} unknowns, ${steps} time steps`
    : 'no mesh or time steps';
  const method = summary.method && describeMethod(summary.method);
  return [
    ...(title ? [title] : []),
    `${analysis}, ${size}, ${seconds.toFixed(1)} s`,
    ...(method ? [`Formulation: ${method.name}${method.details && ` (${method.details})`}`] : []),
    'Settlement is positive downward, and pore pressure in compression.',
    ...(symmetry.length > 0
      ? ['Reactions and volumes are for the modelled part, without its mirror images.']
      : []),
    ...shortfallLines(summary),
    ...stageSections(summary),
    ...probeSections(summary),
    ...degreeSection(summary),
    ...reactionSections(summary, analysis),
    ...waterSection(summary, analysis),
    ...passSection(summary),
    ...overview(summary),
    '',
    errorBarNote(summary, isFixed),
    ...shortfallLines(summary),
    ...breakdownSection(summary),
  ];
}
