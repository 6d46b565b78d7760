/** Takes from each step its curve point and frame, and the values at the outputs and at the stages' ends. */
import type { Instant, Snapshot } from '../../estimators/estimator';
import { loadName } from '../../model/boundaries';
import type {
  CurvePoint,
  FieldValues,
  Frame,
  FrameKind,
  RunSummary,
  StagePosition,
} from '../../results/types';
import { estimationFor, Snapshots, type Estimation } from '../estimation';
import { largestSettlement } from '../gauges';
import type { Job } from '../job';
import { ProbeSet, type DrainedFaces } from '../probe-set';
import type { Output } from '../summary';
import { frameOf, instantOf } from './frames';
import type { Rig } from './rig';
import { stagesOf } from './stage-list';

export interface Entry extends Output {
  /** m³, and kPa. */
  volumeLost: number;
  waterOut: number;
  largestPressure: number;
}

/** One mesh, and what reads results from it. */
interface Page {
  rig: Rig;
  probes: ProbeSet;
  estimation: Estimation | null;
  /** Among the run's heads. */
  index: number;
}

interface State extends Pick<Page, 'probes' | 'estimation' | 'index'> {
  frame: Frame;
  faces?: DrainedFaces;
  snapshot: Snapshot | null;
  entry: Omit<Entry, 'probes'>;
  keep: boolean;
}

/** A place in a journal that it can go back to. */
export interface Bookmark {
  points: number;
  outputs: number;
  largestPressure: RunSummary['largestExcessPorePressure'];
  last?: State;
  snapshot: Snapshot | null;
  frames: number;
  skipped: number;
}

/** After each so many frames, only half as many of the steps are kept. */
const FRAMES_PER_STRIDE = 25;

export class Journal {
  readonly curve: CurvePoint[] = [];
  readonly outputs: Entry[] = [];
  largestPressure: RunSummary['largestExcessPorePressure'];
  readonly snapshots: Snapshots;
  private page: Page;
  /** The last state. It waits, since an output is the last of the states at its time. */
  private last?: State;
  private frames = 0;
  private skipped = 0;

  constructor(
    private readonly job: Job,
    rig: Rig,
  ) {
    this.page = this.pageFor(rig);
    this.snapshots = new Snapshots(job.site.timeline.jumps);
    this.largestPressure = { value: 0, time: 0, at: rig.gauges.nodePoint(0) };
  }

  /** As `Findings.indicators`. */
  get indicators(): Float32Array | undefined {
    return this.last?.estimation?.indicators;
  }

  save(): Bookmark {
    const { curve, outputs, largestPressure, last, snapshots, frames, skipped } = this;
    return {
      points: curve.length,
      outputs: outputs.length,
      largestPressure,
      last: last && { ...last, frame: { ...last.frame } },
      snapshot: snapshots.last,
      frames,
      skipped,
    };
  }

  /** Forgets all since the bookmark, and goes on with another mesh. `since` is its snapshot's, on that mesh. */
  resume(
    rig: Rig,
    { points, outputs, largestPressure, last, snapshot, frames, skipped }: Bookmark,
    since: Instant | null,
  ): void {
    [this.curve.length, this.outputs.length] = [points, outputs];
    [this.largestPressure, this.frames, this.skipped] = [largestPressure, frames, skipped];
    this.last = last && { ...last, frame: { ...last.frame } };
    this.page = this.pageFor(rig);
    if (!snapshot?.frame.staging) return;
    const { time, kind, staging } = snapshot.frame;
    const state = instantOf(
      this.job.site.model,
      rig.stepper,
      frameOf(rig.stepper, time, kind, staging.stage),
    );
    this.snapshots.last = { ...snapshot, ...state, before: null, since };
  }

  record(time: number, stage: StagePosition): void {
    const { rig, probes, estimation, index } = this.page;
    const { stepper, gauges } = rig;
    const { body, books, loading, mode } = stepper;
    const { pressure } = body.discretisation.space.fields;
    const kind: FrameKind = !this.last ? 'initial' : mode === 'undrained' ? 'undrained' : 'step';
    this.release(time !== this.last?.frame.time);
    if (index !== this.last?.index) this.job.listener.head?.(structuredClone(rig.discretisation.head));

    const frame = frameOf(stepper, time, kind, stage);
    if (index > 0) frame.mesh = index;
    if (estimation) this.snapshots.add(instantOf(this.job.site.model, stepper, frame), mode === 'drained');
    const held = body.layout.heldIn('consolidation');
    const faces =
      mode === 'undrained'
        ? {
            pressures: pressure.part(loading.prescribed),
            holds: (vertex: number) => held[pressure.unknown(vertex)] === 1,
          }
        : undefined;
    const reactions = body.layout.conditions.supports.map(({ quantity, unknowns }) =>
      unknowns.reduce(
        (sum, unknown) => sum + (quantity === 'waterOut' ? books.drained : books.reactions)[unknown],
        0,
      ),
    );
    const point: CurvePoint = {
      time,
      stage,
      probes: probes.forCurve(frame, faces),
      loads: loading.loads,
      reactions,
      largestSettlement: largestSettlement(gauges.settlements(body.x)),
      degreeBySettlement: null,
      degreeByPressure: null,
    };
    const { value, at } = gauges.largestPressure(body.x);
    if (Math.abs(value) > Math.abs(this.largestPressure.value)) this.largestPressure = { value, time, at };
    this.curve.push(point);
    this.job.listener.curve?.(point);
    const { volumeLost, waterOut } = books;
    // Every mesh gets a frame.
    if (index > 0 && index !== this.last?.index) this.skipped = Infinity;
    this.last = {
      probes,
      estimation,
      index,
      frame,
      faces,
      snapshot: this.snapshots.last,
      entry: { point, reactions, volumeLost, waterOut, largestPressure: value },
      keep: kind === 'initial',
    };
  }

  /** The last state in full. Its frame is then sure to be kept. */
  mark(): Entry {
    if (!this.last) throw new Error('Nothing has been recorded.');
    const { frame, faces, entry } = this.last;
    this.last.keep = true;
    const probes: FieldValues<number>[] = this.last.probes.everything(frame, faces);
    return { ...entry, probes };
  }

  /** `complete` says that nothing more was to happen at the last time. */
  close(complete: boolean): void {
    this.mark();
    this.release(complete);
  }

  private release(endsItsTime: boolean): void {
    if (!this.last) return;
    const { frame, estimation, snapshot } = this.last;
    let isEstimated = this.last.keep && frame.kind !== 'initial';
    if (endsItsTime && this.job.site.model.time.outputs.includes(frame.time)) {
      this.outputs.push(this.mark());
      if (frame.kind === 'step') frame.kind = 'output';
      isEstimated ||= Boolean(estimation?.covers(frame.time));
    }
    if (isEstimated && snapshot) frame.arrays.errors = estimation?.estimate(snapshot);
    if (!this.last.keep && ++this.skipped < 2 ** Math.floor(this.frames / FRAMES_PER_STRIDE)) return;
    this.frames += this.last.keep ? 0 : 1;
    this.skipped = 0;
    this.job.listener.frame?.(frame);
  }

  /** Completes the mesh's head, which is announced with the first state on it. */
  private pageFor(rig: Rig): Page {
    const { discretisation, body, initialStress } = rig;
    const { model } = this.job.site;
    discretisation.head.staging = {
      stages: stagesOf(model).map(({ name, type }) => ({ name, type })),
      loads: model.loads.map(loadName),
      reactions: body.layout.conditions.supports.map(({ boundary, quantity }) => ({ boundary, quantity })),
      initialStress: body.points.forResults(Float32Array.from(initialStress)),
    };
    return {
      rig,
      probes: new ProbeSet(discretisation.head),
      estimation: estimationFor({ ...this.job, discretisation }),
      index: this.last ? this.last.index + 1 : 0,
    };
  }
}
