import { allReactions, reactionColumns } from '../../../src-solver/figures/summary';
import type { Quantities, QuantityKind } from '../../../src-solver/figures/quantities';
import { fieldLabel, type FieldName } from '../../../src-solver/results/fields';
import { ERROR_BAR_SCOPE, isFoundEnd, isKnown } from '../../../src-solver/results/error-bar';
import type { Degrees, RunSummary } from '../../../src-solver/results/types';
import { waterBalances } from '../../../src-solver/results/water-balance';
import { NO_VALUE, note, present, table, type RowColumn } from '../blocks';
import type { Block } from '../content';
import type { Context } from '../context';
import { degreeNote } from './charts';

type AtProbes = Record<string, Record<string, number | undefined>>;

/** An output time, or the end of a stage. */
export interface Moment extends Degrees {
  /** Days. */
  time: number;
  stage?: string;
  probes: AtProbes;
  errors: AtProbes;
}

function atIndex(lists: Record<string, Record<string, number[] | undefined>>, i: number): AtProbes {
  const pick = (fields: Record<string, number[] | undefined>): AtProbes[string] =>
    Object.fromEntries(Object.entries(fields).map(([field, values]) => [field, values?.[i]]));
  return Object.fromEntries(Object.entries(lists).map(([name, fields]) => [name, pick(fields)]));
}

/** In order of time. An output that falls on the end of a stage stands once, as that end. */
export function momentsOf({
  times,
  probes,
  stages = [],
  errors,
  degreeOfConsolidation: degree,
}: RunSummary): Moment[] {
  const ends = stages.map((stage, i) => ({
    ...stage,
    time: stage.end,
    stage: stage.name,
    errors: errors?.stages?.[i]?.probes ?? {},
  }));
  const outputs = times.map((time, i) => ({
    time,
    probes: atIndex(probes, i),
    errors: atIndex(errors?.probes ?? {}, i),
    degreeBySettlement: degree.bySettlement[i],
    degreeByPressure: degree.byPressure[i],
  }));
  return [...ends, ...outputs.filter(({ time }) => !ends.some((end) => end.time === time))].sort(
    (a, b) => a.time - b.time,
  );
}

/** Rounds away what is too small to matter beside `scale`, the largest such value. */
function beside(value: number | null | undefined, scale: number): number | null {
  if (!isKnown(value)) return null;
  return Math.abs(value) < 1e-5 * scale ? 0 : value;
}

/** The results at a probe with their error bars. `find` gives a row's moment and probe. */
export function probeColumns<Row>(
  { units, run }: Context,
  moments: Moment[],
  find: (row: Row) => [Moment, string],
): RowColumn<Row>[] {
  const { dimension } = run.source.head.mesh;
  const movements: FieldName[] = dimension === 3 ? ['settlement', 'ux', 'uy'] : ['settlement', 'ux'];
  const columns = (fields: FieldName[], kind: QuantityKind): RowColumn<Row>[] => {
    const scale = moments
      .flatMap(({ probes }) =>
        Object.values(probes).flatMap((values) => fields.map((field) => values[field])),
      )
      .reduce((most: number, value) => Math.max(most, Math.abs(value || 0)), 0);
    return fields.map((field) => ({
      heading: fieldLabel(field, dimension),
      unit: units.symbol(kind),
      numeric: true,
      text(row) {
        const [{ probes, errors }, name] = find(row);
        return units.numberWithin(beside(probes[name]?.[field], scale), errors[name]?.[field], kind, {
          scale,
        });
      },
    }));
  };
  return [...columns(movements, 'displacement'), ...columns(['excessPorePressure'], 'pressure')];
}

function timeColumn(units: Quantities): RowColumn<{ time: number }> {
  return {
    heading: 'Time',
    unit: units.symbol('time'),
    numeric: true,
    text: ({ time }) => units.number(time, 'time', 4),
  };
}

function degreeColumns(): RowColumn<Degrees>[] {
  const text = (degree: number | null): string =>
    isKnown(degree) ? (Math.round(1000 * degree) / 10 + 0).toFixed(1).replace('-', '\u2212') : '';
  return [
    {
      heading: 'Degree by settlement',
      unit: '%',
      numeric: true,
      text: (row) => text(row.degreeBySettlement),
    },
    {
      heading: 'Degree by pore pressure',
      unit: '%',
      numeric: true,
      text: (row) => text(row.degreeByPressure),
    },
  ];
}

function stageTable({ stages = [], errors }: RunSummary, units: Quantities): Block[] {
  if (stages.length === 0) return [];
  const peak = Math.max(...stages.map((stage) => Math.abs(stage.largestExcessPorePressure)));
  const rows = table('At the end of each stage', stages, [
    { heading: 'Stage', text: ({ name }) => name },
    {
      ...timeColumn(units),
      heading: 'End',
      text({ end }, i) {
        const error = errors?.stages?.[i]?.end;
        return units.numberWithin(end, isFoundEnd(end, error) ? error : null, 'time', { figures: 4 });
      },
    },
    {
      heading: 'Largest settlement',
      unit: units.symbol('displacement'),
      numeric: true,
      text: (stage, i) =>
        units.numberWithin(stage.largestSettlement, errors?.stages?.[i]?.largestSettlement, 'displacement'),
    },
    ...degreeColumns(),
    {
      heading: 'Largest excess pressure',
      unit: units.symbol('pressure'),
      numeric: true,
      text: (stage) => units.number(beside(stage.largestExcessPorePressure, peak), 'pressure'),
    },
  ]);
  return [...rows, note('A stage’s degrees are towards the drained state under that stage’s own loads.')];
}

function degreeTable({ times, degreeOfConsolidation: degree }: RunSummary, units: Quantities): Block[] {
  if (![...degree.bySettlement, ...degree.byPressure].some(isKnown)) return [];
  const rows = times.map((time, i) => ({
    time,
    degreeBySettlement: degree.bySettlement[i],
    degreeByPressure: degree.byPressure[i],
  }));
  return table('Degree of consolidation, from the undrained to the drained state', rows, [
    timeColumn(units),
    ...degreeColumns(),
  ]);
}

function reactionTable({ model, units }: Context, summary: RunSummary): Block[] {
  const all = allReactions(summary, units);
  const endsOnStage = (summary.stages?.at(-1)?.end ?? -1) > (summary.times.at(-1) ?? -1);
  const index = endsOnStage ? (summary.stages?.length ?? 0) - 1 : all.moments.length - 1;
  if (index < 0) return [];
  const extent = {
    'plane-strain': '',
    axisymmetric: ', round the full circle',
    '3d': ', for the modelled part',
  };
  const caption = `Reactions on the ground${extent[model.analysis]}: ${all.moments[index]}`;
  const columns = reactionColumns(all, index, model.analysis, units);
  const names = Object.keys(all.reactions);
  return table(
    caption,
    names,
    columns.filter((column) => names.some((name) => column.text(name) !== NO_VALUE)),
  );
}

function waterTable({ model, units }: Context, summary: RunSummary): Block[] {
  const kind = model.analysis === 'plane-strain' ? 'lineVolume' : 'volume';
  const balances = waterBalances(summary);
  const scale = Math.max(...balances.map(({ volumeLost }) => Math.abs(volumeLost)));
  const column = (heading: string, key: 'volumeLost' | 'waterOut'): RowColumn<(typeof balances)[number]> => ({
    heading,
    unit: units.symbol(kind),
    numeric: true,
    text: (balance) => units.number(beside(balance[key], scale), kind, 4),
  });
  return table(
    'Water balance, counting every way out: boundaries, drains and free-draining ground',
    balances,
    [timeColumn(units), column('Pore volume lost', 'volumeLost'), column('Water out', 'waterOut')],
  );
}

export function tableBlocks(context: Context): Block[] {
  const { summary, units } = context;
  const moments = summary ? momentsOf(summary) : [];
  if (!summary || moments.length === 0) return [];
  const degrees = summary.breakdown ? [] : degreeTable(summary, units);
  const probeTables = Object.keys(moments[0].probes).flatMap((name) =>
    table(`Results at probe "${name}"`, moments, [
      { heading: 'End of stage', text: ({ stage = '' }) => stage },
      timeColumn(units),
      ...probeColumns(context, moments, (moment: Moment) => [moment, name]),
    ]),
  );
  return [
    ...(summary.estimatedError === null
      ? []
      : [note(`${ERROR_BAR_SCOPE} A value without ± is zero, or has no estimate.`)]),
    ...stageTable(summary, units),
    ...probeTables,
    ...degrees,
    ...present([degrees.length > 0 && degreeNote(context)]).map(note),
    ...reactionTable(context, summary),
    ...waterTable(context, summary),
  ];
}
