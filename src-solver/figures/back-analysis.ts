/** A kept back-analysis in words, tables and plots, for the window, the command line and reports. */
import { standingOf } from '../model/fit-plan';
import { parametersOf } from '../model/parameters';
import { allInstruments, type Instrument } from '../model/readings';
import type { Model } from '../model/schema';
import type { FitResult, FittedInstrument, Removal, Trace } from '../model/schema/back-analysis';
import { whenText, type Fact, type Wording } from './monitoring/text';
import type { Band, Curve, Figure, Plot, Point } from './plot';
import type { Quantities, QuantityKind } from './quantities';

export interface FitReport {
  standing: ReturnType<typeof standingOf>;
  /** The answer, in a few words. */
  headline: string;
  facts: Fact[];
  /** Each table starts with its headings. The correlations have none if one parameter was fitted. */
  parameters: string[][];
  correlations: string[][];
  misfits: string[][];
  warnings: string[];
  notes: string[];
  figures: Figure[];
}

export const OUT_OF_DATE = 'The model, its readings or what is fitted has changed since this fit. Fit again.';

const SCOPE =
  'Intervals are at 95 %, from the scatter of the readings. They do not cover a wrong model, wrong loads, numerical error, or the parameters that were not fitted.';
const REMOVAL_SHADE = '#f6e2b3';

function criterionText({ measure, value }: Removal, quantities: Quantities): string {
  if (measure === 'residualSettlement')
    return `${quantities.text(value, 'displacement')} of residual settlement`;
  return `${quantities.text(value, 'percent')} consolidation under the ${measure === 'degree' ? 'permanent load' : 'preload'}`;
}

function headlineOf({ removal, lastReading, warnings }: FitResult, wording: Wording): string {
  if (!removal) return 'No date for removing the surcharge';
  const has = (wanted: string): boolean => warnings.some(({ kind }) => kind === wanted);
  const doubt = has('unconverged')
    ? ', but the fit did not converge'
    : has('poor-fit')
      ? ', but the fit is poor'
      : '';
  if (removal.day === null) return `The criterion for removing the surcharge is never met${doubt}`;
  const when = whenText(removal.day, wording);
  return (removal.latest ?? Infinity) <= lastReading
    ? `The criterion for removing the surcharge was met by ${when}${doubt}`
    : `The surcharge may come off on ${when}${doubt}`;
}

function factsOf({ removal, lastReading, instruments }: FitResult, wording: Wording): Fact[] {
  const { quantities } = wording;
  const when = (day: number | null): string => (day === null ? 'never' : whenText(day, wording));
  const count = instruments.reduce((sum, { readings }) => sum + readings, 0);
  const facts: [string, string | false][] = [];
  if (removal) {
    const { day, earliest, latest, dayBefore, reached, measure } = removal;
    const kind = measure === 'residualSettlement' ? 'displacement' : 'percent';
    facts.push(
      ['95 % interval', day !== null && earliest !== latest && `${when(earliest)} to ${when(latest)}`],
      ['Criterion', criterionText(removal, quantities)],
      ['At the last reading', reached !== null && quantities.text(reached, kind)],
      ['Before the fit', when(dayBefore)],
    );
  }
  facts.push(['Readings fitted', `${count}, up to ${when(lastReading)}`]);
  return facts.flatMap(([label, value]) => (value === false ? [] : { label, value }));
}

function kindOf({ kind }: Pick<Instrument, 'kind'>): QuantityKind {
  return kind === 'piezometer' ? 'pressure' : 'displacement';
}

function modelCurves({ at, before, after, within }: Trace): Curve[] {
  const along = (values: (number | null)[]): Point[] =>
    at.map((argument, i) => [argument, values[i] ?? null]);
  const edge = (name: string, sign: number): Curve => {
    const values = after.map((value, i) => (value === null ? null : value + sign * (within[i] ?? 0)));
    return { name, run: 0, colour: 0, guide: true, points: along(values) };
  };
  return [
    { name: 'Before the fit', run: 0, colour: 1, points: along(before) },
    { name: 'Fitted', run: 0, colour: 0, points: along(after) },
    edge('95 % low', -1),
    edge('95 % high', 1),
  ];
}

function plotOf(
  instrument: Instrument,
  trace: Trace,
  { lastReading, removal }: FitResult,
  wording: Wording,
): Plot {
  const marks = (name: string, points: Point[], isUsed: boolean): Curve[] =>
    points.length
      ? [{ name, run: 0, colour: isUsed ? 'text' : 'grey', marks: isUsed ? 'filled' : 'hollow', points }]
      : [];
  if (instrument.kind === 'inclinometer') {
    const { name, depths, readings } = instrument;
    const survey = readings.find(({ time, excluded }) => time === trace.day && !excluded)?.value ?? [];
    return {
      title: `${name}: movement on ${whenText(trace.day ?? 0, wording)}`,
      argument: { label: 'Depth', kind: 'length', downward: true, range: [0, depths.at(-1) || 1] },
      value: { label: 'Movement from the toe', kind: 'displacement' },
      upright: true,
      curves: [
        ...marks(
          'Readings',
          survey.map((value, i) => [depths[i], value]),
          true,
        ),
        ...modelCurves(trace),
      ],
    };
  }
  const { name, kind, readings } = instrument;
  const read = (isUsed: boolean): Point[] =>
    readings
      .filter(({ time, excluded }) => time >= 0 && isUsed === (!excluded && time <= lastReading))
      .map(({ time, value }) => [time, value]);
  const end = trace.at.at(-1) ?? lastReading;
  const { earliest = null, latest = null } = removal ?? {};
  const bands: Band[] =
    earliest !== null && earliest < end
      ? [{ name: 'Removal', colour: REMOVAL_SHADE, from: earliest, to: Math.min(end, latest ?? end) }]
      : [];
  const label = kind === 'plate' ? 'Settlement' : 'Rise of pore pressure';
  return {
    title: `${name}: ${label.toLowerCase()}, before and after the fit`,
    argument: { label: 'Time', kind: 'time', range: [0, end], start: wording.start },
    value: { label, kind: kindOf(instrument), downward: kind === 'plate' },
    bands,
    curves: [
      ...marks('Readings', read(true), true),
      ...marks('Not fitted', read(false), false),
      ...modelCurves(trace),
    ],
  };
}

function misfitRow(instrument: FittedInstrument, quantities: Quantities): string[] {
  const { name, readings, precision, misfitBefore, misfitAfter } = instrument;
  const sizes = [precision, misfitBefore, misfitAfter].map((size) =>
    quantities.text(size, kindOf(instrument), 2),
  );
  return [name, `${readings}`, ...sizes];
}

/** Null if the model keeps no result. `model` is `input`, checked. */
export function fitReport(input: unknown, model: Model, quantities: Quantities): FitReport | null {
  const result = model.monitoring?.backAnalysis?.result;
  if (!result) return null;
  const wording = { quantities, start: model.monitoring?.start };
  const standing = standingOf(model, result);
  const known = parametersOf(input);
  const parameters = result.parameters.map(({ path, start, value, low, high, min, max }, i) => {
    const { label = path, kind = 'number' } = known.find((parameter) => parameter.path === path) ?? {};
    const number = (amount: number): string => quantities.number(amount, kind);
    const interval = low === min && high === max ? 'not determined' : `${number(low)} to ${number(high)}`;
    return [`${i + 1}. ${quantities.heading(label, kind)}`, number(start), number(value), interval];
  });
  const correlations = result.correlations.map((row, i) => [
    `${i + 1}`,
    ...row.map((value) =>
      value
        .toFixed(2)
        .replace(/^-(0\.00)$/, '$1')
        .replace('-', '−'),
    ),
  ]);
  const instruments = allInstruments(model);
  const figures = result.instruments.flatMap(({ name, kind, trace }): Figure[] => {
    const instrument = instruments.find((each) => each.name === name && each.kind === kind);
    if (!instrument || !trace) return [];
    const plot = plotOf(instrument, trace, result, wording);
    const notes = plot.bands?.length ? ['Shaded: the 95 % interval for removing the surcharge.'] : [];
    return [{ title: plot.title, plots: [plot], runs: [], notes, quantities }];
  });
  return {
    standing,
    headline: headlineOf(result, wording),
    facts: factsOf(result, wording),
    parameters: [['Parameter', 'Before', 'Fitted', '95 % interval'], ...parameters],
    correlations:
      correlations.length > 1
        ? [['Correlation', ...correlations.map(([number]) => number)], ...correlations]
        : [],
    misfits: [
      ['Instrument', 'Readings', 'Precision', 'Misfit before', 'Misfit after'],
      ...result.instruments.map((instrument) => misfitRow(instrument, quantities)),
    ],
    warnings: [
      ...(standing === 'out-of-date' ? [OUT_OF_DATE] : []),
      ...result.warnings.map(({ message }) => message),
    ],
    notes: [
      ...(model.monitoring?.note ? [model.monitoring.note] : []),
      'The forecast leaves on all the load and vacuum that act at the last reading.',
      `${SCOPE} They allow for a correlation of about ${result.serialCorrelation.toFixed(2)} between successive errors.`,
    ],
    figures,
  };
}
