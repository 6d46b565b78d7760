/** Every table of a run, in the order of a workbook's sheets. */
import { Quantities, type QuantityKind, type UnitSystem } from '../../src-solver/figures/quantities';
import { describeMethod } from '../../src-solver/model/methods';
import { SOIL_KEYS } from '../../src-solver/model/parameter-table';
import { valueAt } from '../../src-solver/model/raw';
import type { Material } from '../../src-solver/model/schema';
import { ERROR_BAR_SCOPE } from '../../src-solver/results/error-bar';
import type { JobDetails } from '../api';
import type { OpenedRun } from '../runs/opened-run';
import { noticesOf } from './notices';
import {
  curveColumns,
  degreeColumns,
  probeColumns,
  reactionColumns,
  stageColumns,
  type Results,
} from './result-tables';
import { ERROR_LABEL, fromRows, inUnits, rowsOf, type Cell, type ExportTable, type Maybe } from './table';

export interface ExportedRun extends OpenedRun {
  job: JobDetails;
  scenarioName: string;
}

const SOIL_ROWS: Record<string, { name: string; kind: QuantityKind }> = {
  ...SOIL_KEYS,
  suLevel: { name: 'level of su', kind: 'length' },
  tensileStrength: { name: 'tensile strength', kind: 'pressure' },
  henkel: { name: "Henkel's α", kind: 'number' },
  'nonDarcy.m': { name: "Hansbo's exponent m", kind: 'number' },
  'nonDarcy.limitGradient': { name: "Hansbo's limit gradient", kind: 'number' },
  ...Object.fromEntries(
    ['x', 'y', 'z'].flatMap((axis, i) => [
      [`kVariation.at.${i}`, { name: `permeability is as given at ${axis}`, kind: 'length' }],
      [
        `kVariation.tenfoldOver.${axis}`,
        { name: `permeability rises tenfold along ${axis} over`, kind: 'length' },
      ],
    ]),
  ),
};

function summaryTable({ details: { summary }, quantities }: Results): ExportTable {
  const row = (label: string, kind: QuantityKind, value: Maybe, error?: Maybe): Cell[] => [
    label,
    inUnits(quantities, value, kind),
    inUnits(quantities, error, kind),
    quantities.symbol(kind),
  ];
  const { errors, degreeOfConsolidation: degree, largestExcessPorePressure: peak } = summary ?? {};
  const rows = [
    row('Final settlement', 'displacement', summary?.finalSettlement, errors?.finalSettlement),
    row('t50, by settlement', 'time', degree?.t50, errors?.t50),
    row('t90, by settlement', 'time', degree?.t90, errors?.t90),
    row('Largest excess pore pressure', 'pressure', peak?.value),
    row('Time of that pressure', 'time', peak?.time),
    row('Estimated error', 'percent', summary?.estimatedError),
    row('Accuracy asked for', 'percent', summary?.accuracy),
  ];
  return fromRows('Summary', ['Result', 'Value', ERROR_LABEL, 'Unit'], rows);
}

function soilTable(materials: Record<string, Material>, quantities: Quantities): ExportTable {
  const soils = Object.values(materials);
  const rows = Object.entries(SOIL_ROWS).flatMap(([key, { name, kind }]) => {
    const path = key.split('.').map((step) => (/^\d$/.test(step) ? Number(step) : step));
    const values = soils.map((soil) => inUnits(quantities, valueAt(soil, path) as Maybe, kind));
    if (values.every((value) => value === null)) return [];
    return [[name[0].toUpperCase() + name.slice(1), quantities.symbol(kind), ...values]];
  });
  return fromRows(
    'Soils',
    ['Property', 'Unit', ...Object.keys(materials)],
    [
      ['Soil model', null, ...soils.map(({ model }) => model)],
      ['Drainage', null, ...soils.map(({ drainage }) => drainage ?? 'consolidating')],
      ...rows,
    ],
  );
}

function warningTable({ details }: Results): ExportTable {
  const { warnings = [], assumptions = [] } = details.summary ?? {};
  const rows = [
    ...noticesOf(details).map((text) => ['Notice', text]),
    ...warnings.map((text) => ['Warning', text]),
    ...assumptions.map((text) => ['Assumption', text]),
  ];
  return fromRows('Warnings', ['Kind', 'Text'], rows.length ? rows : [['None', 'The run gave no warnings.']]);
}

function aboutTable({ details, job, scenarioName }: ExportedRun, { head }: Results): ExportTable {
  const { summary, model } = details;
  const method = summary?.method && describeMethod(summary.method);
  const rows: [string, Cell | undefined][] = [
    ['Title', job.title || model.title],
    ['Job number', job.jobNumber],
    ['Client', job.client],
    ['Scenario', scenarioName],
    ['Run', details.name],
    ['Status', details.status + (details.outOfDate ? ', out of date' : '')],
    ['Started', details.createdAt],
    ['Oedo version', details.oedoVersion],
    ['Model hash', details.modelHash],
    ['Analysis', model.analysis],
    ['Formulation', method && method.name + (method.details && ` (${method.details})`)],
    ['Unknowns', summary?.unknowns],
    ['Signs', 'Settlement is positive downward. Pressure, stress and strain are positive in compression.'],
    ['Error bars', summary?.errors ? ERROR_BAR_SCOPE : 'The error of this run was not estimated.'],
    ['Reactions', head.axisymmetric ? 'Round the full circle.' : null],
    ['Reactions', head.symmetry?.length ? 'For the modelled part, without its mirror images.' : null],
  ];
  return fromRows(
    'Run',
    ['Item', 'Value'],
    rows.flatMap(([item, value]) => (value ? [[item, value]] : [])),
  );
}

/** Those that have rows. */
export function runTables(run: ExportedRun, units: UnitSystem): ExportTable[] {
  const results = { details: run.details, head: run.head(), quantities: new Quantities(units) };
  return [
    summaryTable(results),
    { name: 'Probes', columns: probeColumns(results) },
    { name: 'Consolidation', columns: degreeColumns(results) },
    { name: 'Curves', columns: curveColumns(results) },
    { name: 'Stages', columns: stageColumns(results) },
    { name: 'Reactions', columns: reactionColumns(results) },
    soilTable(run.source.model?.materials ?? {}, results.quantities),
    warningTable(results),
    aboutTable(run, results),
  ].filter((table) => rowsOf(table).length > 0);
}
