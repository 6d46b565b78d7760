import { withJoinedRegions } from '../model/checks/boreholes';
import { modelSchema, type Model } from '../model/schema';
import { configurationsOf } from '../model/stages';
import { cutLine, cutSurface, cutSurfaceAlong, valuesAlong, type Piece } from '../results/cut';
import type { FieldName } from '../results/fields';
import { ResultReader } from '../results/reader';
import { isPresent } from '../results/records';
import type { CurvePoint, Frame, ResultHead, RunSummary } from '../results/types';
import { stageSpans, type StageSpan } from './stages';
import type { Point } from './plot';

export type Line = [number[], number[]];
/** A line; a section's ground surface; or that of a 3D run under a line in plan. */
export type Course = Line | 'surface' | { path: Line };

/** What the charts need of a stored frame without reading it. */
export interface FrameEntry extends Pick<Frame, 'time' | 'kind'> {
  stage?: CurvePoint['stage'];
}

/** What the charts need of a stored run. */
export interface StoredRun {
  id: number;
  /** As it was given. */
  model: unknown;
  summary: RunSummary | null;
  curve: CurvePoint[];
  probes: ResultHead['probes'];
  frames: FrameEntry[];
}

/** The host's services of the same names. */
export interface ResultApi {
  getRunHead(run: number, mesh: number): Promise<ResultHead | null>;
  getFrame(run: number, index: number): Promise<Frame>;
  sampleField(
    run: number,
    field: FieldName,
    points: number[][],
    frames: number[],
  ): Promise<(number | null)[][]>;
}

const FOLLOWED = ['settlement', 'ux', 'excessPorePressure', 'meanStress', 'deviator'] as const;
const KEPT = 200;
/** Frames asked of the host in one call. */
const BATCH = 500;

function keep<T>(cache: Map<string, T>, key: string, value: T): T {
  cache.delete(key);
  cache.set(key, value);
  if (cache.size > KEPT) cache.delete([...cache.keys()][0]);
  return value;
}

/** Reads one run for the charts. It keeps the curves that it has read, and never a frame. */
export class RunSource<Run extends StoredRun = StoredRun> {
  /** In base units. */
  readonly model: Model | null;
  private readonly reader: ResultReader;
  private readonly cuts = new Map<string, Piece[]>();
  private readonly profiles = new Map<string, Point[]>();
  private readonly histories = new Map<string, (number | null)[]>();
  /** In a run that remeshes, the last of its other meshes to be read. */
  private other: { mesh: number; source: RunSource } | null = null;

  /** `head` is the run's first. Replace `details` as the run goes. */
  constructor(
    private readonly api: ResultApi,
    public details: Run,
    readonly head: ResultHead,
  ) {
    this.model = modelSchema.safeParse(withJoinedRegions(details.model)).data ?? null;
    this.reader = new ResultReader(head);
  }

  /** The stages that the run has reached, if the model has any. */
  get stages(): StageSpan[] {
    return this.model?.stages?.length ? stageSpans(this.head, this.details.curve) : [];
  }

  /** Those that the model asks for, and the ends of its stages; days. */
  get outputTimes(): number[] {
    const times = [...(this.model?.time.outputs ?? []), ...this.stages.map(({ to }) => to)];
    return [...new Set(times)].sort((a, b) => a - b);
  }

  /** For each region, whether it is there at the start. */
  get original(): boolean[] {
    return this.model && this.head.staging
      ? configurationsOf(this.model)[0].present
      : this.head.regions.map(() => true);
  }

  /** The index of the region at a point, if there is one. */
  regionAt(at: number[]): number | undefined {
    const location = this.reader.locate(at);
    return location ? this.head.mesh.cellRegion[location.cell] : undefined;
  }

  holds(at: number[]): boolean {
    return at.length === this.head.mesh.dimension && this.reader.locate(at) !== null;
  }

  /** Through the regions that are `present`, or all. The surface is that of the original ground, beneath any fill. */
  cut(course: Course, present: boolean[] = this.head.regions.map(() => true)): Piece[] {
    const kept = Array.isArray(course) ? present : this.original.map((original, i) => original && present[i]);
    const key = JSON.stringify([course, kept]);
    const pieces = this.cuts.get(key) ?? this.cutAnew(course, kept);
    return keep(this.cuts, key, pieces);
  }

  async profile(course: Course, field: FieldName, frame: number): Promise<Point[]> {
    const key = JSON.stringify([course, field, frame]);
    const along = async (state: Frame): Promise<Point[]> => {
      const source = await this.on(state.mesh ?? 0);
      const present = this.head.regions.map((_, region) => isPresent(state, region));
      return valuesAlong(source.reader, state, field, source.cut(course, present));
    };
    const points = this.profiles.get(key) ?? (await along(await this.api.getFrame(this.details.id, frame)));
    return keep(this.profiles, key, points);
  }

  /** A field against time at each place: at every step where the run followed it, else at every frame. */
  async history(field: FieldName, places: number[][]): Promise<Point[][]> {
    const { id, frames } = this.details;
    const followed = places.map((at) => this.followed(field, at));
    const known = places.map((at, i) => {
      const key = JSON.stringify([field, at]);
      return followed[i] ? [] : keep(this.histories, key, this.histories.get(key) ?? []);
    });
    const wanted = [...places.keys()].filter((i) => !followed[i] && known[i].length < frames.length);
    const points = wanted.map((i) => places[i]);
    for (let first = Math.min(...wanted.map((i) => known[i].length)); first < frames.length; first += BATCH) {
      const indices = [...frames.keys()].slice(first, first + BATCH);
      const rows = await this.api.sampleField(id, field, points, indices);
      rows.forEach((row, k) => wanted.forEach((place, j) => (known[place][indices[k]] = row[j])));
    }
    return followed.map((curve, i) => curve ?? frames.map(({ time }, k) => [time, known[i][k]]));
  }

  private async on(mesh: number): Promise<RunSource> {
    if (mesh === 0) return this;
    if (this.other?.mesh === mesh) return this.other.source;
    const head = await this.api.getRunHead(this.details.id, mesh);
    if (!head) throw new Error(`The run has no mesh ${mesh + 1}.`);
    this.other = { mesh, source: new RunSource(this.api, this.details, head) };
    return this.other.source;
  }

  private cutAnew(course: Course, present: boolean[]): Piece[] {
    const { mesh } = this.head;
    if (Array.isArray(course)) return cutLine(mesh, ...course, present);
    if (course === 'surface') return cutSurface(mesh, present);
    return mesh.dimension === 3 ? cutSurfaceAlong(mesh, ...course.path, present) : [];
  }

  private followed(field: FieldName, at: number[]): Point[] | null {
    const { probes, curve } = this.details;
    const probe = probes.findIndex((other) => other.at.every((x, axis) => x === at[axis]));
    const name = FOLLOWED.find((other) => other === field);
    if (probe < 0 || !name) return null;
    return curve.map((point) => [point.time, point.probes[probe][name] ?? null]);
  }
}
