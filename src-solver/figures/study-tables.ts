/** A parameter study in words and tables, the same for the window, the terminal and a report. */
import type { Outcome } from '../model/schema/study';
import { formatCount } from '../model/wording';
import { boundsOf, isAtProbe, resolveOutcome, valueIn, type Bounds } from '../sampling/outcomes';
import { CONFIDENCE } from '../sampling/percentiles';
import { extremesIn, percentilesIn, samplesOf, tornadoOf } from '../sampling/statistics';
import type { CaseStatus, ParameterStudy, StudyCase } from '../sampling/types';
import type { Quantities, QuantityKind } from './quantities';
import type { DataColumn } from './table';

export interface TextTable {
  columns: { heading: string; unit?: string; numeric?: boolean }[];
  rows: string[][];
}

export const OUTCOMES: Record<Outcome['quantity'], { label: string; kind: QuantityKind }> = {
  finalSettlement: { label: 'Final settlement', kind: 'displacement' },
  t50: { label: 'Time to 50 %', kind: 'time' },
  t90: { label: 'Time to 90 %', kind: 'time' },
  settlement: { label: 'Settlement', kind: 'displacement' },
  ux: { label: 'Horizontal movement', kind: 'displacement' },
  excessPorePressure: { label: 'Excess pore pressure', kind: 'pressure' },
};

export const STATUS_LABELS: Record<CaseStatus, string> = {
  solved: 'Solved',
  breakdown: 'Broke down',
  invalid: 'Invalid',
  failed: 'Failed',
  missing: 'Missing',
};

const ROLE_LABELS = { base: 'Base', low: 'Low', high: 'High', grid: 'Grid', sample: 'Sample' };

/** With time in the unit that suits the study. */
export function studyQuantities({ times }: ParameterStudy, quantities: Quantities): Quantities {
  return quantities.over(times.at(-1) ?? 0);
}

/** "Settlement at toe, 180 days" */
export function outcomeLabel({ quantity, probe, time }: Outcome, quantities: Quantities): string {
  const { label } = OUTCOMES[quantity];
  return probe === undefined || time === undefined
    ? label
    : `${label} at ${probe}, ${quantities.instant(time)}`;
}

/** "412", "398 to 431", "≥ 3650" or "breakdown". */
function boundsText([least, most]: Bounds, kind: QuantityKind, quantities: Quantities): string {
  const [from, to] = [least, most].map((bound) => quantities.number(bound, kind));
  if (least === Infinity) return 'breakdown';
  if (most === Infinity) return least === -Infinity ? 'unknown' : `≥ ${from}`;
  if (least === -Infinity) return `≤ ${to}`;
  return from === to ? from : `${from} to ${to}`;
}

/** A case's outcome, or why it has none. */
export function caseText(
  study: ParameterStudy,
  found: StudyCase,
  outcome: Outcome,
  quantities: Quantities,
): string {
  if (found.status !== 'solved' && valueIn(found, outcome, study.times) === null) {
    return STATUS_LABELS[found.status].toLowerCase();
  }
  return boundsText(boundsOf(found, outcome, study.times), OUTCOMES[outcome.quantity].kind, quantities);
}

function headline(outcome: Outcome): Outcome[] {
  const others = (['finalSettlement', 't90'] as const).filter((quantity) => quantity !== outcome.quantity);
  return [outcome, ...others.map((quantity) => ({ quantity }))];
}

export function describeStudy(study: ParameterStudy): string {
  const { method, cases, parameters, model } = study;
  const how = {
    'one-at-a-time': 'each parameter low and high in turn',
    grid: `a grid of ${formatCount(cases.length - 1 - 2 * parameters.length)}, and each parameter low and high in turn`,
    sample: `${formatCount(samplesOf(study).length)} Latin hypercube samples${model.study?.seed === undefined ? '' : ` with seed ${model.study.seed}`}, and each parameter at its P10 and P90 in turn`,
  };
  return `${formatCount(cases.length)} cases: the base case, ${how[method]}.`;
}

function spreadColumns({ method }: ParameterStudy, first: string): TextTable['columns'] {
  const headings = method === 'sample' ? ['P10', 'P50', 'P90'] : ['Least', 'Greatest'];
  return [{ heading: first }, ...['Base case', ...headings].map((heading) => ({ heading, numeric: true }))];
}

function spreadCells(study: ParameterStudy, outcome: Outcome, quantities: Quantities): string[] {
  const { times, cases, method } = study;
  const { kind } = OUTCOMES[outcome.quantity];
  const value = valueIn(cases[0], outcome, times);
  const spread =
    method === 'sample'
      ? Object.values(percentilesIn(study, outcome)).map(({ bounds }) => bounds)
      : Object.values(extremesIn(study, outcome));
  return [
    value === null
      ? caseText(study, cases[0], outcome, quantities)
      : quantities.numberWithin(value, valueIn(cases[0].errors, outcome, times), kind),
    ...spread.map((bounds) => boundsText(bounds, kind, quantities)),
  ];
}

/** The spread of the chosen outcome and of the usual ones, beside the base case and its numerical error. */
export function spreadTable(study: ParameterStudy, chosen: Outcome, quantities: Quantities): TextTable {
  const rows = headline(chosen).flatMap((outcome) => {
    const { kind } = OUTCOMES[outcome.quantity];
    const row = [
      quantities.heading(outcomeLabel(outcome, quantities), kind),
      ...spreadCells(study, outcome, quantities),
    ];
    if (study.method !== 'sample') return [row];
    const ranges = Object.values(percentilesIn(study, outcome)).map(({ confidence }) =>
      boundsText(confidence, kind, quantities),
    );
    return [row, [`\u00a0\u00a0${100 * CONFIDENCE} % confidence`, '', ...ranges]];
  });
  return { columns: spreadColumns(study, 'Outcome'), rows };
}

/** How to read `spreadTable`. */
export function spreadNotes(study: ParameterStudy, chosen: Outcome): string[] {
  const { cases, times, method } = study;
  const notes =
    method === 'sample'
      ? [
          `P90 is the value that 90 % of cases stay below. The confidence ranges show how far ${formatCount(samplesOf(study).length)} samples fix each percentile, if the distributions are right and the parameters independent.`,
        ]
      : [
          'Least and greatest are of the cases solved here. A range has no probabilities, so it has no percentiles.',
        ];
  notes.push(
    cases[0].errors
      ? '± is the numerical error of the base case alone.'
      : 'The base case has no estimate of its numerical error.',
  );
  if (cases.some(({ status }) => status !== 'solved')) {
    notes.push(
      'A case that broke down ranks above all others in final settlement and in time. Any other case with no value is counted both as the lowest and as the highest, which makes a range of the figure.',
    );
  }
  const isLate = (found: StudyCase): boolean =>
    headline(chosen).some((outcome) => {
      const [least, most] = boundsOf(found, outcome, times);
      return !isAtProbe(outcome.quantity) && Number.isFinite(least) && most === Infinity;
    });
  const late = cases.filter(isLate).length;
  if (late > 0) {
    notes.push(
      `In ${formatCount(late)} of the cases the run ends before that degree of consolidation, so the time is only known to be later. Add a later output time.`,
    );
  }
  return notes;
}

export function tornadoTable(study: ParameterStudy, outcome: Outcome, quantities: Quantities): TextTable {
  const unit = quantities.symbol(OUTCOMES[outcome.quantity].kind);
  const rows = tornadoOf(study, outcome).flatMap(({ path, low, high }) =>
    study.parameters
      .filter((parameter) => parameter.path === path)
      .map(({ label, kind }) => [
        label,
        ...[low, high].map(({ value }) => quantities.text(value, kind)),
        ...[low, high].map((end) => caseText(study, study.cases[end.case], outcome, quantities)),
      ]),
  );
  const columns = [
    { heading: 'Parameter' },
    ...['Low', 'High'].map((heading) => ({ heading, numeric: true })),
    ...['With low', 'With high'].map((heading) => ({ heading, unit, numeric: true })),
  ];
  return { columns, rows };
}

export function caseTable(study: ParameterStudy, chosen: Outcome, quantities: Quantities): TextTable {
  const outcomes = headline(chosen);
  const column = (heading: string, kind: QuantityKind): TextTable['columns'][number] => ({
    heading,
    unit: quantities.symbol(kind),
    numeric: true,
  });
  return {
    columns: [
      { heading: 'Case' },
      ...study.parameters.map(({ label, kind }) => column(label, kind)),
      ...outcomes.map((outcome) =>
        column(outcomeLabel(outcome, quantities), OUTCOMES[outcome.quantity].kind),
      ),
      { heading: 'Status' },
    ],
    rows: study.cases.map((found, i) => [
      `${i} ${ROLE_LABELS[found.role]}`,
      ...study.parameters.map(({ kind }, j) => quantities.number(found.values[j], kind)),
      ...outcomes.map((outcome) => caseText(study, found, outcome, quantities)),
      found.missesAccuracy ? 'Accuracy not met' : STATUS_LABELS[found.status],
    ]),
  };
}

/** The numbers of `caseTable`, for a spreadsheet. An outcome that a case does not have is empty. */
export function caseColumns(study: ParameterStudy, chosen: Outcome, quantities: Quantities): DataColumn[] {
  const { cases, parameters, times } = study;
  const column = (
    label: string,
    kind: QuantityKind,
    read: (found: StudyCase, i: number) => number | null,
  ): DataColumn => ({
    name: '',
    label,
    kind,
    values: cases.map(read),
  });
  return [
    column('Case', 'number', (_, i) => i),
    column('Is a sample', 'number', ({ role }) => Number(role === 'sample')),
    column('Is solved', 'number', ({ status }) => Number(status === 'solved')),
    ...parameters.map(({ label, kind }, j) => column(label, kind, ({ values }) => values[j])),
    ...headline(chosen).map((outcome) =>
      column(outcomeLabel(outcome, quantities), OUTCOMES[outcome.quantity].kind, (found) =>
        valueIn(found, outcome, times),
      ),
    ),
  ];
}

/** The outcome's probe at every time, or else settlement at the first probe. Null if there is none. */
export function spreadOverTime(
  study: ParameterStudy,
  chosen: Outcome,
  quantities: Quantities,
): (TextTable & { title: string }) | null {
  const { quantity, probe } = resolveOutcome(
    study,
    isAtProbe(chosen.quantity) ? chosen : { quantity: 'settlement' },
  );
  if (probe === undefined || study.times.length === 0) return null;
  const { label, kind } = OUTCOMES[quantity];
  const rows = study.times.map((time) => [
    quantities.instant(time),
    ...spreadCells(study, { quantity, probe, time }, quantities),
  ]);
  return {
    title: quantities.heading(`${label} at ${probe}`, kind),
    columns: spreadColumns(study, 'Time'),
    rows,
  };
}
