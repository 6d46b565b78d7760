import type { FrameInfo } from '../../src-main/api';
import { meshBounds, stretches } from '../../src-solver/results/cut';
import { stageEnds, stageName } from '../results/stages';
import { soilColour } from '../ui/palette';
import { readCurve, type Axis, type Band, type Curve, type Figure, type Point } from './plot';
import { fieldAxis, hasField, type ChartChoices, type ChartRequest } from './request';
import type { Course, Line, RunSource } from './run-source';

/** More curves than this cannot be told apart. */
export const MOST_TIMES = 12;

/** A time, with what tells it from others in a run that stands still there. */
type Moment = Pick<FrameInfo, 'time'> & Partial<FrameInfo>;

/** The frame at a time, or the two around it with the share of the later. null outside the run. */
export function framesAt(
  frames: FrameInfo[],
  { time, kind, stage }: Moment,
): { first: number; share: number } | null {
  const isThen = (frame: FrameInfo): boolean => Math.abs(frame.time - time) <= 1e-9 * time;
  // Of two frames at one time the later is the loaded one, unless the kind or the stage asks for the other.
  const same = frames.findLastIndex(
    (frame) =>
      isThen(frame) &&
      frame.kind === kind &&
      frame.stage?.index === stage?.index &&
      frame.stage?.share === stage?.share,
  );
  const exact = same >= 0 ? same : frames.findLastIndex(isThen);
  if (exact >= 0) return { first: exact, share: 0 };
  const next = frames.findIndex((frame) => frame.time > time);
  if (next < 1) return null;
  return {
    first: next - 1,
    share: (time - frames[next - 1].time) / (frames[next].time - frames[next - 1].time),
  };
}

/** The end of each stage, and the output times that are not among those. */
function outputMoments({ model, details, stages, outputTimes }: RunSource): Moment[] {
  if (stages.length === 0) return outputTimes.map((time) => ({ time }));
  const ends = stageEnds(details.frames).map((index) => details.frames[index]);
  const others = (model?.time.outputs ?? []).filter((time) => !ends.some((end) => end.time === time));
  return [...ends, ...others.map((time) => ({ time }))].sort((a, b) => a.time - b.time);
}

function wantedTimes({ runs, choices, shown }: ChartRequest, notes: string[]): Moment[] {
  if (choices.times === 'shown') return shown ? [shown] : [];
  const times =
    choices.times === 'chosen'
      ? [...new Set(choices.chosenTimes)].sort((a, b) => a - b).map((time) => ({ time }))
      : outputMoments(runs[0].source);
  if (times.length <= MOST_TIMES) return times;
  notes.push(`${MOST_TIMES} of the ${times.length} times are shown.`);
  return Array.from(
    { length: MOST_TIMES },
    (_, i) => times[Math.round((i * (times.length - 1)) / (MOST_TIMES - 1))],
  );
}

async function profileAt(
  source: RunSource,
  course: Course,
  { field }: ChartChoices,
  { first, share }: { first: number; share: number },
): Promise<Point[]> {
  const before = await source.profile(course, field, first);
  if (share === 0) return before;
  const after = await source.profile(course, field, first + 1);
  // Ground may have been placed or dug out between the two.
  const alike = before.length === after.length;
  return after.map(([at, value], i) => {
    const earlier = alike ? before[i][1] : readCurve(before, at)?.value;
    return [at, value === null ? null : value - (1 - share) * (value - (earlier ?? value))];
  });
}

function layers(source: RunSource, course: Course, offset: number): Band[] {
  const materials = Object.keys(source.model?.materials ?? {});
  return stretches(source.head.mesh, source.cut(course)).map(({ region, from, to }) => {
    const { name, material } = source.head.regions[region];
    return { name, colour: soilColour(materials.indexOf(material)), from: from - offset, to: to - offset };
  });
}

interface Profile {
  title: string;
  argument: Axis;
  course(source: RunSource): Course;
  /** Distances are depths, from where the line enters the original ground. */
  vertical?: boolean;
}

async function profileFigure(request: ChartRequest, profile: Profile): Promise<Figure> {
  const { runs, choices, quantities } = request;
  const notes: string[] = [];
  const times = wantedTimes(request, notes);
  const curves: Curve[] = [];
  const range: [number, number] = [Infinity, -Infinity];
  let bands: Band[] = [];
  for (const [run, { label, source }] of runs.entries()) {
    const course = profile.course(source);
    const pieces = source.cut(course);
    if (pieces.length === 0) notes.push(`The line misses the ground of ${label}.`);
    if (pieces.length === 0 || !hasField(runs[run], choices.field, notes)) continue;
    const offset = profile.vertical ? (source.cut(course, source.original)[0] ?? pieces[0]).from : 0;
    range[0] = Math.min(range[0], pieces[0].from - offset);
    range[1] = Math.max(range[1], pieces[pieces.length - 1].to - offset);
    if (run === 0 && course !== 'surface') bands = layers(source, course, offset);
    const between: string[] = [];
    const beyond: string[] = [];
    for (const [i, time] of times.entries()) {
      const { stages, head } = runs[0].source;
      const stage = time.stage && stages.length > 0 ? `, ${stageName(head, time.stage.index)}` : '';
      const name = quantities.instant(time.time) + stage;
      const frames = framesAt(source.details.frames, time);
      if (!frames) {
        beyond.push(name);
        continue;
      }
      if (frames.share > 0) between.push(name);
      const points = await profileAt(source, course, choices, frames);
      const colour = times.length > 1 ? { age: i / (times.length - 1) } : 0;
      curves.push({ name, run, colour, points: points.map(([at, value]) => [at - offset, value]) });
    }
    if (between.length) notes.push(`${label} is interpolated between stored steps at ${between.join(', ')}.`);
    if (beyond.length) notes.push(`${label} does not reach ${beyond.join(', ')}.`);
  }
  if (runs.length > 1 && bands.length > 1) notes.push(`The layers are those of ${runs[0].label}.`);
  const { title, vertical: upright } = profile;
  const argument = { ...profile.argument, range: range[0] < range[1] ? range : undefined };
  const plot = { title, argument, value: fieldAxis(choices.field), upright, curves, bands };
  return { title, plots: [plot], runs: runs.map(({ label }) => label), notes, quantities };
}

function vertical({ head }: RunSource, x: number): Line {
  const { low, high } = meshBounds(head.mesh);
  return [
    [x, high[1]],
    [x, low[1]],
  ];
}

/** Through the first probe, which is where the engineer's interest lies, unless another was chosen. */
export function isochroneLine(source: RunSource, { x }: ChartChoices): Line {
  return vertical(source, x ?? source.head.probes[0]?.at[0] ?? source.head.mesh.origin[0]);
}

/** At the edge of the loads and the fill, where an inclinometer would stand, unless another was chosen. */
export function lateralLine(source: RunSource, { x }: ChartChoices): Line {
  const { low, high } = meshBounds(source.head.mesh);
  const { loads = [], regions = [] } = source.model ?? {};
  const { original } = source;
  const edges = [
    ...loads.map(({ on }) => on),
    ...regions.filter((_, i) => !original[i]).map(({ polygon }) => polygon),
  ]
    .flatMap((on) => (typeof on === 'string' ? [] : on.map((point) => point[0])))
    .filter((edge) => edge > low[0] && edge < high[0]);
  return vertical(source, x ?? (edges.length ? Math.max(...edges) : (low[0] + high[0]) / 2));
}

/** Across the model at half its height, unless another was drawn. */
export function drawnLine({ head }: RunSource, { line }: ChartChoices): Line {
  const { low, high } = meshBounds(head.mesh);
  const y = (low[1] + high[1]) / 2;
  return (
    line ?? [
      [low[0], y],
      [high[0], y],
    ]
  );
}

function hasFill({ runs }: ChartRequest): boolean {
  return runs.some(({ source }) => source.original.includes(false));
}

export function verticalFigure(request: ChartRequest, [[x]]: Line): Promise<Figure> {
  const { label } = fieldAxis(request.choices.field);
  return profileFigure(request, {
    title: `${label} against depth at x = ${request.quantities.text(x, 'length', 9)}`,
    argument: {
      label: hasFill(request) ? 'Depth below original ground' : 'Depth',
      kind: 'length',
      downward: true,
    },
    course: (source) => vertical(source, x),
    vertical: true,
  });
}

export function troughFigure(request: ChartRequest): Promise<Figure> {
  return profileFigure(request, {
    title: `${fieldAxis(request.choices.field).label} along the ${hasFill(request) ? 'original ' : ''}ground surface`,
    argument: { label: request.runs[0].source.head.axisymmetric ? 'Radius' : 'x', kind: 'length' },
    course: () => 'surface',
  });
}

export function cutFigure(request: ChartRequest, line: Line): Promise<Figure> {
  const [from, to] = line.map((point) => request.quantities.point(point));
  return profileFigure(request, {
    title: `${fieldAxis(request.choices.field).label} from ${from} to ${to}`,
    argument: { label: `Distance from ${from}`, kind: 'length' },
    course: () => line,
  });
}
