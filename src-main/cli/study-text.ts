/** What `oedo study` prints. */
import { Quantities } from '../../src-solver/figures/quantities';
import {
  caseTable,
  describeStudy,
  outcomeLabel,
  spreadNotes,
  spreadOverTime,
  spreadTable,
  studyQuantities,
  tornadoTable,
  type TextTable,
} from '../../src-solver/figures/study-tables';
import type { Parameter } from '../../src-solver/model/parameters';
import { modelSchema } from '../../src-solver/model/schema';
import type { Outcome } from '../../src-solver/model/schema/study';
import { baseUnit } from '../../src-solver/model/units';
import { probeNames, resolveOutcome } from '../../src-solver/sampling/outcomes';
import { percentilesIn, statusCounts, studyWarnings, tornadoOf } from '../../src-solver/sampling/statistics';
import { PROBE_FIELDS, type ParameterStudy, type ProbeField } from '../../src-solver/sampling/types';
import { formatNumber, formatTable } from './table';

function tableLines({ columns, rows }: TextTable): string[] {
  const hasUnits = columns.some(({ unit }) => unit);
  return formatTable(
    columns.map(({ heading, unit = '', numeric }, i) => ({
      heading: hasUnits ? [heading, unit] : [heading],
      cells: rows.map((row) => row[i].replaceAll('\u2212', '-').replaceAll('\u00a0', ' ')),
      alignLeft: !numeric,
    })),
  );
}

export function parameterLines(parameters: Parameter[]): string[] {
  return tableLines({
    columns: [{ heading: 'Path' }, { heading: 'Parameter' }, { heading: 'Value' }],
    rows: parameters.map(({ path, label, value, dimension }) => [
      path,
      label,
      `${formatNumber(value, 6)} ${dimension ? baseUnit(dimension) : ''}`,
    ]),
  });
}

export function studyLines(study: ParameterStudy): string[] {
  const quantities = studyQuantities(study, new Quantities());
  const outcome = outcomeOf(study);
  const { title } = study.model;
  const curves = spreadOverTime(study, outcome, quantities);
  const reasons = study.cases.flatMap(({ reason }, i) => (reason ? [`  Case ${i}: ${reason}`] : []));
  return [
    ...(title ? [title] : []),
    describeStudy(study),
    '',
    ...tableLines(spreadTable(study, outcome, quantities)),
    '',
    ...spreadNotes(study, outcome),
    '',
    `Tornado: ${outcomeLabel(outcome, quantities)}`,
    ...tableLines(tornadoTable(study, outcome, quantities)),
    ...(curves ? ['', curves.title, ...tableLines(curves)] : []),
    '',
    'Cases',
    ...tableLines(caseTable(study, outcome, quantities)),
    ...(reasons.length > 0 ? ['', 'Not solved', ...reasons] : []),
  ];
}

function outcomeOf(study: ParameterStudy): Outcome {
  return resolveOutcome(study, modelSchema.shape.study.parse(study.model.study)?.outcome);
}

function percentilesJson(study: ParameterStudy, outcome: Outcome): object {
  const curve = (probe: string, quantity: ProbeField): object => {
    const found = study.times.map((time) => percentilesIn(study, { quantity, probe, time }));
    const names = ['p10', 'p50', 'p90'] as const;
    return Object.fromEntries(names.map((name) => [name, found.map((all) => all[name].value)]));
  };
  const curves = probeNames(study).map((probe) => [
    probe,
    Object.fromEntries(PROBE_FIELDS.map((field) => [field, curve(probe, field)])),
  ]);
  return {
    percentiles: {
      outcome: percentilesIn(study, outcome),
      finalSettlement: percentilesIn(study, { quantity: 'finalSettlement' }),
      t50: percentilesIn(study, { quantity: 't50' }),
      t90: percentilesIn(study, { quantity: 't90' }),
    },
    curves: Object.fromEntries(curves),
  };
}

/** In base units. An infinite bound is written as null. */
export function studyJson(study: ParameterStudy): object {
  const { method, parameters, times, cases } = study;
  const outcome = outcomeOf(study);
  return {
    method,
    parameters: parameters.map(({ path, label, value }) => ({ path, label, value })),
    outcome,
    counts: statusCounts(cases),
    warnings: studyWarnings(study),
    tornado: tornadoOf(study, outcome),
    times,
    ...(method === 'sample' && percentilesJson(study, outcome)),
    cases,
  };
}
