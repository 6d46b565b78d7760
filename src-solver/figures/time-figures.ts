import type { CurvePoint } from '../results/types';
import { errorsAlong, errorsAt } from './error-bands';
import { takesNoTime } from './stages';
import { loadHistory, stagedLoad } from './load-curve';
import { bearingsInPlan } from './plan-loads';
import type { Axis, Band, Curve, Figure, Plot, Point, Scale } from './plot';
import { fieldAxis, fieldIn, pickName, type ChartRequest, type ChartRun } from './request';

/** More curves than this cannot be told apart. */
const MOST_PROBES = 24;
/** A tint that cannot be taken for the grey of the load. */
const STAGE_SHADE = '#f6e2b3';
const LOAD_AXIS: Axis = { label: 'Load', kind: 'pressure' };

/** Linear, unless that would crowd the output times, or the consolidation itself, against the left. */
export function suitableScale(outputs: number[], t90: number | null): Scale {
  const end = Math.max(0, ...outputs);
  const middle = outputs[(outputs.length - 1) >> 1];
  return Math.min(middle > 0 ? middle : end, t90 || end) < end / 6 ? 'log' : 'linear';
}

/** It runs to the end of the analysis, so that it stands still while a curve grows. */
function timeAxis({ runs, choices }: ChartRequest): Axis & { range: [number, number] } {
  const sources = runs.map(({ source }) => source);
  const degree = sources.map(({ details }) => details.summary?.degreeOfConsolidation);
  const outputs = [...new Set(sources.flatMap(({ outputTimes }) => outputTimes))].sort((a, b) => a - b);
  const last = Math.max(...outputs, ...sources.map(({ details }) => details.curve.at(-1)?.time ?? 0)) || 1;
  const end = choices.until || last;
  const scale =
    choices.scale === 'auto'
      ? suitableScale([...outputs.filter((time) => time < end), end], degree[0]?.t90 ?? null)
      : choices.scale;
  const firstStep = Math.min(
    ...sources.map(({ details }) => details.curve.find((p) => p.time > 0)?.time ?? end),
  );
  const firstOfNote = Math.min(outputs.find((time) => time > 0) ?? end, ...degree.map((d) => d?.t50 || end));
  const start = Math.min(Math.max(firstStep, firstOfNote / 100), end / 10);
  return { label: 'Time', kind: 'time', scale, range: [scale === 'log' ? start : 0, end] };
}

/** The selected run's stages, every other one shaded, as far as they lie on the axis. */
function stageBands({ runs }: ChartRequest, [start, end]: [number, number]): Band[] {
  let shaded = false;
  return runs[0].source.stages
    .filter(({ from, to }) => from <= end && to >= start)
    .map(({ name, from, to }) => {
      if (to > from) shaded = !shaded;
      const colour = shaded ? STAGE_SHADE : 'transparent';
      return { name, colour, from: Math.max(from, start), to: Math.min(to, end) };
    });
}

function timeFigure(
  request: ChartRequest,
  title: string,
  plots: Omit<Plot, 'argument'>[],
  notes: string[],
): Figure {
  const argument = timeAxis(request);
  const end = argument.range[1];
  const bands = stageBands(request, argument.range);
  const [{ label, source }] = request.runs;
  if (source.model && takesNoTime(source.model)) notes.push(`${label} takes no time: see Load–displacement.`);
  else if (bands.length > 0 && request.runs.length > 1) notes.push(`The stages are those of ${label}.`);
  return {
    title,
    plots: plots.map((plot, i) => ({ ...plot, argument, bands, unnamedBands: i > 0 })),
    runs: request.runs.map(({ label }) => label),
    notes,
    // A log axis spends most of its length on early times, which read badly in the unit of the last.
    quantities: request.quantities.over(argument.scale === 'log' ? end / 10 : end),
    outputTimes: request.runs.flatMap(({ source }) => source.outputTimes),
  };
}

function loadCurves({ runs, quantities }: ChartRequest): Curve[] {
  return runs.flatMap(({ source }, run): Curve[] => {
    const { model, head, details } = source;
    const load =
      model && head.staging
        ? stagedLoad(model, details.curve)
        : loadHistory(
            model?.loads ?? [],
            details.curve.map(({ time }) => time),
            model?.analysis === '3d' ? bearingsInPlan(model) : undefined,
          );
    if (!load) return [];
    const what = load.earthworks ? 'Earthworks and load' : 'Load';
    const y = load.y === undefined ? '' : `, y = ${quantities.text(load.y, 'length', 4)}`;
    const name = load.x === null ? what : `${what} at x = ${quantities.text(load.x, 'length', 4)}${y}`;
    return [{ name, run, colour: 'grey', backdrop: true, points: load.points }];
  });
}

export function probesOf({ label, source }: ChartRun, notes: string[]): { name: string; at: number[] }[] {
  const { probes } = source.details;
  if (probes.length > MOST_PROBES) {
    notes.push(`The first ${MOST_PROBES} of the ${probes.length} probes of ${label} are shown.`);
  }
  return probes.slice(0, MOST_PROBES);
}

/** Settlement, pore pressure and the degrees of consolidation, each run at its own probes. */
export function overviewFigure(request: ChartRequest): Figure {
  const { runs, quantities, choices } = request;
  const notes: string[] = [];
  const places = new Map<string, string>();
  // A probe keeps its name and colour from run to run only while it keeps its place.
  const names = runs.map((run) =>
    probesOf(run, notes).map(({ name, at }) => {
      const place = quantities.point(at);
      if (!places.has(name)) places.set(name, place);
      return places.get(name) === place ? name : `${name} ${place}`;
    }),
  );
  const order = [...new Set(names.flat())];
  const points = (run: number, of: (point: CurvePoint) => number | null): Point[] =>
    runs[run].source.details.curve.map((point) => [point.time, of(point)]);
  const atProbes = (field: 'settlement' | 'excessPorePressure'): Curve[] =>
    names.flatMap((own, run) =>
      own.map((name, i) => ({
        name,
        run,
        colour: order.indexOf(name),
        points: points(run, ({ probes }) => probes[i][field]),
        errors: errorsAlong(runs[run].source.details, ({ probes }) => probes[i]?.[field]),
      })),
    );
  const ofRuns = (name: string, colour: Curve['colour'], of: (point: CurvePoint) => number | null): Curve[] =>
    runs.map((_, run) => ({ name, run, colour, points: points(run, of) }));
  const load = loadCurves(request);
  const plots = {
    settlement: {
      title: 'Settlement against time',
      value: fieldAxis('settlement'),
      backdropAxis: LOAD_AXIS,
      curves: [
        ...atProbes('settlement'),
        ...ofRuns('Largest at surface', 'text', (p) => p.largestSettlement).map((curve) => ({
          ...curve,
          envelope: true,
          errors: errorsAlong(runs[curve.run].source.details, (errors) => errors.largestSettlement),
        })),
        ...load,
      ],
    },
    pressure: {
      title: 'Excess pore pressure against time',
      value: fieldAxis('excessPorePressure'),
      curves: [...atProbes('excessPorePressure'), ...load],
    },
    degree: {
      title: 'Degree of consolidation against time',
      value: { label: 'Degree of consolidation', kind: 'percent', downward: true },
      ownKey: true,
      curves: [
        ...ofRuns('By settlement', 'text', (p) => p.degreeBySettlement),
        ...ofRuns('By pore pressure', 'grey', (p) => p.degreeByPressure),
      ],
    },
  } satisfies Record<string, Omit<Plot, 'argument'>>;
  if (choices.part === 'all')
    return timeFigure(request, 'Consolidation against time', Object.values(plots), notes);
  return timeFigure(request, plots[choices.part].title, [plots[choices.part]], notes);
}

/** Any field at the selected run's probes and at the picked points. Every run is read at those same places. */
export async function historyFigure(request: ChartRequest): Promise<Figure> {
  const { runs, picked, quantities } = request;
  const notes: string[] = [];
  const probeCount = runs[0].source.details.probes.length;
  const places = [
    ...probesOf(runs[0], notes).map((probe, colour) => ({ ...probe, colour })),
    ...picked.map((at, i) => ({ name: pickName(at, i, quantities), at, colour: probeCount + i })),
  ];
  const curves: Curve[] = [];
  for (const [run, { label, source }] of runs.entries()) {
    const field = fieldIn(request, run, notes);
    if (!field) continue;
    const inside = places.filter(({ at }) => source.holds(at));
    const outside = places.filter((place) => !inside.includes(place)).map(({ name }) => name);
    if (outside.length) notes.push(`Outside the ground of ${label}: ${outside.join(', ')}.`);
    const histories = await source.history(
      field,
      inside.map(({ at }) => at),
    );
    curves.push(
      ...inside.map(({ name, colour, at }, i) => ({
        name,
        colour,
        run,
        points: histories[i],
        errors: errorsAt(source.details, field, at),
      })),
    );
  }
  const value = fieldAxis(request.choices.field, runs[0].source);
  const title = `${value.label} against time`;
  const plot = { title, value, backdropAxis: LOAD_AXIS, curves: [...curves, ...loadCurves(request)] };
  return timeFigure(request, title, [plot], notes);
}
