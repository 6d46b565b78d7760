import { stretches } from '../results/cut';
import type { FieldName } from '../results/fields';
import { stageEnds, stageName } from './stages';
import { lengthText } from './summary';
import { soilColour } from './palette';
import { troughPath, vertical } from './lines';
import { readCurve, type Axis, type Band, type Curve, type Figure, type Point } from './plot';
import { fieldAxis, fieldIn, type ChartRequest } from './request';
import type { Course, FrameEntry, Line, RunSource } from './run-source';

/** More curves than this cannot be told apart. */
export const MOST_TIMES = 12;

/** A time, with what tells it from others in a run that stands still there. */
type Moment = Pick<FrameEntry, 'time'> & Partial<FrameEntry>;

/** The frame at a time, or the two around it with the share of the later. null outside the run. */
export function framesAt(
  frames: FrameEntry[],
  { time, kind, stage }: Moment,
): { first: number; share: number } | null {
  const isThen = (frame: FrameEntry): boolean => Math.abs(frame.time - time) <= 1e-9 * time;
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
  field: FieldName,
  { first, share }: { first: number; share: number },
): Promise<Point[]> {
  const before = await source.profile(course, field, first);
  if (share === 0) return before;
  const after = await source.profile(course, field, first + 1);
  // Ground may have been placed or dug out between the two, or the mesh remade.
  const alike = before.length === after.length && before.every(([at], i) => at === after[i][0]);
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
  /** What to take from other distances, m. */
  offset?(source: RunSource): number;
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
    const field = pieces.length > 0 && fieldIn(request, run, notes);
    if (!field) continue;
    const offset = profile.vertical
      ? (source.cut(course, source.original)[0] ?? pieces[0]).from
      : (profile.offset?.(source) ?? 0);
    range[0] = Math.min(range[0], pieces[0].from - offset);
    range[1] = Math.max(range[1], pieces[pieces.length - 1].to - offset);
    if (run === 0 && Array.isArray(course)) bands = layers(source, course, offset);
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
      const points = await profileAt(source, course, field, frames);
      const colour = times.length > 1 ? { age: i / (times.length - 1) } : 0;
      curves.push({ name, run, colour, points: points.map(([at, value]) => [at - offset, value]) });
    }
    if (between.length) notes.push(`${label} is interpolated between stored steps at ${between.join(', ')}.`);
    if (beyond.length) notes.push(`${label} does not reach ${beyond.join(', ')}.`);
  }
  if (runs.length > 1 && bands.length > 1) notes.push(`The layers are those of ${runs[0].label}.`);
  const { title, vertical: upright } = profile;
  const argument = { ...profile.argument, range: range[0] < range[1] ? range : undefined };
  const plot = { title, argument, value: fieldAxis(choices.field, runs[0].source), upright, curves, bands };
  return { title, plots: [plot], runs: runs.map(({ label }) => label), notes, quantities };
}

function hasFill({ runs }: ChartRequest): boolean {
  return runs.some(({ source }) => source.original.includes(false));
}

export function verticalFigure(request: ChartRequest, [top]: Line): Promise<Figure> {
  const plan = top.slice(0, -1);
  const place = plan.map((x, axis) => `${'xy'[axis]} = ${lengthText(x, request.quantities)}`);
  const { label } = fieldAxis(request.choices.field, request.runs[0].source);
  return profileFigure(request, {
    title: `${label} against depth at ${place.join(', ')}`,
    argument: {
      label: hasFill(request) ? 'Depth below original ground' : 'Depth',
      kind: 'length',
      downward: true,
    },
    course: (source) => vertical(source, plan[0], plan[1]),
    vertical: true,
  });
}

/** Along x it is charted against x, so that sections can be compared with it. */
export function troughFigure(request: ChartRequest): Promise<Figure> {
  const { runs, choices, quantities } = request;
  const isSolid = ({ head }: RunSource): boolean => head.mesh.dimension === 3;
  const solid = runs.map(({ source }) => source).find(isSolid);
  const path = solid && troughPath(solid, solid === runs[0].source ? choices : {});
  const alongX = !path || (path[0][1] === path[1][1] && path[0][0] < path[1][0]);
  const [from, to] = path?.map((end) => quantities.point(end)) ?? [];
  const where = !path
    ? ''
    : alongX
      ? ` at y = ${lengthText(path[0][1], quantities)}`
      : ` from ${from} to ${to}`;
  const across = runs[0].source.head.axisymmetric ? 'Radius' : 'x';
  return profileFigure(request, {
    title: `${fieldAxis(choices.field).label} along the ${hasFill(request) ? 'original ' : ''}ground surface${where}`,
    argument: { label: alongX ? across : `Distance from ${from}`, kind: 'length' },
    course: (source) => (path && (isSolid(source) || !alongX) ? { path } : 'surface'),
    offset: (source) => (path && alongX && isSolid(source) ? -path[0][0] : 0),
  });
}

export function cutFigure(request: ChartRequest, line: Line): Promise<Figure> {
  const [from, to] = line.map((point) => request.quantities.point(point));
  return profileFigure(request, {
    title: `${fieldAxis(request.choices.field, request.runs[0].source).label} from ${from} to ${to}`,
    argument: { label: `Distance from ${from}`, kind: 'length' },
    course: () => line,
  });
}
