/** Readings over predictions, and the constructions of the forecasts. */
import { included, type Inclinometer, type Piezometer, type Plate, type Reading } from '../../model/readings';
import type { Findings } from '../../monitoring/findings';
import { METHOD_NAMES, METHODS, type Forecast, type MethodName } from '../../monitoring/forecast';
import { valueOn, type Prediction } from '../../monitoring/prediction';
import type { Axis, Curve, Plot, Point } from '../plot';
import type { Quantities } from '../quantities';
import { whenText, type Wording } from './text';

const METHOD_COLOURS: Record<MethodName, number> = { asaoka: 1, hyperbolic: 2 };
const WINDOW_SHADE = '#f6e2b3';
const FORECAST_POINTS = 60;
/** More profiles than this cannot be told apart. */
const MOST_SURVEYS = 5;

function readingCurves(readings: Reading[]): Curve[] {
  const curve = (name: string, excluded: boolean): Curve => ({
    name,
    run: 0,
    colour: excluded ? 'grey' : 'text',
    marks: excluded ? 'hollow' : 'filled',
    points: readings.filter((one) => one.excluded === excluded).map(({ time, value }) => [time, value]),
  });
  return [curve('Readings', false), curve('Left out', true)].filter(({ points }) => points.length > 0);
}

/** Up to `end`, so that what lies beyond does not stretch the other axis. */
function predictedCurve({ values, errors }: Prediction, end: number): Curve {
  const points: Point[] = values.filter(([time]) => time < end);
  if (points.length < values.length) points.push([end, valueOn(values, end)]);
  const band = points.map(([time], i) => (errors[i]?.[0] === time ? errors[i][1] : valueOn(errors, time)));
  return { name: 'Predicted', run: 0, colour: 0, points, errors: band.some(Boolean) ? band : undefined };
}

function forecastCurves(forecast: Forecast, end: number): Curve[] {
  const { from } = forecast.window;
  const times = Array.from(
    { length: FORECAST_POINTS + 1 },
    (_, i) => from + ((end - from) * i) / FORECAST_POINTS,
  );
  return METHODS.flatMap((method): Curve[] => {
    const outlook = forecast[method]?.outlook;
    if (!outlook) return [];
    const points = times.map((time): Point => [time, outlook.settlementAt(time).value]);
    return [{ name: METHOD_NAMES[method], run: 0, colour: METHOD_COLOURS[method], guide: true, points }];
  });
}

/** Half as long again as the readings, or to the forecast dates if they are not far beyond that. */
function endOf({ instrument, predictions, forecast }: Findings): number {
  const last = instrument.readings.at(-1)?.time ?? 0;
  if (last <= 0) return predictions.at(0)?.values.at(-1)?.[0] || 1;
  const targets = METHODS.map((method) => forecast?.[method]?.outlook?.targetTime?.value ?? 0);
  return Math.min(Math.max(1.5 * last, 1.05 * Math.max(...targets)), 4 * last);
}

export function historyPlot(instrument: Plate | Piezometer, findings: Findings, { start }: Wording): Plot {
  const { predictions, forecast } = findings;
  const end = endOf(findings);
  const value: Axis =
    instrument.kind === 'plate'
      ? { label: 'Settlement', kind: 'displacement', downward: true }
      : {
          label: instrument.total ? 'Pore pressure above baseline' : 'Excess pore pressure',
          kind: 'pressure',
        };
  const range: [number, number] = [Math.min(0, instrument.readings.at(0)?.time ?? 0), end];
  return {
    title: `${instrument.name}: ${value.label.toLowerCase()} against time`,
    argument: { label: 'Time', kind: 'time', range, start },
    value,
    bands: forecast?.interval
      ? [{ name: 'Window', colour: WINDOW_SHADE, from: forecast.window.from, to: forecast.window.to }]
      : [],
    curves: [
      ...readingCurves(instrument.readings),
      ...predictions.flatMap((prediction) => (prediction ? [predictedCurve(prediction, end)] : [])),
      ...(forecast ? forecastCurves(forecast, end) : []),
    ],
  };
}

/** The latest survey, and others spread evenly before it. The zero survey says nothing. */
export function shownSurveys({ readings, installed }: Inclinometer): Inclinometer['readings'] {
  const surveys = included(readings).filter(({ time, value }) => time !== installed || value.some(Boolean));
  const count = Math.min(surveys.length, MOST_SURVEYS);
  return Array.from({ length: count }, (_, i) => surveys[Math.ceil(((i + 1) * surveys.length) / count) - 1]);
}

export function profilePlot(inclinometer: Inclinometer, { predictions }: Findings, wording: Wording): Plot {
  const { name, depths, sign, field } = inclinometer;
  const curves = shownSurveys(inclinometer).flatMap(({ time, value }, i, { length }): Curve[] => {
    const when = whenText(time, wording);
    const colour = { age: length > 1 ? i / (length - 1) : 1 };
    const read = (part: keyof Prediction): (number | null)[] =>
      depths.map((_, k) => valueOn(predictions[k]?.[part] ?? [], time));
    const [values, errors] = [read('values'), read('errors')];
    const along = (moved: (number | null)[]): Point[] => depths.map((depth, k) => [depth, moved[k]]);
    const measured: Curve = { name: when, run: 0, colour, marks: 'filled', points: along(value) };
    if (values.every((moved) => moved === null)) return [measured];
    const band = errors.some(Boolean) ? errors : undefined;
    return [measured, { name: `${when}, predicted`, run: 0, colour, points: along(values), errors: band }];
  });
  return {
    title: `${name}: movement against depth`,
    argument: { label: 'Depth', kind: 'length', downward: true, range: [0, depths.at(-1) || 1] },
    value: { label: `Movement in ${sign > 0 ? '+' : '−'}${field[1]}, from the toe`, kind: 'displacement' },
    upright: true,
    curves,
  };
}

function constructionCurves(method: MethodName, points: Point[], line: Point[]): Curve[] {
  return [
    { name: 'Readings', run: 0, colour: 'text', marks: 'filled', points },
    { name: METHOD_NAMES[method], run: 0, colour: METHOD_COLOURS[method], points: line },
  ];
}

/** The line meets the diagonal at the final settlement. */
function asaokaPlot(name: string, { asaoka, interval }: Forecast, quantities: Quantities): Plot[] {
  if (!asaoka || !Number.isFinite(asaoka.construction.slope)) return [];
  const { points, intercept, slope } = asaoka.construction;
  const values = points.flat();
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const furthest = Math.min(
    Math.max(most, asaoka.outlook?.finalSettlement.value ?? most),
    5 * most - 4 * least,
  );
  const margin = 0.08 * (furthest - least);
  const range: [number, number] = [least - margin, furthest + margin];
  const line = range.map((x): Point => [x, intercept + slope * x]);
  const diagonal = range.map((x): Point => [x, x]);
  return [
    {
      title: `${name}: Asaoka’s construction`,
      argument: {
        label: `Settlement ${quantities.instant(interval ?? 0, 3)} before`,
        kind: 'displacement',
        range,
      },
      value: { label: 'Settlement', kind: 'displacement', range },
      ownKey: true,
      curves: [
        ...constructionCurves('asaoka', points, line),
        { name: 'No change', run: 0, colour: 'grey', guide: true, points: diagonal },
      ],
    },
  ];
}

function hyperbolicPlot(name: string, { hyperbolic }: Forecast, quantities: Quantities): Plot[] {
  if (!hyperbolic || !Number.isFinite(hyperbolic.construction.slope)) return [];
  const { points, intercept, slope } = hyperbolic.construction;
  const size = quantities.fromDisplay(1, 'displacement') / quantities.fromDisplay(1, 'time');
  const unit = `${quantities.symbol('time')}/${quantities.symbol('displacement')}`;
  const range: [number, number] = [0, 1.05 * points[points.length - 1][0]];
  return [
    {
      title: `${name}: the hyperbolic construction`,
      argument: { label: 'Time in the window', kind: 'time', range },
      value: { label: `Time ÷ settlement (${unit})`, kind: 'number' },
      ownKey: true,
      curves: constructionCurves(
        'hyperbolic',
        points.map(([time, ratio]) => [time, ratio * size]),
        range.map((time) => [time, (intercept + slope * time) * size]),
      ),
    },
  ];
}

export function constructionPlots(
  { instrument: { name }, forecast }: Findings,
  quantities: Quantities,
): Plot[] {
  return forecast
    ? [...asaokaPlot(name, forecast, quantities), ...hyperbolicPlot(name, forecast, quantities)]
    : [];
}
