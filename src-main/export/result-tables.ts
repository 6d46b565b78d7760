/** A run's numbers against time. */
import { fieldKind } from '../../src-solver/figures/field-kind';
import type { Quantities, QuantityKind } from '../../src-solver/figures/quantities';
import { isFoundEnd } from '../../src-solver/results/error-bar';
import { fieldLabel, FIELDS, type FieldName } from '../../src-solver/results/fields';
import type { ResultHead } from '../../src-solver/results/types';
import type { RunDetails } from '../api';
import { Columns, type Column, type Maybe } from './table';

export interface Results {
  details: RunDetails;
  head: ResultHead;
  quantities: Quantities;
}

type ByField<T> = Partial<Record<string, T>> | undefined;

/** Displacements and excess pore pressure come first. */
const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];

function fieldColumns<Item>(
  columns: Columns<Item>,
  { mesh }: ResultHead,
  prefix: string,
  of: (item: Item, field: FieldName) => Maybe,
  errorOf: (item: Item, field: FieldName) => Maybe,
): Column[] {
  return FIELD_NAMES.flatMap((field) =>
    columns.numbers(
      prefix + fieldLabel(field, mesh.dimension),
      field === 'plasticPoints' ? 'number' : fieldKind(field),
      (item) => of(item, field),
      (item) => errorOf(item, field),
    ),
  );
}

function pick<T>(values: ByField<T>, field: FieldName): T | undefined {
  return values?.[field];
}

/** The name and the kind of a reaction or a volume. In plane strain it is for a metre run. */
function reaction({ mesh, axisymmetric }: ResultHead, quantity: string): [string, QuantityKind] {
  const perMetre = mesh.dimension === 2 && !axisymmetric;
  if (quantity === 'waterOut') return ['Water out so far', perMetre ? 'lineVolume' : 'volume'];
  const isRadial = axisymmetric && quantity === 'forceX';
  const label = isRadial ? 'Radial force' : `Force in ${quantity.slice(-1).toLowerCase()}`;
  return [label, perMetre ? 'lineForce' : 'force'];
}

/** A row for each probe at each output time. */
export function probeColumns({ details: { summary, probes }, head, quantities }: Results): Column[] {
  if (!summary) return [];
  const rows = probes.flatMap((probe) => summary.times.map((time, i) => ({ ...probe, time, i })));
  const columns = new Columns(rows, quantities);
  return [
    columns.text('Probe', ({ name }) => name),
    ...columns.numbers('Time', 'time', ({ time }) => time),
    ...['x', 'y', 'z'].flatMap((axis, k) => columns.numbers(axis, 'length', ({ at }) => at[k])),
    ...fieldColumns(
      columns,
      head,
      '',
      ({ name, i }, field) => pick(summary.probes[name], field)?.[i],
      ({ name, i }, field) => pick(summary.errors?.probes[name], field)?.[i],
    ),
  ];
}

/** A row for each time step. */
export function curveColumns({ details: { curve, probes }, head, quantities }: Results): Column[] {
  const columns = new Columns(curve, quantities);
  const { stages = [], loads = [], reactions = [] } = head.staging ?? {};
  return [
    ...columns.numbers('Time', 'time', ({ time }) => time),
    ...(stages.length > 1 ? [columns.text('Stage', ({ stage }) => stage && stages[stage.index]?.name)] : []),
    ...columns.numbers(
      'Largest settlement',
      'displacement',
      (point) => point.largestSettlement,
      (point) => point.errors?.largestSettlement,
    ),
    ...columns.numbers('Degree by settlement', 'percent', (point) => point.degreeBySettlement),
    ...columns.numbers('Degree by pressure', 'percent', (point) => point.degreeByPressure),
    ...probes.flatMap(({ name }, i) =>
      fieldColumns(
        columns,
        head,
        `${name}: `,
        (point, field) => pick(point.probes[i], field),
        (point, field) => pick(point.errors?.probes[i], field),
      ),
    ),
    ...loads.flatMap((name, i) => columns.numbers(`${name}: Load`, 'pressure', (point) => point.loads?.[i])),
    ...reactions.flatMap(({ boundary, quantity }, i) => {
      const [label, kind] = reaction(head, quantity);
      return columns.numbers(`${boundary}: ${label}`, kind, (point) => point.reactions?.[i]);
    }),
  ];
}

/** A row for the end of each stage. */
export function stageColumns({ details: { summary, probes }, head, quantities }: Results): Column[] {
  const rows = (summary?.stages ?? []).map((stage, i) => ({ ...stage, bars: summary?.errors?.stages?.[i] }));
  const columns = new Columns(rows, quantities);
  return [
    columns.text('Stage', ({ name }) => name),
    ...columns.numbers('Start', 'time', ({ start }) => start),
    ...columns.numbers(
      'End',
      'time',
      ({ end }) => end,
      ({ end, bars }) => (isFoundEnd(end, bars?.end) ? bars.end : null),
    ),
    ...columns.numbers(
      'Largest settlement',
      'displacement',
      (stage) => stage.largestSettlement,
      ({ bars }) => bars?.largestSettlement,
    ),
    ...columns.numbers('Degree by settlement', 'percent', (stage) => stage.degreeBySettlement),
    ...columns.numbers('Degree by pressure', 'percent', (stage) => stage.degreeByPressure),
    ...columns.numbers('Largest excess pore pressure', 'pressure', (row) => row.largestExcessPorePressure),
    ...probes.flatMap(({ name }) =>
      fieldColumns(
        columns,
        head,
        `${name}: `,
        (stage, field) => (isLeading(field) ? pick(stage.probes[name], field) : null),
        ({ bars }, field) => pick(bars?.probes[name], field),
      ),
    ),
  ];
}

function isLeading(field: FieldName): boolean {
  return ['settlement', 'ux', 'uy', 'excessPorePressure'].includes(field);
}

/** A row for each output time. */
export function degreeColumns({ details: { summary }, head, quantities }: Results): Column[] {
  if (!summary) return [];
  const { times, degreeOfConsolidation: degree, waterBalance } = summary;
  const columns = new Columns([...times.keys()], quantities);
  const [, volume] = reaction(head, 'waterOut');
  return [
    ...columns.numbers('Time', 'time', (i) => times[i]),
    ...columns.numbers('Degree by settlement', 'percent', (i) => degree.bySettlement[i]),
    ...columns.numbers('Degree by pressure', 'percent', (i) => degree.byPressure[i]),
    ...columns.numbers('Pore volume lost', volume, (i) => waterBalance?.volumeLost[i]),
    ...columns.numbers('Water out', volume, (i) => waterBalance?.waterOut[i]),
  ];
}

/** A row for each output time. */
export function reactionColumns({ details: { summary }, head, quantities }: Results): Column[] {
  if (!summary) return [];
  const columns = new Columns([...summary.times.keys()], quantities);
  const reactions = Object.entries(summary.reactions).flatMap(([boundary, lists]) =>
    Object.entries(lists).flatMap(([quantity, values]) => {
      const [label, kind] = reaction(head, quantity);
      return columns.numbers(`${boundary}: ${label}`, kind, (i) => values[i]);
    }),
  );
  if (reactions.length === 0) return [];
  return [...columns.numbers('Time', 'time', (i) => summary.times[i]), ...reactions];
}
