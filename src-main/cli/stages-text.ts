import type { RunSummary, StageSummary } from '../../src-solver/results/types';
import {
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

type Values = (number | null)[];

/** The state at the end of each stage: of the whole ground, then of each probe. */
export function stageSections({ stages = [] }: RunSummary): string[] {
  if (stages.length === 0) return [];
  const of = (value: (stage: StageSummary) => number | null): Values => stages.map(value);
  const names: Column = { heading: ['Stage', ''], cells: stages.map(({ name }) => name), alignLeft: true };
  const days = (heading: string, key: 'start' | 'end'): Column => ({
    heading: [heading, 'days'],
    cells: stages.map((stage) => formatNumber(stage[key], 5)),
  });
  const settlements = millimetres(of((stage) => stage.largestSettlement));
  const pressures = of((stage) => stage.largestExcessPorePressure);
  const probes = Object.keys(stages[0].probes).map((name) => ({
    name,
    settlement: millimetres(of(({ probes }) => probes[name].settlement)),
    ux: millimetres(of(({ probes }) => probes[name].ux)),
    uy: 'uy' in stages[0].probes[name] ? millimetres(of(({ probes }) => probes[name].uy ?? null)) : undefined,
    pressure: of(({ probes }) => probes[name].excessPorePressure),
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
      days('Start', 'start'),
      days('End', 'end'),
      numberColumn(['Largest settlement', 'mm'], settlements, lengthDecimals),
      numberColumn(['Degree by settlement', '%'], percent(of((stage) => stage.degreeBySettlement)), 1),
      numberColumn(['By pressure', '%'], percent(of((stage) => stage.degreeByPressure)), 1),
      numberColumn(['Largest excess pressure', 'kPa'], pressures, pressureDecimals),
    ]),
    ...probes.flatMap(({ name, settlement, ux, uy, pressure }) => [
      '',
      `Probe: ${name}, at the end of each stage`,
      ...formatTable([
        names,
        numberColumn(['Settlement', 'mm'], settlement, lengthDecimals),
        ...movementColumns(ux, uy, lengthDecimals),
        numberColumn(['Excess pore pressure', 'kPa'], pressure, pressureDecimals),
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
