import { isFoundEnd, plusMinus } from '../../src-solver/results/error-bar';
import type { ErrorBars, RunSummary, StageSummary } from '../../src-solver/results/types';
import {
  barColumn,
  decimalsFor,
  formatNumber,
  formatPoint,
  formatTable,
  millimetres,
  MM_PER_M,
  movementColumns,
  numberColumn,
  percent,
  type Column,
} from './table';

type Values = (number | null)[];
type StageErrors = NonNullable<ErrorBars['stages']>[number];

/** An end has an error only if the run found it, as that of a wait for a degree of consolidation. */
function endColumn(stages: StageSummary[], errors: Values = []): Column {
  const cells = stages.map(({ end }, i) => {
    const error = errors[i];
    return isFoundEnd(end, error) ? plusMinus(end, error) : formatNumber(end, 5);
  });
  return { heading: ['End', 'days'], cells };
}

/** The state at the end of each stage: of the whole ground, then of each probe. */
export function stageSections({ stages = [], errors }: RunSummary): string[] {
  if (stages.length === 0) return [];
  const of = (value: (stage: StageSummary) => number | null): Values => stages.map(value);
  const barsOf = (error: (stage: StageErrors) => number): Values | undefined =>
    errors?.stages && stages.map((_, i) => (errors.stages?.[i] ? error(errors.stages[i]) : null));
  const names: Column = { heading: ['Stage', ''], cells: stages.map(({ name }) => name), alignLeft: true };
  const settlements = millimetres(of((stage) => stage.largestSettlement));
  const pressures = of((stage) => stage.largestExcessPorePressure);
  const probes = Object.keys(stages[0].probes).map((name) => ({
    name,
    settlement: millimetres(of(({ probes }) => probes[name].settlement)),
    ux: millimetres(of(({ probes }) => probes[name].ux)),
    uy: 'uy' in stages[0].probes[name] ? millimetres(of(({ probes }) => probes[name].uy ?? null)) : undefined,
    pressure: of(({ probes }) => probes[name].excessPorePressure),
    bars: {
      settlement: barsOf(({ probes }) => MM_PER_M * (probes[name]?.settlement ?? NaN)),
      ux: barsOf(({ probes }) => MM_PER_M * (probes[name]?.ux ?? NaN)),
      uy: barsOf(({ probes }) => MM_PER_M * (probes[name]?.uy ?? NaN)),
      pressure: barsOf(({ probes }) => probes[name]?.excessPorePressure),
    },
  }));
  const lengthDecimals = decimalsFor(
    [...settlements, ...probes.flatMap(({ settlement, ux, uy = [] }) => [...settlement, ...ux, ...uy])],
    8,
  );
  const pressureDecimals = decimalsFor(pressures, 6);
  return [
    '',
    'At the end of each stage',
    ...formatTable([
      names,
      { heading: ['Start', 'days'], cells: stages.map(({ start }) => formatNumber(start, 5)) },
      endColumn(
        stages,
        barsOf(({ end }) => end),
      ),
      barColumn(
        ['Largest settlement', 'mm'],
        settlements,
        barsOf((stage) => MM_PER_M * (stage.largestSettlement ?? NaN)),
        lengthDecimals,
      ),
      numberColumn(['Degree by settlement', '%'], percent(of((stage) => stage.degreeBySettlement)), 1),
      numberColumn(['By pressure', '%'], percent(of((stage) => stage.degreeByPressure)), 1),
      numberColumn(['Largest excess pressure', 'kPa'], pressures, pressureDecimals),
    ]),
    ...probes.flatMap(({ name, settlement, ux, uy, pressure, bars }) => [
      '',
      `Probe: ${name}, at the end of each stage`,
      ...formatTable([
        names,
        barColumn(['Settlement', 'mm'], settlement, bars.settlement, lengthDecimals),
        ...movementColumns(ux, uy, bars, lengthDecimals),
        barColumn(['Excess pore pressure', 'kPa'], pressure, bars.pressure, pressureDecimals),
      ]),
    ]),
  ];
}

export function breakdownSection({ breakdown }: RunSummary): string[] {
  if (!breakdown) return [];
  const { stage, time, share, loads, at } = breakdown;
  const rows = [
    ['Stage', stage],
    ['Time', `${formatNumber(time, 4)} days`],
    ["Share of the stage's changes", `${formatNumber(100 * share, 3)} %`],
    ...Object.entries(loads).map(([name, pressure]) => [`Load: ${name}`, `${formatNumber(pressure, 4)} kPa`]),
    ['Shearing fastest at', formatPoint(at)],
  ];
  return [
    '',
    'The run broke down. The results above stop here:',
    ...rows.map(([label, value]) => `  ${label.padEnd(29)} ${value}`),
  ];
}
